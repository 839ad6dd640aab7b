import type { Point } from '../../plane/point.ts';
import { encloses, meanPoint, type Ring } from '../../plane/polygon.ts';
import type { PieceSet, PlacedPiece, Seat } from './pieces.ts';
import { boundaryEnters, type Edge, type Region, without } from './region.ts';
import { angleSlack, hasCornerTooSharp, hasImpossibleEdge, hasImpossiblePatch, WIDEST_CORNER } from './rejections.ts';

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
  return { pieces, region, left: pieces.shapes.map(({ count }) => count), placed: [] };
}

export function isCovered({ region, left }: Board): boolean {
  return region.edges.length === 0 && left.every((count) => count === 0);
}

export function place(board: Board, { shape, vertices }: Placement): Board {
  const { pieces } = board;
  return {
    pieces,
    region: without(board.region, vertices),
    left: board.left.with(shape, board.left[shape] - 1),
    placed: [...board.placed, { kind: pieces.shapes[shape].kind, vertices }],
  };
}

/** Whether a piece that may lie anywhere lies wholly in what is left to cover. */
export function hasRoomFor({ region }: Board, vertices: Ring): boolean {
  const sides = region.edges.map(({ from, to }) => [from, to] as const);
  return !boundaryEnters(region, vertices) && encloses(sides, meanPoint(vertices));
}

/** The edge that ends in the corner with the fewest ways to fill it, judged by its angle and its edges. */
function tightestCorner({ edges, next, angles }: Region): number {
  let best = -1;
  let bestRoom = Infinity;
  for (let i = 0; i < edges.length; i++) {
    if (angles[i] >= WIDEST_CORNER) continue;
    const leaving = next[i];
    const previous = next.indexOf(i);
    const room =
      angles[i] +
      0.1 * (angles[leaving] < WIDEST_CORNER ? edges[leaving].length : 5) +
      0.1 * (angles[previous] < WIDEST_CORNER ? edges[i].length : 5);
    if (room < bestRoom) {
      best = i;
      bestRoom = room;
    }
  }
  return best;
}

export function seatedOn({ from, ux, uy }: Edge, seat: Seat): Ring {
  return seat.vertices.map((p): Point => [from[0] + ux * p[0] - uy * p[1], from[1] + uy * p[0] + ux * p[1]]);
}

/**
 * Every way to put an unused piece into one corner, along the edge that leaves it. In any covering some piece
 * lies just so, even where pieces slide, so following these finds every solution, and each one once.
 */
export function cornerPlacements({ pieces, region, left }: Board): Placement[] {
  if (hasCornerTooSharp(region, pieces) || hasImpossibleEdge(region, pieces)) return [];
  if (hasImpossiblePatch(region, pieces, left)) return [];
  const corner = tightestCorner(region);
  if (corner < 0) return [];
  const { edges, next, angles, tolerance } = region;
  const edge = edges[next[corner]];
  const widest = angles[corner] + angleSlack(region, corner);
  const longest = angles[next[corner]] < WIDEST_CORNER ? edge.length + 4 * tolerance : Infinity;
  const placements: Placement[] = [];
  pieces.shapes.forEach(({ seats }, shape) => {
    if (left[shape] === 0) return;
    for (const seat of seats) {
      if (seat.angle > widest || seat.leaving > longest) continue;
      const vertices = seatedOn(edge, seat);
      if (!boundaryEnters(region, vertices)) placements.push({ shape, vertices });
    }
  });
  return placements;
}
