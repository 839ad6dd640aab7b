import { silhouetteOf } from '../exact/outline.ts';
import { parseFigureId } from '../id.ts';
import { difficultyOf } from '../measure/difficulty.ts';
import { GALLERY, type GalleryFigure } from './gallery.ts';

/** The gallery from easy to hard. */
export const galleryByDifficulty = (): (GalleryFigure & { readonly difficulty: number })[] =>
  GALLERY.map((figure) => ({
    ...figure,
    difficulty: difficultyOf(silhouetteOf(parseFigureId(figure.id))).difficulty,
  })).sort((a, b) => a.difficulty - b.difficulty);
