import type { Puzzle } from '../puzzle.ts';
import { APOLLONIUS } from './apollonius.ts';
import { COMPASS_ALONE } from './compass-alone.ts';
import { ELEMENTS } from './elements.ts';
import { FIRST_MARKS } from './first-marks.ts';
import { HALVES } from './halves.ts';
import { HIDDEN_CENTRES } from './hidden-centres.ts';
import type { Chapter } from './level.ts';
import { LOST_TRIANGLES } from './lost-triangles.ts';
import { MEASURES } from './measures.ts';
import { MIRRORS } from './mirrors.ts';
import { MOTIONS } from './motions.ts';
import { PARALLELS } from './parallels.ts';
import { RATIOS } from './ratios.ts';
import { REGULAR_FIGURES } from './regular-figures.ts';
import { RULER_ALONE } from './ruler-alone.ts';
import { TANGENTS } from './tangents.ts';
import { TURNS } from './turns.ts';
import { TWO_LOCI } from './two-loci.ts';

/** The tasks of Macke's thesis, and the only levels that the detector is trained on. */
export const THESIS_CHAPTERS: readonly Chapter[] = [FIRST_MARKS, HALVES, HIDDEN_CENTRES, MEASURES, PARALLELS, MOTIONS];
export const THESIS_LEVELS: readonly Puzzle[] = THESIS_CHAPTERS.flatMap(({ levels }) => levels);

export const CHAPTERS: readonly Chapter[] = [
  ...THESIS_CHAPTERS,
  TWO_LOCI,
  MIRRORS,
  RATIOS,
  ELEMENTS,
  REGULAR_FIGURES,
  TURNS,
  LOST_TRIANGLES,
  RULER_ALONE,
  COMPASS_ALONE,
  TANGENTS,
  APOLLONIUS,
];
export const LEVELS: readonly Puzzle[] = CHAPTERS.flatMap(({ levels }) => levels);
