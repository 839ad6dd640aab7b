import { convexParts } from '../../plane/convex-parts.ts';
import type { Point } from '../../plane/point.ts';
import { encloses, meanPoint, type Ring } from '../../plane/polygon.ts';
import type { PieceSet, PlacedPiece, Seat } from './pieces.ts';
import { boundaryEnters, type Edge, type Region, without } from './region.ts';
import { angleSlack, WIDEST_CORNER } from './rejections.ts';

/** A state of the search: the pieces placed so far and the region that they leave. */
export interface Board {
  readonly pieces: PieceSet;
  readonly region: Region;
  /** How many pieces of each shape are unused. */
  readonly left: readonly number[];
  readonly placed: readonly PlacedPiece[];
}

export interface Placement {
  /** An index into the piece set's shapes. */
  readonly shape: number;
  readonly vertices: Ring;
}

export function emptyBoard(region: Region, pieces: PieceSet): Board {
  return { pieces, region, left: pieces.shapes.map(({ kinds }) => kinds.length), placed: [] };
}

export function isCovered({ region, left }: Board): boolean {
  return region.edges.length === 0 && left.every((count) => count === 0);
}

export function place(board: Board, { shape, vertices }: Placement): Board {
  const { pieces } = board;
  const { kinds } = pieces.shapes[shape];
  return {
    pieces,
    region: without(board.region, vertices),
    left: board.left.with(shape, board.left[shape] - 1),
    placed: [...board.placed, { kind: kinds[kinds.length - board.left[shape]], vertices }],
  };
}

/** Whether a convex polygon that may lie anywhere lies wholly in what is left to cover. */
export function hasRoomFor({ region }: Board, vertices: Ring): boolean {
  if (boundaryEnters(region, vertices)) return false;
  return encloses(
    region.edges.map(({ from, to }) => [from, to]),
    meanPoint(vertices),
  );
}

/** For a piece that is seated in a corner, and so is known to start inside. */
export function fitsInCorner(board: Board, { shape, vertices }: Placement): boolean {
  if (board.pieces.shapes[shape].isConvex) return !boundaryEnters(board.region, vertices);
  return convexParts(vertices).every((part) => hasRoomFor(board, part));
}

export function seatedOn({ from, ux, uy }: Pick<Edge, 'from' | 'ux' | 'uy'>, seat: Seat): Ring {
  return seat.vertices.map((p): Point => [from[0] + ux * p[0] - uy * p[1], from[1] + uy * p[0] + ux * p[1]]);
}

/** An edge that ends in another corner takes no piece edge longer than itself. */
export function longestEdgeAt({ edges, next, angles, tolerance }: Region, corner: number): number {
  return angles[next[corner]] < WIDEST_CORNER ? edges[next[corner]].length + 4 * tolerance : Infinity;
}

/**
 * Every way to put an unused piece into the corner at the end of an edge, along the edge that leaves it. In any
 * covering some piece lies just so, even where pieces slide, so following these finds every solution, and each once.
 */
export function seatingsAt(
  { pieces, region, left }: Board,
  corner: number,
  longest: number,
  checksAngle: boolean,
): Placement[] {
  const edge = region.edges[region.next[corner]];
  const widest = checksAngle ? region.angles[corner] + angleSlack(region, corner) : WIDEST_CORNER;
  const placements: Placement[] = [];
  pieces.shapes.forEach(({ seats }, shape) => {
    if (left[shape] === 0) return;
    for (const seat of seats)
      if (seat.angle <= widest && seat.leaving <= longest) placements.push({ shape, vertices: seatedOn(edge, seat) });
  });
  return placements;
}
