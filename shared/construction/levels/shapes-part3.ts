import type { CircleObject, Curve } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import { meet } from './shapes.ts';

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
