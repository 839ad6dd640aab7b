import { add, distance, type Point, subtract } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';
import { toPoint } from '../exact/point.ts';
import { poseOf } from '../exact/tan.ts';
import { type Board, hasRoomFor } from '../solver/board.ts';
import { searchSilhouette } from '../solver/corner-search.ts';

export interface Difficulty {
  readonly solutions: number;
  /** Where a large triangle fits with a vertex on a vertex of the outline. */
  readonly largePlaces: number;
  /** The nodes of a search for all solutions. */
  readonly effort: number;
  /** From 0 to 1: grows with the places and with the effort for each solution. A heuristic, not fitted to play. */
  readonly difficulty: number;
}

const LARGE_POSES = Array.from({ length: 8 }, (_, turn) => poseOf('large', turn).vertices.map(toPoint));

function countLargePlaces(board: Board): number {
  let count = 0;
  for (const shape of LARGE_POSES) {
    const found: Point[] = [];
    for (const { from } of board.region.edges) {
      for (const vertex of shape) {
        const anchor = subtract(from, vertex);
        if (found.some((known) => distance(known, anchor) < 1e-6)) continue;
        if (
          hasRoomFor(
            board,
            shape.map((offset) => add(anchor, offset)),
          )
        )
          found.push(anchor);
      }
    }
    count += found.length;
  }
  return count;
}

/** `outline` is a silhouette of tans at their own size and turn. */
export function difficultyOf(outline: readonly Ring[]): Difficulty {
  const { start, goals: solutions, nodes } = searchSilhouette(outline);
  const largePlaces = countLargePlaces(start);
  const bits = Math.log2(largePlaces + 1) + Math.log2(nodes / Math.sqrt(solutions.length || 1));
  const difficulty = Math.min(1, Math.max(0, (bits - 6) / 7.5));
  return { solutions: solutions.length, largePlaces, effort: nodes, difficulty };
}
