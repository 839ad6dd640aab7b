import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { nameOf } from '../../../shared/tangram/figures/name.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { parseTags } from '../../../shared/tangram/tags.ts';
import type { Cover } from '../catalogue/load-cover.ts';
import { Figure } from './Figure.tsx';

export function coverOf(id: string): Cover {
  const { lines, turned, left } = parseTags(id).aids;
  const aids = [left && `${left} to place`, lines && 'lines', turned && 'turned'].filter(Boolean).join(', ');
  return {
    title: `${nameOf(id) ?? 'Tangram'}${aids && ` (${aids})`}`,
    picture: <Figure outline={silhouetteOf(parseFigureId(id))} />,
  };
}
