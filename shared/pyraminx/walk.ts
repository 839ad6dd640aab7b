import { type Random, randomBelow } from '../numeric/random.ts';
import { cornerOf, LAYER_TURNS, type Turn } from './turns.ts';

/** Random layer turns, never two in a row at one corner, since those are one turn or none. */
export function randomWalk(random: Random, length: number): Turn[] {
  const turns: Turn[] = [];
  while (turns.length < length) {
    const turn = randomBelow(random, LAYER_TURNS);
    if (turns.length === 0 || cornerOf(turn) !== cornerOf(turns[turns.length - 1])) turns.push(turn);
  }
  return turns;
}
