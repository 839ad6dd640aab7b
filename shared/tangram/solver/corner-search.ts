import { LIMITS } from '../../input/limits.ts';
import type { Ring } from '../../plane/polygon.ts';
import { depthFirst } from '../../search/depth-first.ts';
import type { SearchProblem, SearchResult } from '../../search/problem.ts';
import { type Board, emptyBoard, fitsInCorner, isCovered, longestEdgeAt, place, seatingsAt } from './board.ts';
import { SEVEN_TANS } from './pieces.ts';
import type { Region } from './region.ts';
import { hasCornerTooSharp, hasImpossibleEdge, hasImpossiblePatch, WIDEST_CORNER } from './rejections.ts';
import { boundaryRegion } from './target.ts';

/** Equal corners must not be told apart by rounding, which differs between runtimes. */
const TIE = 1e-9;

/** The edge that ends in the corner with the fewest ways to fill it, judged by its angle and its edges. */
function tightestCorner({ edges, next, angles }: Region): number {
  const room = (edge: number, farEnd: number): number =>
    0.1 * (angles[farEnd] < WIDEST_CORNER ? edges[edge].length : 5);
  let best = -1;
  let bestRoom = Infinity;
  for (let i = 0; i < edges.length; i++) {
    if (angles[i] >= WIDEST_CORNER) continue;
    const total = angles[i] + room(next[i], next[i]) + room(i, next.indexOf(i));
    if (total < bestRoom - TIE) {
      best = i;
      bestRoom = total;
    }
  }
  return best;
}

function* fillTightestCorner(board: Board, onFitTest?: () => void): Generator<Board> {
  const { region, pieces, left } = board;
  if (
    hasCornerTooSharp(region, pieces) ||
    hasImpossibleEdge(region, pieces) ||
    hasImpossiblePatch(region, pieces, left)
  )
    return;
  const corner = tightestCorner(region);
  if (corner < 0) return;
  for (const placement of seatingsAt(board, corner, longestEdgeAt(region, corner), true)) {
    onFitTest?.();
    if (fitsInCorner(board, placement)) yield place(board, placement);
  }
}

/** The default search: always the tightest corner, with every cheap rejection. */
export function cornerProblem(start: Board, onFitTest?: () => void): SearchProblem<Board> {
  return {
    start,
    isGoal: isCovered,
    successors: (board: Board): Iterable<Board> => fillTightestCorner(board, onFitTest),
  };
}

/** Every solution of a silhouette of tans at their own size, and the empty board that they start from. */
export function searchSilhouette(outline: readonly Ring[]): SearchResult<Board> & { readonly start: Board } {
  const start = emptyBoard(boundaryRegion(outline), SEVEN_TANS);
  return { start, ...depthFirst(cornerProblem(start), { maxGoals: Infinity, maxNodes: LIMITS.tangramNodes }) };
}
