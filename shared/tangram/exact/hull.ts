import { type ExactPoint, type ExactRing, orientation } from './point.ts';

/** An insertion sort, since a figure has few points and `toSorted` pays a call for each comparison. */
function fromLeftToRight(points: readonly ExactPoint[]): ExactPoint[] {
  const sorted = points.slice();
  for (let i = 1; i < sorted.length; i++) {
    const point = sorted[i];
    let j = i;
    for (; j > 0 && (sorted[j - 1].x - point.x || sorted[j - 1].y - point.y) > 0; j--) sorted[j] = sorted[j - 1];
    sorted[j] = point;
  }
  return sorted;
}

/** The convex hull, positively oriented and without straight vertices (the monotone chain). */
export function convexHull(points: readonly ExactPoint[]): ExactRing {
  const sorted = fromLeftToRight(points);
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
