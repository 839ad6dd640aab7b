// The vocabulary in which levels are written, over either number type. A place that does not exist is NaN, and fails
// every rule. What returns a plain number is a measure for those rules: to build on one would lose the precision.
import type { Point } from '../../plane/point.ts';
import { encloses, sidesOf } from '../../plane/polygon.ts';
import { crossings } from '../kernel/intersection.ts';
import { footOn } from '../kernel/measure.ts';
import type { CircleObject, Curve, LineObject } from '../kernel/objects.ts';
import { like, over, type Real, root, toDouble } from '../kernel/real.ts';
import { BOARD } from '../kernel/tolerance.ts';
import { rotated } from '../kernel/turn.ts';
import {
  add,
  between,
  cross,
  distance,
  dot,
  lengthBetween,
  quarterTurn,
  scale,
  subtract,
  type Vector,
} from '../kernel/vector.ts';
import type { Recipe } from '../recipe.ts';

export const line = <N extends Real = number>(a: Vector<N>, b: Vector<N>): LineObject<N> => ({ type: 'line', a, b });
export const ray = <N extends Real = number>(a: Vector<N>, b: Vector<N>): LineObject<N> => ({ type: 'ray', a, b });
export const segment = <N extends Real = number>(a: Vector<N>, b: Vector<N>): LineObject<N> => ({
  type: 'segment',
  a,
  b,
});
export const circle = <N extends Real>(center: Vector<N>, through: Vector<N>): CircleObject<N> => ({
  type: 'circle',
  center,
  radius: lengthBetween(center, through),
});

export const middle = <N extends Real>(p: Vector<N>, q: Vector<N>): Vector<N> => between(p, q, 0.5);
export const halfTurn = <N extends Real>(p: Vector<N>, centre: Vector<N>): Vector<N> => between(p, centre, 2);
export const mirrored = <N extends Real>(p: Vector<N>, axis: LineObject<N>): Vector<N> => halfTurn(p, footOn(axis, p));
export const turned = <N extends Real>(p: Vector<N>, centre: Vector<N>, degrees: number): Vector<N> =>
  add(centre, rotated(subtract(p, centre), degrees));
/** `p`, moved as `from` would move to reach `to`. */
export const shifted = (p: Vector, from: Vector, to: Vector): Vector => add(p, subtract(to, from));
export const towards = (from: Vector, to: Vector, length: Real): Vector =>
  between(from, to, over(length, lengthBetween(from, to)));
/** The place √`square` times as far from `from` as `to` is. */
export const rootTimes = (square: number, from: Vector, to: Vector): Vector =>
  between(from, to, root(like(from[0], square)));

export const parallel = ({ a, b }: LineObject<Real>, p: Vector): LineObject<Real> => line(p, shifted(p, a, b));
export const perpendicular = ({ a, b }: LineObject<Real>, p: Vector): LineObject<Real> =>
  line(p, add(p, quarterTurn(subtract(b, a))));
export const bisector = (p: Vector, q: Vector): LineObject<Real> => perpendicular(line(p, q), middle(p, q));
export const angleBisector = (p: Vector, vertex: Vector, q: Vector): LineObject<Real> =>
  line(vertex, middle(p, towards(vertex, q, lengthBetween(vertex, p))));

export const meet = (first: Curve<Real>, second: Curve<Real>, which = 0): Vector =>
  crossings(first, second, BOARD)[which] ?? [Number.NaN, Number.NaN];
export const circumcentre = (a: Vector, b: Vector, c: Vector): Vector => meet(bisector(a, b), bisector(b, c));

/** Coordinates in which `origin` is (0, 0), `right` is (1, 0) and `up` is (0, 1). */
export function axes(origin: Vector, right: Vector, up = turned(right, origin, -90)): (x: number, y: number) => Vector {
  return (x: number, y: number): Vector => add(between(origin, right, x), scale(subtract(up, origin), y));
}

/** In degrees, from 0 to 180. */
export function angle(p: Vector, vertex: Vector, q: Vector): number {
  const [u, v] = [subtract(p, vertex), subtract(q, vertex)];
  return (Math.atan2(Math.abs(toDouble(cross(u, v))), toDouble(dot(u, v))) * 180) / Math.PI;
}

export const inRange = (value: number, low: number, high: number): boolean => value >= low && value <= high;

/** Positive on one side of the line and negative on the other. */
export const offset = ({ a, b }: LineObject<Real>, p: Vector): number =>
  toDouble(cross(subtract(b, a), subtract(p, a))) / distance(a, b);

/** Whether `p` lies in the angle, at least `clear` degrees from both arms. */
export function inAngle(p: Vector, first: Vector, vertex: Vector, second: Vector, clear = 10): boolean {
  const parts = [angle(first, vertex, p), angle(p, vertex, second)];
  return Math.min(...parts) >= clear && parts[0] + parts[1] < angle(first, vertex, second) + 1e-6;
}

const inDoubles = ([x, y]: Vector): Point => [toDouble(x), toDouble(y)];
export const inPolygon = (p: Vector, ring: readonly Vector[]): boolean =>
  encloses(sidesOf(ring.map(inDoubles)), inDoubles(p));

/** Whether the polygon is convex, with every corner between the two angles. */
export function hasCorners(ring: readonly Vector[], low: number, high: number): boolean {
  const corners = ring.map((p, i) => angle(ring[(i + ring.length - 1) % ring.length], p, ring[(i + 1) % ring.length]));
  const total = corners.reduce((sum, corner) => sum + corner);
  return corners.every((corner) => inRange(corner, low, high)) && Math.abs(total - 180 * (ring.length - 2)) < 1e-6;
}

export const outline = <N extends Real>(...ring: Vector<N>[]): LineObject<N>[] =>
  ring.map((corner, i) => segment(corner, ring[(i + 1) % ring.length]));
export const joinAll = (...ring: Vector[]): Recipe<Real> => outline(...ring).map(({ a, b }) => ['line', a, b]);

/** The corners and the sides, each side named by its ends. */
export function polygon(corners: Readonly<Record<string, Vector>>): Record<string, Vector | Curve<Real>> {
  const names = Object.keys(corners);
  const sides = outline(...Object.values(corners)).map((side, i) => [names[i] + names[(i + 1) % names.length], side]);
  return { ...corners, ...Object.fromEntries(sides) };
}

/** The corners of the rectangle on `a` and `b` that reaches as far as `handle`. */
export function rectangle(a: Vector, b: Vector, handle: Vector): [Vector, Vector, Vector, Vector] {
  const c = footOn(perpendicular(line(a, b), b), handle);
  return [a, b, c, shifted(c, b, a)];
}

/** The other two corners of the square on `a` and `b`. */
export const squareOn = (a: Vector, b: Vector): [Vector, Vector] => [turned(a, b, 90), turned(b, a, -90)];

/** The lesser angle between two lines, in degrees. */
export function slant(first: LineObject<Real>, second: LineObject<Real>): number {
  const degrees = angle(first.b, first.a, shifted(first.a, second.a, second.b));
  return Math.min(degrees, 180 - degrees);
}

/** The other end of the chord that starts at `p` and heads for `q`, in a circle around `centre`. */
export const chordEnd = (centre: Vector, p: Vector, q: Vector): Vector => halfTurn(p, footOn(line(p, q), centre));

/** Where the two tangents from `p` touch the circle. */
export const touchPoints = (c: CircleObject<Real>, p: Vector): Vector[] =>
  [0, 1].map((which) => meet(c, circle(middle(c.center, p), p), which));

/** What the compass tool draws: the circle round `center` with radius `p` to `q`. */
export const compassCircle = (p: Vector, q: Vector, center: Vector): CircleObject<Real> => ({
  type: 'circle',
  center,
  radius: lengthBetween(p, q),
});

/** Both crossings of two curves, the one nearer to `p` first. */
export function nearAndFar(first: Curve<Real>, second: Curve<Real>, p: Vector): [Vector, Vector] {
  const [one, other] = [meet(first, second, 0), meet(first, second, 1)];
  return distance(one, p) <= distance(other, p) ? [one, other] : [other, one];
}

/** Where two curves that cross at `known` cross again. */
export const meetAgain = (first: Curve<Real>, second: Curve<Real>, known: Vector): Vector =>
  nearAndFar(first, second, known)[1];
