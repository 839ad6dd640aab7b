// The problem as Chen, Dai and Qin pose it, with their cost and heuristic. Their window slides over a grid from the
// top left; here the top left corner is filled, which keeps that order and also covers figures off the grid.
import { boxAround, distance, type Point } from '../../plane/point.ts';
import { type Ring, sidesOf, signedArea } from '../../plane/polygon.ts';
import type { CostedProblem } from '../../search/problem.ts';
import { type Board, fitsInCorner, isCovered, longestEdgeAt, place, seatingsAt } from '../solver/board.ts';
import type { Region } from '../solver/region.ts';
import { hasImpossibleEdge, WIDEST_CORNER } from '../solver/rejections.ts';
import { circleRulesOut } from './bounding-circle.ts';

export interface Rejections {
  /** No piece edge is laid along a shorter edge between two corners, and each such edge must be a sum of piece edges. */
  readonly edgeLength?: boolean;
  /** No piece is tried where its bounding circle holds less of the region than its own area. */
  readonly boundingCircle?: boolean;
}

/** The report's grid squares have the side of the small square tan. */
const CELL = Math.SQRT2;

function firstCorner({ edges, angles, tolerance }: Region): number {
  const isBefore = (p: Point, q: Point): boolean => (Math.abs(p[1] - q[1]) > tolerance ? p[1] < q[1] : p[0] < q[0]);
  return angles.reduce(
    (best, angle, i) => (angle < WIDEST_CORNER && (best < 0 || isBefore(edges[i].to, edges[best].to)) ? i : best),
    -1,
  );
}

/** The window positions for a piece in the figure, times its length, over the half perimeter of its box. */
function costOf(piece: Ring, figure: { width: number; height: number }): number {
  const { width, height } = boxAround(piece);
  const length = Math.max(...sidesOf(piece).map(([from, to]) => distance(from, to)));
  return (((figure.height - height) / CELL + 1) * ((figure.width - width) / CELL + 1) * length) / (width + height);
}

/** `onFitTest` hears of each full test of a piece against the region, which the rejections are there to save. */
export function classicProblem(
  start: Board,
  { edgeLength, boundingCircle }: Rejections,
  onFitTest: () => void,
): CostedProblem<Board> {
  const figure = boxAround(start.region.edges.map(({ from }) => from));
  return {
    start,
    isGoal: isCovered,
    cost: ({ placed }: Board): number => placed.reduce((sum, { vertices }) => sum + costOf(vertices, figure), 0),
    // Rounded, so that equal areas tie.
    heuristic: ({ pieces, placed }: Board): number =>
      Math.round((1e6 * placed.reduce((area, { vertices }) => area - signedArea(vertices), pieces.area)) / CELL ** 2) /
      1e6,
    *successors(board: Board): Generator<Board> {
      const { region, pieces } = board;
      const corner = firstCorner(region);
      if (corner < 0 || (edgeLength && hasImpossibleEdge(region, pieces))) return;
      for (const placement of seatingsAt(board, corner, edgeLength ? longestEdgeAt(region, corner) : Infinity, false)) {
        if (boundingCircle && circleRulesOut(region, placement.vertices)) continue;
        onFitTest();
        if (fitsInCorner(board, placement)) yield place(board, placement);
      }
    },
  };
}
