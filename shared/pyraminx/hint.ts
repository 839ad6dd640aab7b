import { describeTurn, formatTurns } from './notation.ts';
import { shortestSolution } from './optimal.ts';
import type { PyraminxState } from './state.ts';
import type { DepthTable } from './table.ts';
import { TURN_NAMES } from './turns.ts';

/** Each field gives away more than the one before. */
export interface PyraminxHint {
  readonly movesLeft: number;
  /** Absent once the puzzle is solved. */
  readonly next?: { readonly move: string; readonly words: string };
  readonly solution: string;
}

export function pyraminxHint(table: DepthTable, state: PyraminxState): PyraminxHint {
  const turns = shortestSolution(table, state);
  const next = turns.length > 0 ? { move: TURN_NAMES[turns[0]], words: describeTurn(turns[0]) } : undefined;
  return { movesLeft: turns.length, next, solution: formatTurns(turns) };
}
