import { isConvex } from '../../plane/convex-parts.ts';
import { cross, distance, dot, heading, norm, type Point, scale, subtract } from '../../plane/point.ts';
import { type Ring, sidesOf, signedArea } from '../../plane/polygon.ts';
import { polygonOf, poseOf, TAN_SET, tanAt } from '../exact/tan.ts';

export interface PlacedPiece {
  readonly kind: string;
  readonly vertices: Ring;
}

/** One way to put a piece into a corner: a vertex at the origin and the edge after it along the x axis. */
export interface Seat {
  readonly vertices: Ring;
  /** The inside angle at the origin. */
  readonly angle: number;
  /** The length of the edge that leaves the origin. */
  readonly leaving: number;
}

/** Equal pieces are one shape, so that swapping them is never tried. */
export interface Shape {
  /** One for each piece of this shape. */
  readonly kinds: readonly string[];
  readonly isConvex: boolean;
  readonly area: number;
  /** Only those that differ, so that a symmetric piece is tried once. */
  readonly seats: readonly Seat[];
}

export interface PieceSet {
  /** Largest first: they have the fewest places to go. */
  readonly shapes: readonly Shape[];
  readonly area: number;
  readonly sharpestAngle: number;
  /** Every length that the edges of different pieces make end to end, ascending, if that is a short list. */
  readonly edgeSums?: readonly number[];
}

const SAME = 1e-7;

export function sameVertices(a: Ring, b: Ring, tolerance: number): boolean {
  return a.length === b.length && a.every((point, i) => distance(point, b[i]) <= tolerance);
}

/** The positively oriented `ring` as it sits with vertex `start` in a corner. */
export function seatAt(ring: Ring, start: number): Seat {
  // Runtimes differ in the last digit of trigonometry, and must still give the same answer.
  const side = subtract(ring[(start + 1) % ring.length], ring[start]);
  const way = scale(side, 1 / norm(side));
  const offsets = ring.map((_, i) => subtract(ring[(start + i) % ring.length], ring[start]));
  const vertices = offsets.map((offset): Point => [dot(way, offset), cross(way, offset)]);
  const [origin, last] = [vertices[0], vertices[vertices.length - 1]];
  const angle = Number(((heading(origin, last) + 2 * Math.PI) % (2 * Math.PI)).toFixed(12));
  return { vertices, angle, leaving: vertices[1][0] };
}

function seatsOf(ring: Ring): Seat[] {
  const flipped = ring.map(([x, y]): Point => [x, -y]).reverse();
  const seats = [ring, flipped].flatMap((face) => face.map((_, start) => seatAt(face, start)));
  return seats
    .filter((seat, i) => seats.findIndex((other) => sameVertices(seat.vertices, other.vertices, SAME)) === i)
    .sort((a, b) => b.angle - a.angle);
}

const MAX_SUMS = 5_000;

/** Every sum that takes at most one value from each list, ascending. */
function sumsOf(choices: readonly (readonly number[])[]): number[] | undefined {
  let sums = [0];
  for (const values of choices) {
    const all = [0, ...values].flatMap((value) => sums.map((sum) => sum + value)).sort((a, b) => a - b);
    sums = all.filter((sum, i) => i === 0 || sum - all[i - 1] > SAME);
    if (sums.length > MAX_SUMS) return undefined;
  }
  return sums;
}

/** From positively oriented pieces. */
export function pieceSetOf(pieces: readonly PlacedPiece[]): PieceSet {
  const shapes: (Shape & { kinds: string[] })[] = [];
  for (const { kind, vertices } of pieces) {
    const seats = seatsOf(vertices);
    const twin = shapes.find((shape) =>
      shape.seats.some((seat) => sameVertices(seat.vertices, seats[0].vertices, SAME)),
    );
    if (twin) twin.kinds.push(kind);
    else shapes.push({ kinds: [kind], isConvex: isConvex(vertices), area: signedArea(vertices), seats });
  }
  shapes.sort((a, b) => (Math.abs(b.area - a.area) < SAME ? 0 : b.area - a.area));
  const edgeLengths = pieces.map(({ vertices }) => sidesOf(vertices).map(([from, to]) => distance(from, to)));
  return {
    shapes,
    area: shapes.reduce((sum, { area, kinds }) => sum + area * kinds.length, 0),
    sharpestAngle: Math.min(...shapes.flatMap(({ seats }) => seats.map(({ angle }) => angle))),
    // A concave piece can lay two of its edges on one line.
    edgeSums: shapes.every((shape) => shape.isConvex) ? sumsOf(edgeLengths) : undefined,
  };
}

export const SEVEN_TANS: PieceSet = pieceSetOf(
  TAN_SET.map((kind) => ({ kind, vertices: polygonOf(tanAt(poseOf(kind, 0), { x: 0, y: 0 })) })),
);
