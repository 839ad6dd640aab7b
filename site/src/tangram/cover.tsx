import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { nameOf } from '../../../shared/tangram/figures/name.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import type { Cover } from '../catalogue/load-cover.ts';
import { Figure } from './Figure.tsx';

export const coverOf = (id: string): Cover => ({
  title: nameOf(id) ?? 'Tangram',
  picture: <Figure outline={silhouetteOf(parseFigureId(id))} />,
});
