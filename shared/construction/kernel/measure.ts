// How far things lie from each other. A measure is a double, whatever the number type of what it measures.
import { type GeoObject, type LineObject, placeOf } from './objects.ts';
import { minus, over, type Real, toDouble } from './real.ts';
import type { Tolerance } from './tolerance.ts';
import { add, between, distance, dot, lengthBetween, subtract, unit, type Vector } from './vector.ts';

export const directionOf = <N extends Real>({ a, b }: LineObject<N>): Vector<N> => unit(subtract(b, a));

/** Where the foot of `p` lies on a line: 0 at `a` and 1 at `b`. */
export function shareAlong<N extends Real>({ a, b }: LineObject<N>, p: Vector<N>): N {
  const way = subtract(b, a);
  return over(dot(subtract(p, a), way), dot(way, way));
}

/** The foot of the perpendicular from `p` on the whole line, also where a ray or segment stops short of it. */
export const footOn = <N extends Real>(line: LineObject<N>, p: Vector<N>): Vector<N> =>
  between(line.a, line.b, shareAlong(line, p));

export function nearestOn<N extends Real>(object: GeoObject<N>, p: Vector<N>): Vector<N> {
  if (object.type === 'point') return placeOf(object);
  if (object.type === 'circle') {
    const away = lengthBetween(object.center, p);
    if (toDouble(away) === 0) return add(p, [object.radius, away]);
    return between(object.center, p, over(object.radius, away));
  }
  const share = shareAlong(object, p);
  if (object.type !== 'line' && toDouble(share) < 0) return object.a;
  return object.type === 'segment' && toDouble(minus(share, 1)) > 0 ? object.b : between(object.a, object.b, share);
}

export const gap = (object: GeoObject<Real>, p: Vector): number => distance(p, nearestOn(object, p));

const EXTENT = { segment: 0, ray: 1, line: 2 } as const;

/** How far an object is from being `goal`; Infinity for another kind. A line is a segment or ray that it contains. */
export function missOf(object: GeoObject<Real>, goal: GeoObject<Real>): number {
  if (goal.type === 'point') return object.type === 'point' ? gap(object, placeOf(goal)) : Infinity;
  if (goal.type === 'circle') {
    if (object.type !== 'circle') return Infinity;
    return distance(object.center, goal.center) + Math.abs(toDouble(minus(object.radius, goal.radius)));
  }
  if (object.type === 'point' || object.type === 'circle' || EXTENT[object.type] < EXTENT[goal.type]) return Infinity;
  const isOpposed = object.type === 'ray' && goal.type === 'ray' && dot(directionOf(object), directionOf(goal)) < 0;
  return isOpposed ? Infinity : Math.max(gap(object, goal.a), gap(object, goal.b));
}

export const meets = (object: GeoObject<Real>, goal: GeoObject<Real>, { match }: Tolerance): boolean =>
  missOf(object, goal) <= match;

export const remainingGoal = (
  objects: readonly GeoObject[],
  goal: readonly GeoObject[],
  tolerance: Tolerance,
): GeoObject[] => goal.filter((part) => !objects.some((object) => meets(object, part, tolerance)));

/** The number of the first object that comes as near to a part of a goal as any does. */
export function nearestTo(part: GeoObject, objects: readonly (GeoObject | undefined)[], tolerance: Tolerance): number {
  const misses = objects.map((object) => (object ? missOf(object, part) : Infinity));
  const least = Math.min(...misses);
  return misses.findIndex((miss) => miss <= least + tolerance.coincide);
}
