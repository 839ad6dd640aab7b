import { seedFromText } from '../../numeric/random.ts';

/** The levels that a date draws from, by chapter. A date keeps its puzzle for good, so this never follows the game. */
const CHAPTERS: readonly (readonly [name: string, numbers: readonly number[]])[] = [
  ['alpha', [5, 6, 7, 9, 10, 11, 12, 13]],
  ['beta', [1, 3, 4, 5, 6, 7, 8, 10, 11, 12]],
  ['gamma', [1, 2, 3, 4, 5, 6, 7, 8, 9]],
  ['delta', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
  ['epsilon', [1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]],
  ['zeta', [1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12]],
];
const POOL = CHAPTERS.flatMap(([name, numbers]) => numbers.map((n) => `${name}-${String(n).padStart(2, '0')}`));

/** The id of the puzzle for a date (YYYY-MM-DD), the same for everyone. */
export const dailyConstruction = (date: string): string => POOL[seedFromText(date) % POOL.length];
