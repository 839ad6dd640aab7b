// Every `tolerance` is a length: things nearer than that coincide. About 1e-9 of the scene's size suits computed input.
import { add, between, cross, distance, dot, norm, type Point, scale, subtract } from '../plane/point.ts';
import { type CircleObject, type Curve, type GeoObject, isStraight, type LineObject, placeOf } from './objects.ts';

export const unit = (vector: Point): Point => scale(vector, 1 / norm(vector));
export const quarterTurn = ([x, y]: Point): Point => [-y, x];
export const directionOf = ({ a, b }: LineObject): Point => unit(subtract(b, a));

/** The foot of the perpendicular from `p` on the whole line, also where a ray or segment stops short of it. */
export function footOn(line: LineObject, p: Point): Point {
  const direction = directionOf(line);
  return add(line.a, scale(direction, dot(subtract(p, line.a), direction)));
}

export function nearestOn(object: GeoObject, p: Point): Point {
  if (object.type === 'point') return placeOf(object);
  if (object.type === 'circle') {
    const away = distance(p, object.center);
    return away === 0 ? add(p, [object.radius, 0]) : between(object.center, p, object.radius / away);
  }
  const along = subtract(object.b, object.a);
  const t = dot(subtract(p, object.a), along) / dot(along, along);
  if (object.type !== 'line' && t < 0) return object.a;
  return object.type === 'segment' && t > 1 ? object.b : between(object.a, object.b, t);
}

export const gap = (object: GeoObject, p: Point): number => distance(p, nearestOn(object, p));

/** Where a circle meets a line that runs in `direction` and has its point nearest the centre at `foot`. */
function chord(circle: CircleObject, foot: Point, direction: Point, miss: number, tolerance: number): Point[] {
  // Tangency is tested first: the square root would turn an error of 1e-16 into two points 1e-8 apart, or none.
  if (Math.abs(miss) <= tolerance) return [foot];
  if (miss > 0) return [];
  const half = Math.sqrt(Math.max(0, circle.radius ** 2 - distance(foot, circle.center) ** 2));
  return [add(foot, scale(direction, -half)), add(foot, scale(direction, half))];
}

/**
 * Where two curves meet when rays and segments are taken as whole lines. Of two crossings, the first comes first
 * along the line, or for two circles lies on the negative side of the way from `a`'s centre to `b`'s.
 */
export function crossings(a: Curve, b: Curve, tolerance: number): Point[] {
  if (a.type === 'circle' && b.type === 'circle') {
    const apart = distance(a.center, b.center);
    if (apart <= tolerance) return [];
    const along = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
    const miss = Math.max(apart - a.radius - b.radius, Math.abs(a.radius - b.radius) - apart);
    return chord(
      a,
      between(a.center, b.center, along / apart),
      quarterTurn(unit(subtract(b.center, a.center))),
      miss,
      tolerance,
    );
  }
  if (a.type === 'circle') return crossings(b, a, tolerance);
  if (b.type === 'circle') {
    const foot = footOn(a, b.center);
    return chord(b, foot, directionOf(a), distance(foot, b.center) - b.radius, tolerance);
  }
  const sine = cross(directionOf(a), directionOf(b));
  if (Math.abs(sine) < 1e-9) return [];
  return [add(a.a, scale(directionOf(a), cross(subtract(b.a, a.a), directionOf(b)) / sine))];
}

/** Where two curves meet, within the extent of rays and segments. */
export function intersections(a: Curve, b: Curve, tolerance: number): Point[] {
  const holds = (curve: Curve, p: Point): boolean =>
    curve.type === 'circle' || curve.type === 'line' || gap(curve, p) <= 4 * tolerance;
  return crossings(a, b, tolerance).filter((p) => holds(a, p) && holds(b, p));
}

const REACH = { segment: 0, ray: 1, line: 2 } as const;

/** Whether `object` is the goal. A segment or ray goal is met by a line that contains it. */
export function meets(object: GeoObject, goal: GeoObject, tolerance: number): boolean {
  if (goal.type === 'point') return object.type === 'point' && gap(object, placeOf(goal)) <= tolerance;
  if (goal.type === 'circle') {
    return (
      object.type === 'circle' &&
      distance(object.center, goal.center) + Math.abs(object.radius - goal.radius) <= tolerance
    );
  }
  if (!isStraight(object) || REACH[object.type] < REACH[goal.type]) return false;
  if (goal.type === 'ray' && object.type === 'ray' && dot(directionOf(object), directionOf(goal)) < 0) return false;
  return gap(object, goal.a) <= tolerance && gap(object, goal.b) <= tolerance;
}

export function remainingGoal(
  objects: readonly GeoObject[],
  goal: readonly GeoObject[],
  tolerance: number,
): GeoObject[] {
  return goal.filter((part) => !objects.some((object) => meets(object, part, tolerance)));
}

export interface Frame {
  readonly centre: Point;
  readonly radius: number;
}

/** A disc round what matters in a scene. Lines count only by their nearest part. */
export function frameOf(objects: readonly GeoObject[]): Frame {
  const marks = objects.flatMap((object): Point[] => {
    if (object.type === 'point') return [placeOf(object)];
    if (object.type === 'circle') return [object.center];
    return object.type === 'segment' ? [object.a, object.b] : object.type === 'ray' ? [object.a] : [];
  });
  const ends = objects.filter(isStraight).flatMap(({ a, b }) => [a, b]);
  const anchors = marks.length > 0 ? marks : ends;
  const centre = scale(anchors.reduce(add, [0, 0]), 1 / (anchors.length || 1));
  const reach = (points: readonly Point[]): number => Math.max(0, ...points.map((point) => distance(point, centre)));
  const radius = Math.max(
    reach(anchors),
    ...objects.map((object) =>
      object.type === 'circle' ? distance(object.center, centre) + object.radius : gap(object, centre),
    ),
  );
  // Rays and lines through one point have no size of their own.
  return { centre, radius: radius > 1e-6 * reach(ends) ? radius : reach(ends) || 1 };
}
