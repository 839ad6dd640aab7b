import { directionOf, footOn, shareAlong } from './measure.ts';
import { type CircleObject, type Curve, isStraight } from './objects.ts';
import { minus, negated, over, plus, type Real, root, times, toDouble } from './real.ts';
import type { Tolerance } from './tolerance.ts';
import { add, cross, distance, dot, lengthBetween, quarterTurn, scale, subtract, unit, type Vector } from './vector.ts';

/** Where a circle meets a line that runs in `direction` and has its point nearest the centre at `foot`. */
function chord<N extends Real>(
  { center, radius }: CircleObject<N>,
  foot: Vector<N>,
  direction: Vector<N>,
  clearance: number,
  { coincide }: Tolerance,
): Vector<N>[] {
  // Tangency is tested first: the square root would turn an error of 1e-16 into two points 1e-8 apart, or none.
  if (Math.abs(clearance) <= coincide) return [foot];
  const aside = subtract(foot, center);
  const half = root(minus(times(radius, radius), dot(aside, aside)));
  return clearance < 0 && half > 0 ? [negated(half), half].map((way) => add(foot, scale(direction, way))) : [];
}

/**
 * Where two curves meet when rays and segments are taken as whole lines. Of two crossings, the first comes first
 * along the line, or for two circles lies on the negative side of the way from `a`'s centre to `b`'s.
 */
export function crossings<N extends Real>(a: Curve<N>, b: Curve<N>, tolerance: Tolerance): Vector<N>[] {
  if (a.type === 'circle' && b.type === 'circle') {
    const apart = lengthBetween(a.center, b.center);
    if (!(toDouble(apart) > tolerance.coincide)) return [];
    const [sum, difference] = [plus(a.radius, b.radius), minus(a.radius, b.radius)];
    const along = times(plus(apart, over(times(sum, difference), apart)), 0.5);
    const inside = minus(difference < 0 ? negated(difference) : difference, apart);
    const way = unit(subtract(b.center, a.center));
    const clearance = Math.max(toDouble(minus(apart, sum)), toDouble(inside));
    return chord(a, add(a.center, scale(way, along)), quarterTurn(way), clearance, tolerance);
  }
  if (a.type === 'circle') return crossings(b, a, tolerance);
  const direction = directionOf(a);
  if (b.type === 'circle') {
    const foot = footOn(a, b.center);
    return chord(b, foot, direction, toDouble(minus(lengthBetween(foot, b.center), b.radius)), tolerance);
  }
  const other = directionOf(b);
  const sine = cross(direction, other);
  if (!(Math.abs(toDouble(sine)) >= tolerance.parallel)) return [];
  return [add(a.a, scale(direction, over(cross(subtract(b.a, a.a), other), sine)))];
}

/** Whether a place on the whole line of a ray or segment lies within its extent. Other curves have no ends. */
export function spans(curve: Curve<Real>, place: Vector, { coincide }: Tolerance): boolean {
  if (!isStraight(curve) || curve.type === 'line') return true;
  const share = shareAlong(curve, place);
  const beyond = Math.max(-toDouble(share), curve.type === 'ray' ? 0 : toDouble(minus(share, 1)));
  return beyond * distance(curve.a, curve.b) <= coincide;
}

/** Where two curves meet, within the extent of rays and segments. */
export const intersections = <N extends Real>(a: Curve<N>, b: Curve<N>, tolerance: Tolerance): Vector<N>[] =>
  crossings(a, b, tolerance).filter((place) => spans(a, place, tolerance) && spans(b, place, tolerance));

/** Whether curves that meet only touch. A crossing where they cut survives a move of the givens more surely. */
export const touch = (a: Curve, b: Curve, tolerance: Tolerance): boolean =>
  !(isStraight(a) && isStraight(b)) && crossings(a, b, tolerance).length === 1;
