import { distance, heading, type Point, rotate, subtract } from '../../plane/point.ts';
import { type Ring, sidesOf, signedArea } from '../../plane/polygon.ts';
import { polygonOf, poseOf, TAN_KINDS, TAN_SET, tanAt } from '../exact/tan.ts';

export interface PlacedPiece {
  readonly kind: string;
  readonly vertices: Ring;
}

/** One way to put a piece into a corner: a vertex at the origin and the edge after it along the x axis. */
export interface Seat {
  readonly vertices: Ring;
  /** The inside angle at the origin. */
  readonly angle: number;
  /** The lengths of the edges that leave and reach the origin. */
  readonly leaving: number;
  readonly arriving: number;
}

/** Equal pieces are one shape with a count, so that swapping them is never tried. */
export interface Shape {
  readonly kind: string;
  readonly count: number;
  readonly area: number;
  /** Only those that differ, so that a symmetric piece is tried once. */
  readonly seats: readonly Seat[];
}

export interface PieceSet {
  /** Largest first: they have the fewest places to go. */
  readonly shapes: readonly Shape[];
  readonly area: number;
  readonly sharpestAngle: number;
  /** Every length that the edges of different pieces make end to end, ascending. */
  readonly edgeSums: readonly number[];
}

const SAME = 1e-9;

export function sameVertices(a: Ring, b: Ring, tolerance: number): boolean {
  return a.length === b.length && a.every((point, i) => distance(point, b[i]) <= tolerance);
}

/** The positively oriented `ring` as it sits with vertex `start` in a corner. */
export function seatAt(ring: Ring, start: number): Seat {
  const turn = -heading(ring[start], ring[(start + 1) % ring.length]);
  const vertices = ring.map((_, i) => rotate(subtract(ring[(start + i) % ring.length], ring[start]), turn));
  const [origin, last] = [vertices[0], vertices[vertices.length - 1]];
  const angle = (heading(origin, last) + 2 * Math.PI) % (2 * Math.PI);
  return { vertices, angle, leaving: vertices[1][0], arriving: distance(origin, last) };
}

function seatsOf(ring: Ring): Seat[] {
  const flipped = ring.map(([x, y]): Point => [x, -y]).reverse();
  const seats = [ring, flipped].flatMap((face) => face.map((_, start) => seatAt(face, start)));
  return seats
    .filter((seat, i) => seats.findIndex((other) => sameVertices(seat.vertices, other.vertices, SAME)) === i)
    .sort((a, b) => b.angle - a.angle);
}

/** Every sum that takes at most one value from each list, ascending. */
function sumsOf(choices: readonly (readonly number[])[]): number[] {
  return choices.reduce<number[]>(
    (sums, values) =>
      [0, ...values]
        .flatMap((value) => sums.map((sum) => sum + value))
        .sort((a, b) => a - b)
        .filter((sum, i, sorted) => i === 0 || sum - sorted[i - 1] > SAME),
    [0],
  );
}

function pieceSetOf(pieces: readonly (PlacedPiece & { count: number })[]): PieceSet {
  const shapes = pieces
    .map(({ kind, count, vertices }) => ({ kind, count, area: signedArea(vertices), seats: seatsOf(vertices) }))
    .sort((a, b) => (Math.abs(b.area - a.area) < SAME ? 0 : b.area - a.area));
  const edgeLengths = pieces.flatMap(({ vertices, count }) =>
    Array.from({ length: count }, () => sidesOf(vertices).map(([from, to]) => distance(from, to))),
  );
  return {
    shapes,
    area: shapes.reduce((sum, { area, count }) => sum + area * count, 0),
    sharpestAngle: Math.min(...shapes.flatMap(({ seats }) => seats.map(({ angle }) => angle))),
    edgeSums: sumsOf(edgeLengths),
  };
}

export const SEVEN_TANS: PieceSet = pieceSetOf(
  TAN_KINDS.map((kind) => ({
    kind,
    count: TAN_SET.filter((other) => other === kind).length,
    vertices: polygonOf(tanAt(poseOf(kind, 0), { x: 0, y: 0 })),
  })),
);
