import type { Ring } from '../../plane/polygon.ts';
import { type Exact, exact } from './number.ts';
import { direction, type ExactPoint, type ExactRing, minus, mirrored, plus, toPoint, turned } from './point.ts';

export const TAN_KINDS = ['large', 'medium', 'small', 'square', 'parallelogram'] as const;
export type TanKind = (typeof TAN_KINDS)[number];

/** The seven tans. Together they make a square of side 4, so a small triangle has legs of √2 and area 1. */
export const TAN_SET: readonly TanKind[] = ['large', 'large', 'medium', 'small', 'small', 'square', 'parallelogram'];
export const TAN_SET_AREA = 16;

/** A kind of tan in one orientation, with its first vertex at the origin. */
export interface Pose {
  readonly kind: TanKind;
  /** In eighths of a turn. */
  readonly turn: number;
  /** Only the parallelogram differs from its mirror image. */
  readonly flipped: boolean;
  /** Positively oriented. */
  readonly vertices: ExactRing;
  /** The heading of the edge that leaves each vertex. */
  readonly directions: readonly number[];
  /** Least and greatest x, y, x + y and x - y. Every edge runs across one of these, so they bound the tan tightly. */
  readonly bounds: readonly Exact[];
}

/** A pose whose first vertex lies at `x`, `y`. */
export interface Tan extends ExactPoint {
  readonly pose: Pose;
}

const [ROOT, ONE, TWO] = [exact(0, 1), exact(1), exact(2)];
const ring = (...xy: Exact[]): ExactRing => xy.flatMap((x, i) => (i % 2 === 0 ? [{ x, y: xy[i + 1] }] : []));

const SHAPES: Record<TanKind, ExactRing> = {
  large: ring(0, 0, 2 * ROOT, 0, 0, 2 * ROOT),
  medium: ring(0, 0, TWO, 0, 0, TWO),
  small: ring(0, 0, ROOT, 0, 0, ROOT),
  square: ring(0, 0, ROOT, 0, ROOT, ROOT, 0, ROOT),
  parallelogram: ring(0, 0, TWO, 0, TWO + ONE, ONE, ONE, ONE),
};

function makePose(kind: TanKind, turn: number, flipped: boolean): Pose {
  const [first, ...rest] = SHAPES[kind];
  const shape = flipped ? [first, ...rest.map(mirrored).reverse()] : SHAPES[kind];
  const vertices = shape.map((vertex) => turned(vertex, turn));
  const projections = vertices.map(({ x, y }) => [x, y, x + y, x - y]);
  const bounds = [0, 1, 2, 3].flatMap((axis) => {
    const values = projections.map((projection) => projection[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  const directions = vertices.map((vertex, i) => direction(vertex, vertices[(i + 1) % vertices.length]));
  return { kind, turn, flipped, vertices, directions, bounds };
}

const eightTurns = (kind: TanKind, flipped: boolean): Pose[] =>
  Array.from({ length: 8 }, (_, turn) => makePose(kind, turn, flipped));

/** All 48, by kind and then by turn, the flipped parallelogram last. Puzzle ids store indexes into this list. */
export const POSES: readonly Pose[] = [
  ...TAN_KINDS.flatMap((kind) => eightTurns(kind, false)),
  ...eightTurns('parallelogram', true),
];

export function poseOf(kind: TanKind, turn: number, flipped = false): Pose {
  const family = flipped && kind === 'parallelogram' ? TAN_KINDS.length : TAN_KINDS.indexOf(kind);
  return POSES[family * 8 + (turn & 7)];
}

export const tanAt = (pose: Pose, { x, y }: ExactPoint): Tan => ({ x, y, pose });
export const verticesOf = (tan: Tan): ExactRing => tan.pose.vertices.map((vertex) => plus(tan, vertex));
export const polygonOf = (tan: Tan): Ring => verticesOf(tan).map(toPoint);
export const movedTan = (tan: Tan, by: ExactPoint): Tan => tanAt(tan.pose, plus(tan, by));

export function turnedTan(tan: Tan, eighths: number): Tan {
  const { kind, turn, flipped } = tan.pose;
  return tanAt(poseOf(kind, turn + eighths, flipped), turned(tan, eighths));
}

/** The mirror image in the x axis. */
export function mirroredTan(tan: Tan): Tan {
  const { kind, turn, flipped } = tan.pose;
  const pose = kind === 'parallelogram' ? poseOf(kind, -turn, !flipped) : poseOf(kind, -turn - 2);
  return tanAt(pose, mirrored(tan));
}

/** The tan of this kind with these vertices, which may start anywhere but must be positively oriented. */
export function tanWithVertices(kind: TanKind, vertices: ExactRing): Tan | undefined {
  const count = vertices.length;
  for (const pose of POSES) {
    if (pose.kind !== kind || pose.vertices.length !== count) continue;
    for (let start = 0; start < count; start++) {
      const matches = pose.vertices.every((offset, i) => {
        const { x, y } = minus(vertices[(start + i) % count], vertices[start]);
        return x === offset.x && y === offset.y;
      });
      if (matches) return tanAt(pose, vertices[start]);
    }
  }
  return undefined;
}

/** Positive when the tans are apart, zero when they touch, negative when they overlap. */
export function clearance(a: Tan, b: Tan): Exact {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const p = a.pose.bounds;
  const q = b.pose.bounds;
  return Math.max(
    q[0] + dx - p[1],
    p[0] - q[1] - dx,
    q[2] + dy - p[3],
    p[2] - q[3] - dy,
    q[4] + dx + dy - p[5],
    p[4] - q[5] - dx - dy,
    q[6] + dx - dy - p[7],
    p[6] - q[7] - dx + dy,
  );
}
