import type { JSX } from 'preact';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import { pathOf } from '../../../../shared/plane/svg.ts';
import type { Fault } from '../../../../shared/tangram/game/faults.ts';
import { cornersOf } from '../../../../shared/tangram/game/piece.ts';
import { plural } from '../../widgets/format.ts';
import type { Table } from './use-table.ts';

const EVERYWHERE: Ring = [
  [-99, -99],
  [99, -99],
  [99, 99],
  [-99, 99],
];

export function faultText(faults: readonly Fault[]): string {
  const overlapping = faults.filter(({ overlaps }) => overlaps.length > 0).length;
  const outside = faults.filter(({ sticksOut }) => sticksOut).length;
  const parts = [
    overlapping > 0 && plural(overlapping, 'piece overlaps', 'pieces overlap'),
    outside > 0 && `${plural(outside, 'piece sticks', 'pieces stick')} out`,
  ];
  return `Not yet: ${parts.filter(Boolean).join(', and ')}. See the marks in red.`;
}

/** Rings the pieces at fault, and fills the parts of them that lie on another or outside the figure. */
export function Faults({ table, faults }: { readonly table: Table; readonly faults: readonly Fault[] }): JSX.Element {
  const pathFor = (index: number): string => pathOf([cornersOf(table.pieces[index])]);
  return (
    <g class="faults">
      {faults.map(({ index, overlaps, sticksOut }) => (
        <g key={index}>
          <clipPath id={`spill-${index}`}>
            {sticksOut && <path d={pathOf([EVERYWHERE, ...table.outline])} clip-rule="evenodd" />}
            {overlaps.map((other) => (
              <path key={other} d={pathFor(other)} />
            ))}
          </clipPath>
          <path class="spill" d={pathFor(index)} clip-path={`url(#spill-${index})`} />
          <path class="faulty" d={pathFor(index)} />
        </g>
      ))}
    </g>
  );
}
