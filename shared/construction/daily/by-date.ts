import { seedFromText } from '../../numeric/random.ts';
import { dailyNumber } from '../../play/calendar.ts';
import calendar from './calendar.json' with { type: 'json' };

/** The day of the calendar's first entry. Earlier days have a level. */
export const FIRST_COMPOSED_DAY = '2026-12-21';

/** The levels that those days draw from, by chapter. A date keeps its puzzle for good, so this never follows the game. */
const CHAPTERS: readonly (readonly [name: string, numbers: readonly number[]])[] = [
  ['alpha', [5, 6, 7, 9, 10, 11, 12, 13]],
  ['beta', [1, 3, 4, 5, 6, 7, 8, 10, 11, 12]],
  ['gamma', [1, 2, 3, 4, 5, 6, 7, 8, 9]],
  ['delta', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
  ['epsilon', [1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]],
  ['zeta', [1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12]],
];
const POOL = CHAPTERS.flatMap(([name, numbers]) => numbers.map((n) => `${name}-${String(n).padStart(2, '0')}`));

/**
 * The id of the puzzle for a date (YYYY-MM-DD), the same for everyone. Problems are composed ahead of time, so that no
 * change to the composer or the solver can move a date. Past its end the calendar begins again.
 */
export function dailyConstruction(date: string): string {
  const day = dailyNumber(date) - dailyNumber(FIRST_COMPOSED_DAY);
  return day >= 0 ? calendar[day % calendar.length] : POOL[seedFromText(date) % POOL.length];
}
