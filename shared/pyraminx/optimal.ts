import { type PyraminxState, tipTurns } from './state.ts';
import { type DepthTable, shortestTurns } from './table.ts';
import type { Turn } from './turns.ts';

/** Tips move nothing else and nothing else moves them against their centres, so this is shortest with them too. */
export function shortestSolution(table: DepthTable, state: PyraminxState): Turn[] {
  const turns = shortestTurns(table, state.position);
  turns.push(...tipTurns(state));
  return turns;
}
