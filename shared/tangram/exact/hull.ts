import { type ExactPoint, type ExactRing, orientation } from './point.ts';

/** The convex hull, positively oriented and without straight vertices (the monotone chain). */
export function convexHull(points: readonly ExactPoint[]): ExactRing {
  const sorted = points.toSorted((p, q) => p.x - q.x || p.y - q.y);
  const hull: ExactPoint[] = [];
  for (let half = 0; half < 2; half++) {
    const start = hull.length;
    for (const point of sorted) {
      while (hull.length > start + 1 && orientation(hull[hull.length - 2], hull[hull.length - 1], point) <= 0)
        hull.pop();
      hull.push(point);
    }
    hull.pop();
    sorted.reverse();
  }
  return hull;
}
