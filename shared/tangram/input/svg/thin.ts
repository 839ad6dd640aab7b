// Lettering and ornaments can have a hundred thousand points, and a tangram beside them needs none of those.
import simplify from 'simplify-js';
import { LIMITS } from '../../../input/limits.ts';
import { extentOf, type Point } from '../../../plane/point.ts';
import type { Subpath } from './path.ts';

/** The seven tans have 23 corners. A subpath with no more than this stays exact. */
const PLAIN_POINTS = 24;
/** The first and the last tolerance, as shares of the drawing. */
const [FINEST, COARSEST] = [1 / 2048, 1 / 128];
/** Douglas and Peucker's method is quadratic on a zigzag, so it gets a stretch at a time. */
const STRETCH = 256;

const countOf = (subpaths: readonly Subpath[]): number => subpaths.reduce((sum, { points }) => sum + points.length, 0);

function simplified(points: readonly Point[], tolerance: number): Point[] {
  const kept = [points[0]];
  for (let start = 0; start < points.length - 1; start += STRETCH) {
    const stretch = points.slice(start, start + STRETCH + 1).map((point) => ({ x: point[0], y: point[1], point }));
    for (const { point } of (simplify(stretch, tolerance, true) as typeof stretch).slice(1)) kept.push(point);
  }
  return kept;
}

/** Empties the smallest subpaths, the plain ones last, until the rest are within the limit. */
function withoutSmallest(subpaths: readonly Subpath[], isPlain: readonly boolean[]): Subpath[] {
  const sizes = subpaths.map(({ points }, i) => extentOf(points) / (isPlain[i] ? 1 : points.length) || 0);
  const kept = new Set<number>();
  let room: number = LIMITS.svgKeptPoints;
  for (const i of [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a])) {
    if (subpaths[i].points.length > room) continue;
    room -= subpaths[i].points.length;
    kept.add(i);
  }
  return subpaths.map((subpath, i) => (kept.has(i) ? subpath : { ...subpath, points: [] }));
}

/** The same subpaths with few enough points, each of which is one of the old. `page` is the longer side of the page. */
export function thinned(subpaths: readonly Subpath[], page: number): readonly Subpath[] {
  if (countOf(subpaths) <= LIMITS.outlinePoints) return subpaths;
  const isPlain = subpaths.map(({ points }) => points.length <= PLAIN_POINTS);
  const extent = extentOf(subpaths.flatMap(({ points }) => points));
  // What lies far off the page must not coarsen what is on it, but the page may be no more than a default.
  const size = Math.min(extent, Math.max(page, extent / 8));
  let result = subpaths;
  for (let share = FINEST; share <= COARSEST; share *= 2) {
    result = result.map((subpath, i) =>
      isPlain[i] ? subpath : { ...subpath, points: simplified(subpath.points, share * size) },
    );
    if (countOf(result) <= LIMITS.svgKeptPoints) return result;
  }
  return withoutSmallest(result, isPlain);
}
