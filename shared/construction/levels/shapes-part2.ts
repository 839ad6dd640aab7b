import { footOn } from '../kernel/measure.ts';
import type { CircleObject, LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import type { Vector } from '../kernel/vector.ts';
import { angle, circle, halfTurn, line, meet, middle, shifted } from './shapes.ts';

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
