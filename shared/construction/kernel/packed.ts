// The kernel's curves, tools and crossings packed into plain doubles, for searches that try millions of them and
// allocate nothing. A property test holds this copy equal to the kernel. It only ever proposes.
import type { Point } from '../../plane/point.ts';
import { directionOf } from './measure.ts';
import type { Curve } from './objects.ts';
import type { Tolerance } from './tolerance.ts';

export const STRAIGHT = 0;
export const ROUND = 1;

/** The line u·x + v·y = w, with (u, v) a unit vector and u > 0; or the circle with centre (u, v) and radius w. */
export class PackedCurve {
  kind = STRAIGHT;
  u = 0.5;
  v = 0.5;
  w = 0.5;

  static of(curve: Curve): PackedCurve {
    if (curve.type === 'circle') return new PackedCurve().circle(curve.center[0], curve.center[1], curve.radius);
    const [dx, dy] = directionOf(curve);
    return new PackedCurve().line(curve.a[0], curve.a[1], -dy, dx);
  }

  /** Through (x, y), across the vector (nx, ny). */
  line(x: number, y: number, nx: number, ny: number): this {
    const factor = (nx < 0 ? -1 : 1) / Math.sqrt(nx * nx + ny * ny);
    return this.set(STRAIGHT, nx * factor, ny * factor, (nx * x + ny * y) * factor);
  }

  circle(x: number, y: number, radius: number): this {
    return this.set(ROUND, x, y, radius);
  }

  join(ax: number, ay: number, bx: number, by: number): this {
    return this.line(ax, ay, by - ay, ax - bx);
  }

  bisector(ax: number, ay: number, bx: number, by: number): this {
    return this.line((ax + bx) / 2, (ay + by) / 2, ax - bx, ay - by);
  }

  /** Of the angle at (x, y) whose arms are the vectors (ax, ay) and (bx, by). */
  angleBisector(x: number, y: number, ax: number, ay: number, bx: number, by: number): this {
    const stretch = Math.sqrt((ax * ax + ay * ay) / (bx * bx + by * by));
    const ex = bx * stretch;
    const ey = by * stretch;
    return ax * ex + ay * ey > 0 ? this.line(x, y, -ay - ey, ax + ex) : this.line(x, y, ax - ex, ay - ey);
  }

  perpendicular(line: PackedCurve, x: number, y: number): this {
    return this.line(x, y, -line.v, line.u);
  }

  parallel(line: PackedCurve, x: number, y: number): this {
    return this.line(x, y, line.u, line.v);
  }

  set(kind: number, u: number, v: number, w: number): this {
    this.kind = kind;
    this.u = u;
    this.v = v;
    this.w = w;
    return this;
  }

  copy({ kind, u, v, w }: PackedCurve): this {
    return this.set(kind, u, v, w);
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

  equals(other: PackedCurve, within: number): boolean {
    return (
      this.kind === other.kind &&
      Math.abs(this.w - other.w) < within &&
      Math.abs(this.u - other.u) < within &&
      Math.abs(this.v - other.v) < within
    );
  }

  /** One number that is nearly the same for equal curves and seldom for others. */
  signature(): number {
    return 1.3717 * this.u + 2.1139 * this.v + 0.7331 * this.w + 17 * this.kind;
  }
}

/** A packed curve that may be only a ray or a segment of its line. */
export class TrimmedCurve extends PackedCurve {
  from = -Infinity;
  to = Infinity;

  follow(curve: Curve): this {
    this.copy(PackedCurve.of(curve));
    if (curve.type === 'ray' || curve.type === 'segment') {
      const [a, b] = [this.along(...curve.a), this.along(...curve.b)];
      const end = curve.type === 'ray' ? Math.sign(b - a) * Infinity : b;
      [this.from, this.to] = [Math.min(a, end), Math.max(a, end)];
    }
    return this;
  }

  /** Whether a point of the whole line lies within the extent. */
  spans(x: number, y: number, margin: number): boolean {
    const along = this.along(x, y);
    return along > this.from - margin && along < this.to + margin;
  }

  get isWhole(): boolean {
    return this.from === -Infinity && this.to === Infinity;
  }
}

/** The kernel's `crossings`, in any order. One instance is filled again and again. */
export class PackedCrossings {
  readonly x = new Float64Array(2);
  readonly y = new Float64Array(2);
  readonly #coincide: number;
  readonly #parallel: number;

  constructor({ coincide, parallel }: Tolerance) {
    this.#coincide = coincide;
    this.#parallel = parallel;
  }

  /** Finds where two curves meet, and returns in how many places. */
  find(a: PackedCurve, b: PackedCurve): number {
    if (a.kind === STRAIGHT && b.kind === STRAIGHT) {
      const sine = a.u * b.v - a.v * b.u;
      if (Math.abs(sine) < this.#parallel) return 0;
      this.x[0] = (a.w * b.v - a.v * b.w) / sine;
      this.y[0] = (a.u * b.w - a.w * b.u) / sine;
      return 1;
    }
    if (a.kind === STRAIGHT || b.kind === STRAIGHT) {
      const line = a.kind === STRAIGHT ? a : b;
      const circle = a.kind === STRAIGHT ? b : a;
      const reach = -line.offset(circle.u, circle.v);
      return this.#chord(circle, line.u, line.v, reach, Math.abs(reach) - circle.w);
    }
    const dx = b.u - a.u;
    const dy = b.v - a.v;
    const apart = Math.sqrt(dx * dx + dy * dy);
    if (apart <= this.#coincide) return 0;
    const reach = (apart + ((a.w + b.w) * (a.w - b.w)) / apart) / 2;
    return this.#chord(a, dx / apart, dy / apart, reach, Math.max(apart - a.w - b.w, Math.abs(a.w - b.w) - apart));
  }

  /** The chord of a circle that lies `reach` from its centre in the direction (nx, ny). */
  #chord(circle: PackedCurve, nx: number, ny: number, reach: number, clearance: number): number {
    if (clearance > this.#coincide) return 0;
    const touches = clearance >= -this.#coincide;
    const half = touches ? 0 : Math.sqrt(circle.w * circle.w - reach * reach);
    const x = circle.u + nx * reach;
    const y = circle.v + ny * reach;
    this.x[0] = x - ny * half;
    this.y[0] = y + nx * half;
    this.x[1] = x + ny * half;
    this.y[1] = y - nx * half;
    return touches ? 1 : half > 0 ? 2 : 0;
  }
}
