// The vocabulary in which levels are written. A place that does not exist is NaN, and fails every rule.
import { add, between, cross, distance, dot, type Point, rotate, scale, subtract } from '../../plane/point.ts';
import { sidesOf } from '../../plane/polygon.ts';
import { crossings, footOn, quarterTurn } from '../geometry.ts';
import type { CircleObject, Curve, LineObject } from '../objects.ts';
import { TOLERANCE } from '../puzzle.ts';
import type { Stroke } from '../trace.ts';

export const line = (a: Point, b: Point): LineObject => ({ type: 'line', a, b });
export const ray = (a: Point, b: Point): LineObject => ({ type: 'ray', a, b });
export const segment = (a: Point, b: Point): LineObject => ({ type: 'segment', a, b });
export const circle = (center: Point, through: Point): CircleObject => ({
  type: 'circle',
  center,
  radius: distance(center, through),
});

export const middle = (p: Point, q: Point): Point => between(p, q, 0.5);
export const halfTurn = (p: Point, centre: Point): Point => between(p, centre, 2);
export const mirrored = (p: Point, axis: LineObject): Point => halfTurn(p, footOn(axis, p));
export const turned = (p: Point, centre: Point, degrees: number): Point =>
  add(centre, rotate(subtract(p, centre), (degrees * Math.PI) / 180));
/** `p`, moved as `from` would move to reach `to`. */
export const shifted = (p: Point, from: Point, to: Point): Point => add(p, subtract(to, from));
export const towards = (from: Point, to: Point, length: number): Point =>
  between(from, to, length / distance(from, to));

export const parallel = ({ a, b }: LineObject, p: Point): LineObject => line(p, shifted(p, a, b));
export const perpendicular = ({ a, b }: LineObject, p: Point): LineObject =>
  line(p, add(p, quarterTurn(subtract(b, a))));
export const bisector = (p: Point, q: Point): LineObject => perpendicular(line(p, q), middle(p, q));
export const angleBisector = (p: Point, vertex: Point, q: Point): LineObject =>
  line(vertex, middle(p, towards(vertex, q, distance(vertex, p))));

export const meet = (first: Curve, second: Curve, which = 0): Point =>
  crossings(first, second, TOLERANCE)[which] ?? [Number.NaN, Number.NaN];
export const circumcentre = (a: Point, b: Point, c: Point): Point => meet(bisector(a, b), bisector(b, c));

/** Coordinates in which `origin` is (0, 0), `right` is (1, 0) and `up` is (0, 1). */
export function axes(origin: Point, right: Point, up = turned(right, origin, -90)): (x: number, y: number) => Point {
  return (x: number, y: number): Point => add(between(origin, right, x), scale(subtract(up, origin), y));
}

/** In degrees, from 0 to 180. */
export function angle(p: Point, vertex: Point, q: Point): number {
  const [u, v] = [subtract(p, vertex), subtract(q, vertex)];
  return (Math.atan2(Math.abs(cross(u, v)), dot(u, v)) * 180) / Math.PI;
}

export const within = (value: number, low: number, high: number): boolean => value >= low && value <= high;

/** Positive on one side of the line and negative on the other. */
export const offset = ({ a, b }: LineObject, p: Point): number =>
  cross(subtract(b, a), subtract(p, a)) / distance(a, b);

/** Whether `p` lies in the angle, at least `clear` degrees from both arms. */
export function inAngle(p: Point, first: Point, vertex: Point, second: Point, clear = 10): boolean {
  const parts = [angle(first, vertex, p), angle(p, vertex, second)];
  return Math.min(...parts) >= clear && parts[0] + parts[1] < angle(first, vertex, second) + 1e-6;
}

/** Whether the polygon is convex, with every corner between the two angles. */
export function hasCorners(ring: readonly Point[], low: number, high: number): boolean {
  const corners = ring.map((p, i) => angle(ring[(i + ring.length - 1) % ring.length], p, ring[(i + 1) % ring.length]));
  const total = corners.reduce((sum, corner) => sum + corner);
  return corners.every((corner) => within(corner, low, high)) && Math.abs(total - 180 * (ring.length - 2)) < 1e-6;
}

export const outline = (...ring: Point[]): LineObject[] => sidesOf(ring).map(([a, b]) => segment(a, b));
export const joinAll = (...ring: Point[]): Stroke[] => sidesOf(ring).map(([a, b]) => ['line', a, b]);

/** The corners and the sides, each side named by its ends. */
export function polygon(corners: Readonly<Record<string, Point>>): Record<string, Point | Curve> {
  const names = Object.keys(corners);
  const sides = outline(...Object.values(corners)).map((side, i) => [names[i] + names[(i + 1) % names.length], side]);
  return { ...corners, ...Object.fromEntries(sides) };
}

/** The corners of the rectangle on `a` and `b` that reaches as far as `handle`. */
export function rectangle(a: Point, b: Point, handle: Point): [Point, Point, Point, Point] {
  const c = footOn(perpendicular(line(a, b), b), handle);
  return [a, b, c, shifted(c, b, a)];
}

/** The other two corners of the square on `a` and `b`. */
export const squareOn = (a: Point, b: Point): [Point, Point] => [turned(a, b, 90), turned(b, a, -90)];
