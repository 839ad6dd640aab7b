import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import type { Cover } from '../catalogue/load-cover.ts';
import { Figure } from './Figure.tsx';

export const coverOf = (id: string): Cover => ({
  title: GALLERY.find((figure) => figure.id === id)?.name ?? 'Tangram',
  picture: <Figure outline={silhouetteOf(parseFigureId(id))} />,
});
