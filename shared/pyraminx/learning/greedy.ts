import { neighboursOf, type Position, SOLVED_POSITION } from '../position.ts';
import { merged, type Turn } from '../turns.ts';
import type { Predictor } from './predictor.ts';
import { indexOfHighest } from './search.ts';

/** Takes the policy's most likely turn, with no look ahead. It never goes back to a position: that would only loop. */
export async function greedy(predict: Predictor, start: Position, maxSteps: number): Promise<Turn[] | undefined> {
  const turns: Turn[] = [];
  const seen = new Set<Position>();
  for (let position = start; turns.length < maxSteps; ) {
    seen.add(position);
    const [{ policy }] = await predict([position]);
    const neighbours = neighboursOf(position);
    const turn = indexOfHighest(policy.map((share, i) => (seen.has(neighbours[i]) ? -1 : share)));
    turns.push(turn);
    position = neighbours[turn];
    if (position === SOLVED_POSITION) return merged(turns);
  }
  return undefined;
}
