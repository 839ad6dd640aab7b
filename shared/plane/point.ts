/** `[x, y]`, y down. */
export type Point = readonly [number, number];

export const add = (p: Point, q: Point): Point => [p[0] + q[0], p[1] + q[1]];
export const subtract = (p: Point, q: Point): Point => [p[0] - q[0], p[1] - q[1]];
export const scale = (p: Point, factor: number): Point => [p[0] * factor, p[1] * factor];
export const dot = (p: Point, q: Point): number => p[0] * q[0] + p[1] * q[1];
export const cross = (p: Point, q: Point): number => p[0] * q[1] - p[1] * q[0];
export const norm = (p: Point): number => Math.sqrt(dot(p, p));
export const distance = (p: Point, q: Point): number => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);
export const between = (p: Point, q: Point, t: number): Point => [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])];
export const heading = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);

export function rotate([x, y]: Point, angle: number): Point {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [cos * x - sin * y, sin * x + cos * y];
}

export function nearestOnSegment(p: Point, from: Point, to: Point): Point {
  const along = subtract(to, from);
  const t = dot(subtract(p, from), along) / (dot(along, along) || 1);
  return between(from, to, Math.min(1, Math.max(0, t)));
}

export function distanceToSegment(p: Point, from: Point, to: Point): number {
  return distance(p, nearestOnSegment(p, from, to));
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function boxAround(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const p of points) {
    left = Math.min(left, p[0]);
    top = Math.min(top, p[1]);
    right = Math.max(right, p[0]);
    bottom = Math.max(bottom, p[1]);
  }
  return { left, top, width: right - left, height: bottom - top };
}

export const centreOf = (box: Box): Point => [box.left + box.width / 2, box.top + box.height / 2];

/** The longer side of the box round the points. */
export function extentOf(points: readonly Point[]): number {
  const { width, height } = boxAround(points);
  return Math.max(width, height);
}

/** The foot of the perpendicular from `p` on the line through `a` and `b`. */
export function footOnLine(p: Point, a: Point, b: Point): Point {
  const along = subtract(b, a);
  return between(a, b, dot(subtract(p, a), along) / dot(along, along));
}
