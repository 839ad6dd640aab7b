import { seedFromText } from '../../numeric/random.ts';
import { generatePuzzles, type Puzzle } from './generate.ts';

/** The same for everyone on a date (YYYY-MM-DD), so it follows the fixed blend and not the learnt ranking. */
export function dailyTangram(date: string): Puzzle {
  return generatePuzzles({ seed: seedFromText(date), candidates: 600, count: 1 })[0];
}
