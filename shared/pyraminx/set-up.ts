import { randomBelow, seededRandom } from '../numeric/random.ts';
import { formatTurns } from './notation.ts';
import { applyTurns, type PyraminxState, tipTurns } from './state.ts';
import { type DepthTable, MAX_DEPTH, shortestTurns } from './table.ts';
import { cornerOf, LAYER_TURNS, type Turn, undoing } from './turns.ts';

const LONGEST_DETOUR = 7;

const repeatsALayer = (turns: readonly Turn[]): boolean =>
  turns.some((turn, i) => i > 0 && cornerOf(turn) === cornerOf(turns[i - 1]));

/** Turns that set a real puzzle up as `state`. They take a long way, since a shortest one read backwards is the answer. */
export function setUpFor(table: DepthTable, state: PyraminxState): string {
  const random = seededRandom(state.position);
  const least = Math.max(MAX_DEPTH, shortestTurns(table, state.position).length + 1);
  for (;;) {
    const detour = Array.from({ length: 1 + randomBelow(random, LONGEST_DETOUR) }, () =>
      randomBelow(random, LAYER_TURNS),
    );
    const way = [...detour, ...shortestTurns(table, applyTurns(state, detour).position)];
    if (way.length >= least && way.length <= least + 1 && !repeatsALayer(way))
      return formatTurns([...undoing(way), ...undoing(tipTurns(state)).reverse()]);
  }
}
