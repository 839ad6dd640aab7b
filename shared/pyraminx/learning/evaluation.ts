import { type Random, randomBelow } from '../../numeric/random.ts';
import { type Position, SOLVED_POSITION, turnPosition } from '../position.ts';
import type { PredictorName, SearchName } from '../solve.ts';
import { LAYER_TURNS } from '../turns.ts';
import type { Predictor } from './predictor.ts';
import { type Search, stepsAllowed } from './search.ts';

/** `paper`: depth is the number of random turns made. `true`: it is the length of the shortest solution. */
export type Protocol = 'paper' | 'true';

export interface Score {
  readonly percentSolved: number;
  /** Over the solved cases, if there are any. */
  readonly meanLength: number | null;
}

/** Scores from depth 1 up. */
export type Results = Record<Protocol, Record<PredictorName, Record<SearchName, Score[]>>>;

/** The paper's scramble: any `depth` turns, even ones that cancel. One that ends solved is drawn again. */
export function paperScramble(random: Random, depth: number): Position {
  let position = SOLVED_POSITION;
  for (let i = 0; i < depth; i++) position = turnPosition(position, randomBelow(random, LAYER_TURNS));
  return position === SOLVED_POSITION ? paperScramble(random, depth) : position;
}

export async function scoreOf(
  search: Search,
  predict: Predictor,
  cases: readonly Position[],
  depth: number,
): Promise<Score> {
  let [solved, length] = [0, 0];
  for (const start of cases) {
    const turns = await search(predict, start, stepsAllowed(depth));
    if (turns?.reduce(turnPosition, start) !== SOLVED_POSITION) continue;
    solved++;
    length += turns.length;
  }
  return {
    percentSolved: Math.round((1000 * solved) / cases.length) / 10,
    meanLength: solved > 0 ? Math.round((100 * length) / solved) / 100 : null,
  };
}
