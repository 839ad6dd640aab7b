// Curves as three numbers each, for the inner loops of the solver and the detector.
import type { Point } from '../plane/point.ts';
import { directionOf } from './geometry.ts';
import type { Curve } from './objects.ts';

export const STRAIGHT = 0;
export const ROUND = 1;

/** The line u·x + v·y = w, with (u, v) a unit vector and u > 0; or the circle with centre (u, v) and radius w. */
export class Shape {
  kind = STRAIGHT;
  u = 0.5;
  v = 0.5;
  w = 0.5;

  static of(curve: Curve): Shape {
    if (curve.type === 'circle') return new Shape().circle(curve.center[0], curve.center[1], curve.radius);
    const [dx, dy] = directionOf(curve);
    return new Shape().line(curve.a[0], curve.a[1], -dy, dx);
  }

  /** Through (x, y), across the vector (nx, ny). */
  line(x: number, y: number, nx: number, ny: number): this {
    const factor = (nx < 0 ? -1 : 1) / Math.sqrt(nx * nx + ny * ny);
    return this.set(STRAIGHT, nx * factor, ny * factor, (nx * x + ny * y) * factor);
  }

  circle(x: number, y: number, radius: number): this {
    return this.set(ROUND, x, y, radius);
  }

  set(kind: number, u: number, v: number, w: number): this {
    this.kind = kind;
    this.u = u;
    this.v = v;
    this.w = w;
    return this;
  }

  /** How far a point is from the curve, with a sign for the side. */
  offset(x: number, y: number): number {
    if (this.kind === STRAIGHT) return this.u * x + this.v * y - this.w;
    return Math.sqrt((x - this.u) * (x - this.u) + (y - this.v) * (y - this.v)) - this.w;
  }

  /** Where a point lies along a line. */
  along(x: number, y: number): number {
    return this.u * y - this.v * x;
  }

  /** The point that lies `along` a line, or at that angle on a circle. */
  at(along: number): Point {
    const { u, v, w } = this;
    return this.kind === STRAIGHT
      ? [u * w - v * along, v * w + u * along]
      : [u + w * Math.cos(along), v + w * Math.sin(along)];
  }

  equals(other: Shape, tolerance: number): boolean {
    return (
      this.kind === other.kind &&
      Math.abs(this.w - other.w) < tolerance &&
      Math.abs(this.u - other.u) < tolerance &&
      Math.abs(this.v - other.v) < tolerance
    );
  }

  /** One number that is nearly the same for equal curves and seldom for others. */
  signature(): number {
    return 1.3717 * this.u + 2.1139 * this.v + 0.7331 * this.w + 17 * this.kind;
  }
}

/** A shape that may be only a ray or a segment of its line. */
export class Stroke extends Shape {
  from = -Infinity;
  to = Infinity;

  follow(curve: Curve): this {
    const { kind, u, v, w } = Shape.of(curve);
    this.set(kind, u, v, w);
    if (curve.type === 'ray' || curve.type === 'segment') {
      const [a, b] = [this.along(...curve.a), this.along(...curve.b)];
      const end = curve.type === 'ray' ? Math.sign(b - a) * Infinity : b;
      [this.from, this.to] = [Math.min(a, end), Math.max(a, end)];
    }
    return this;
  }

  /** Whether a point of the whole line lies within the extent. */
  holds(x: number, y: number, tolerance: number): boolean {
    const along = this.along(x, y);
    return along > this.from - tolerance && along < this.to + tolerance;
  }

  get isWhole(): boolean {
    return this.from === -Infinity && this.to === Infinity;
  }
}

/** Writes x and y of each crossing to `out`, and returns how many there are. A tangency is one; a near miss is none. */
export function cross(a: Shape, b: Shape, tolerance: number, out: Float64Array): number {
  if (a.kind === STRAIGHT && b.kind === STRAIGHT) {
    const sine = a.u * b.v - a.v * b.u;
    if (Math.abs(sine) < 1e-3) return 0;
    out[0] = (a.w * b.v - a.v * b.w) / sine;
    out[1] = (a.u * b.w - a.w * b.u) / sine;
    return 1;
  }
  if (a.kind === STRAIGHT) return chord(b, a.u, a.v, -a.offset(b.u, b.v), tolerance, out);
  if (b.kind === STRAIGHT) return chord(a, b.u, b.v, -b.offset(a.u, a.v), tolerance, out);
  const dx = b.u - a.u;
  const dy = b.v - a.v;
  const apart = Math.sqrt(dx * dx + dy * dy);
  if (apart < 1e-3) return 0;
  return chord(a, dx / apart, dy / apart, (apart * apart + a.w * a.w - b.w * b.w) / (2 * apart), tolerance, out);
}

/** The chord of a circle that lies `reach` from its centre in the direction (nx, ny). */
function chord(circle: Shape, nx: number, ny: number, reach: number, tolerance: number, out: Float64Array): number {
  const depth = circle.w - Math.abs(reach);
  const x = circle.u + nx * reach;
  const y = circle.v + ny * reach;
  const touches = Math.abs(depth) < tolerance;
  // Two crossings this close are too ill-conditioned to build on.
  if (!touches && depth < 1e-5) return 0;
  const half = touches ? 0 : Math.sqrt(circle.w * circle.w - reach * reach);
  out[0] = x - ny * half;
  out[1] = y + nx * half;
  out[2] = x + ny * half;
  out[3] = y - nx * half;
  return touches ? 1 : 2;
}
