import { seedFromText } from '../../numeric/random.ts';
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

/** The same for everyone on a date (YYYY-MM-DD). Levels that only introduce a tool are left out. */
export function dailyLevel(date: string): Puzzle {
  const worthADay = LEVELS.filter(({ tools }) => tools.length > 1);
  return worthADay[seedFromText(date) % worthADay.length];
}
