import { type Board, cornerPlacements, isCovered, place } from './board.ts';
import type { PlacedPiece } from './pieces.ts';

export interface SearchOptions {
  readonly all: boolean;
  readonly maxNodes: number;
}

export interface SearchResult {
  readonly solutions: readonly (readonly PlacedPiece[])[];
  readonly nodes: number;
  /** The budget ran out before the search had its answer. */
  readonly exhausted: boolean;
}

/** Depth-first over the ways to fill the tightest corner. */
export function searchCorners(start: Board, { all, maxNodes }: SearchOptions): SearchResult {
  const solutions: (readonly PlacedPiece[])[] = [];
  let nodes = 0;
  let exhausted = false;
  const visit = (board: Board): boolean => {
    exhausted = nodes >= maxNodes;
    if (exhausted) return true;
    nodes++;
    if (!isCovered(board)) return cornerPlacements(board).some((placement) => visit(place(board, placement)));
    solutions.push(board.placed);
    return !all;
  };
  visit(start);
  return { solutions, nodes, exhausted };
}
