import type { JSX } from 'preact';
import { fitted } from '../../../shared/plane/painting.ts';
import { pathOf } from '../../../shared/plane/svg.ts';
import { parsePyraminxId } from '../../../shared/pyraminx/id.ts';
import { pyraminxPatches } from '../../../shared/pyraminx/net.ts';
import type { Cover } from '../catalogue/load-cover.ts';

export const FlatPyraminx = ({ id }: { readonly id: string }): JSX.Element => (
  <svg class="drawing" viewBox="0 0 100 100" aria-hidden="true">
    {fitted(pyraminxPatches(id), 100, 100).map(({ rings, colour }, i) => (
      <path key={i} d={pathOf(rings)} fill={colour} stroke="var(--sheet)" stroke-width={0.6} />
    ))}
  </svg>
);

export function coverOf(id: string): Cover {
  parsePyraminxId(id);
  return { title: 'Pyraminx', picture: <FlatPyraminx id={id} /> };
}
