// Places and directions over either number type. Code that only ever sees doubles has shared/plane/point.ts.
import { minus, negated, over, plus, type Real, root, times, toDouble } from './real.ts';

/** Over doubles this is `Point`. */
export type Vector<N extends Real = Real> = readonly [N, N];

export const add = <N extends Real>(p: Vector<N>, q: Vector<N>): Vector<N> => [plus(p[0], q[0]), plus(p[1], q[1])];
export const subtract = <N extends Real>(p: Vector<N>, q: Vector<N>): Vector<N> => [
  minus(p[0], q[0]),
  minus(p[1], q[1]),
];
export const scale = <N extends Real>(p: Vector<N>, factor: N | number): Vector<N> => [
  times(p[0], factor),
  times(p[1], factor),
];
export const dot = <N extends Real>(p: Vector<N>, q: Vector<N>): N => plus(times(p[0], q[0]), times(p[1], q[1]));
export const cross = <N extends Real>(p: Vector<N>, q: Vector<N>): N => minus(times(p[0], q[1]), times(p[1], q[0]));
export const quarterTurn = <N extends Real>(p: Vector<N>): Vector<N> => [negated(p[1]), p[0]];
export const between = <N extends Real>(p: Vector<N>, q: Vector<N>, share: N | number): Vector<N> => [
  plus(p[0], times(minus(q[0], p[0]), share)),
  plus(p[1], times(minus(q[1], p[1]), share)),
];

export const norm = <N extends Real>(vector: Vector<N>): N => root(dot(vector, vector));

export function unit<N extends Real>(vector: Vector<N>): Vector<N> {
  const length = norm(vector);
  return [over(vector[0], length), over(vector[1], length)];
}

/** A length to build on, as precise as its ends. */
export const lengthBetween = <N extends Real>(p: Vector<N>, q: Vector<N>): N => norm(subtract(q, p));

/** A length to compare. It is squared as a double, since a fixed-point square would lose a tiny one. */
export function distance(p: Vector, q: Vector): number {
  const dx = toDouble(minus(p[0], q[0]));
  const dy = toDouble(minus(p[1], q[1]));
  return Math.sqrt(dx * dx + dy * dy);
}
