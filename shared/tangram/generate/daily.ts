import { seededRandom, seedFromText, shuffled } from '../../numeric/random.ts';
import { dailyNumber } from '../../play/calendar.ts';
import { silhouetteOf } from '../exact/outline.ts';
import { censusOf } from '../figurative/census.ts';
import { FAMILIES } from '../figurative/families.ts';
import { PLANS } from '../figurative/figure.ts';
import { difficultyOf } from '../measure/difficulty.ts';
import { measureFigure } from '../measure/measures.ts';
import { RANKINGS, scorer } from '../rank/features.ts';
import { bestPuzzles, type Puzzle, puzzleOf } from './best.ts';

const FIRST_NAMED_DAY = '2027-01-01';

/** Each family has one day in twelve, and goes through all its figures before one comes again. */
function namedDaily(day: number): Puzzle {
  const round = Math.floor(day / FAMILIES.length);
  const family = shuffled(seededRandom(round), FAMILIES)[day % FAMILIES.length];
  const figures = shuffled(seededRandom(seedFromText(family)), [...censusOf(PLANS[family]).values()]);
  const tans = figures[round % figures.length];
  return puzzleOf({ tans, family }, difficultyOf(silhouetteOf(tans)), scorer(RANKINGS.blend)(measureFigure(tans)));
}

/**
 * The same for everyone on a date (YYYY-MM-DD), and for good: a change to a generator, a family or the fixed blend has
 * to leave the days that have been as they were.
 */
export function dailyTangram(date: string): Puzzle {
  const day = dailyNumber(date) - dailyNumber(FIRST_NAMED_DAY);
  return day >= 0 ? namedDaily(day) : bestPuzzles({ seed: seedFromText(date), candidates: 600, count: 1 })[0];
}
