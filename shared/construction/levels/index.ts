import type { Puzzle } from '../puzzle.ts';
import { FIRST_MARKS } from './first-marks.ts';
import { HALVES } from './halves.ts';
import { HIDDEN_CENTRES } from './hidden-centres.ts';
import type { Chapter } from './level.ts';
import { MEASURES } from './measures.ts';
import { MOTIONS } from './motions.ts';
import { PARALLELS } from './parallels.ts';

export const CHAPTERS: readonly Chapter[] = [FIRST_MARKS, HALVES, HIDDEN_CENTRES, MEASURES, PARALLELS, MOTIONS];
export const LEVELS: readonly Puzzle[] = CHAPTERS.flatMap(({ levels }) => levels);
