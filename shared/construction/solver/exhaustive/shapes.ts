// The kernel's curves and crossings in the complex plane, where a line always meets a circle.
import type { PackedCurve } from '../../kernel/packed.ts';
import { ROUND } from '../../kernel/packed.ts';
import { EXHAUSTING } from '../../kernel/tolerance.ts';
import {
  bulk,
  type Complex,
  complex,
  difference,
  product,
  reciprocal,
  scaled,
  squareRoot,
  sum,
  twoProducts,
} from './complex.ts';

export interface Place {
  readonly x: Complex;
  readonly y: Complex;
}

/** The line u·x + v·y = w with u² + v² = 1; or the circle with centre (u, v) and squared radius w. */
export interface Shape {
  readonly isRound: boolean;
  readonly u: Complex;
  readonly v: Complex;
  readonly w: Complex;
}

export const realPlace = (x: number, y: number): Place => ({ x: complex(x), y: complex(y) });
export const realShape = ({ kind, u, v, w }: PackedCurve): Shape => ({
  isRound: kind === ROUND,
  u: complex(u),
  v: complex(v),
  w: complex(kind === ROUND ? w * w : w),
});

export const centreOf = ({ u, v }: Shape): Place => ({ x: u, y: v });
export const arrow = (from: Place, to: Place): Place => ({ x: difference(to.x, from.x), y: difference(to.y, from.y) });
export const dot = (p: Place, q: Place): Complex => twoProducts(p.x, q.x, p.y, q.y);
export const quarterTurn = ({ x, y }: Place): Place => ({ x: scaled(y, -1), y: x });
const stretched = ({ x, y }: Place, factor: Complex): Place => ({ x: product(x, factor), y: product(y, factor) });
const added = (p: Place, q: Place): Place => ({ x: sum(p.x, q.x), y: sum(p.y, q.y) });
const unit = (p: Place): Place => stretched(p, reciprocal(squareRoot(dot(p, p))));

/** Rounding grows with the distance from the figure, and so does what counts as a match. */
export const bulkOf = ({ x, y }: Place): number => bulk(x) + bulk(y);
const bulkOfShape = ({ u, v, w }: Shape): number => bulk(u) + bulk(v) + bulk(w);

export const isRealPlace = (p: Place): boolean =>
  Math.abs(p.x.im) + Math.abs(p.y.im) < EXHAUSTING.match * (1 + bulkOf(p));
export const isRealShape = (shape: Shape): boolean =>
  Math.abs(shape.u.im) + Math.abs(shape.v.im) + Math.abs(shape.w.im) < EXHAUSTING.match * (1 + bulkOfShape(shape));

const apart = (a: Complex, b: Complex, sign = 1): number => Math.abs(a.re - sign * b.re) + Math.abs(a.im - sign * b.im);

export const isSamePlace = (p: Place, q: Place, within: number): boolean =>
  Math.abs(p.x.re - q.x.re) < within && apart(p.x, q.x) + apart(p.y, q.y) < within;

export function isSameShape(a: Shape, b: Shape): boolean {
  if (a.isRound !== b.isRound) return false;
  const within = EXHAUSTING.match * (1 + bulkOfShape(a));
  const differs = (sign: number): boolean =>
    !(apart(a.u, b.u, sign) + apart(a.v, b.v, sign) + apart(a.w, b.w, sign) < within);
  return !differs(1) || (!a.isRound && !differs(-1));
}

/** Nearly the same for equal shapes, whichever sign a line has. */
export const signatureOf = ({ isRound, u, v, w }: Shape): number =>
  Math.abs(1.3717 * u.re + 2.1139 * v.re + 0.7331 * w.re + 0.9173 * u.im + 1.7191 * w.im) + (isRound ? 17 : 0);

/** 0 on the curve: the distance from a line, or the power to a circle. */
export function offsetOf({ isRound, u, v, w }: Shape, { x, y }: Place): Complex {
  if (!isRound) return difference(twoProducts(u, x, v, y), w);
  const dx = difference(x, u);
  const dy = difference(y, v);
  return difference(twoProducts(dx, dx, dy, dy), w);
}

export const passesThrough = (shape: Shape, p: Place): boolean =>
  bulk(offsetOf(shape, p)) < EXHAUSTING.match * (1 + bulkOf(p)) * (1 + bulk(shape.u) + bulk(shape.v));

export function lineAcross(normal: Place, through: Place): Shape {
  const facing = unit(normal);
  return { isRound: false, u: facing.x, v: facing.y, w: dot(facing, through) };
}

export const circleRound = (centre: Place, radius: Place): Shape => ({
  isRound: true,
  u: centre.x,
  v: centre.y,
  w: dot(radius, radius),
});

export const bisectorOf = (p: Place, q: Place): Shape => lineAcross(arrow(p, q), stretched(added(p, q), complex(0.5)));

/** With real arms, `sign` 1 gives the inner bisector and -1 the outer. Complex arms do not tell them apart. */
export function angleBisectorOf(p: Place, vertex: Place, q: Place, sign: number): Shape {
  const [first, second] = [unit(arrow(vertex, p)), stretched(unit(arrow(vertex, q)), complex(sign))];
  const [along, across] = [added(first, second), arrow(first, second)];
  return lineAcross(bulkOf(along) > bulkOf(across) ? quarterTurn(along) : across, vertex);
}

/** The point of a curve that a parameter stands for. */
export function placeOn(shape: Shape, t: Complex): Place {
  const normal = centreOf(shape);
  if (!shape.isRound) return added(stretched(normal, shape.w), stretched(quarterTurn(normal), t));
  const square = product(t, t);
  const size = product(squareRoot(shape.w), reciprocal(sum(complex(1), square)));
  return added(normal, stretched({ x: difference(complex(1), square), y: scaled(t, 2) }, size));
}

/** The ends of the chord of a circle that crosses `normal` at `reach` times that from the centre. */
function chordOf(circle: Shape, normal: Place, reach: Complex, halfSquared: Complex, size: number): Place[] {
  const middle = added(centreOf(circle), stretched(normal, reach));
  if (bulk(halfSquared) < EXHAUSTING.coincide * size) return [middle];
  const half = stretched(quarterTurn(normal), squareRoot(halfSquared));
  return [added(middle, half), arrow(half, middle)];
}

export function crossingsOf(a: Shape, b: Shape): Place[] {
  if (!a.isRound && !b.isRound) {
    const sine = difference(product(a.u, b.v), product(a.v, b.u));
    if (bulk(sine) < EXHAUSTING.parallel) return [];
    const x = difference(product(a.w, b.v), product(a.v, b.w));
    const y = difference(product(a.u, b.w), product(a.w, b.u));
    return [stretched({ x, y }, reciprocal(sine))];
  }
  if (!a.isRound) return crossingsOf(b, a);
  if (!b.isRound) {
    const reach = scaled(offsetOf(b, centreOf(a)), -1);
    return chordOf(a, centreOf(b), reach, difference(a.w, product(reach, reach)), 1 + bulk(a.w));
  }
  const axis = arrow(centreOf(a), centreOf(b));
  if (bulkOf(axis) < EXHAUSTING.match) return [];
  const inverse = reciprocal(dot(axis, axis));
  const reach = sum(complex(0.5), scaled(product(difference(a.w, b.w), inverse), 0.5));
  const halfSquared = difference(product(a.w, inverse), product(reach, reach));
  return chordOf(a, axis, reach, halfSquared, (1 + bulk(a.w)) * bulk(inverse));
}
