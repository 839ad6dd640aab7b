import { boundAt, type Exact } from '../exact/number.ts';
import type { Tan } from '../exact/tan.ts';

/** The default range. In a larger figure the pieces are too small for a finger on a phone. */
export const LARGEST = 10.5;

export function isWithin(tans: readonly Tan[], range: Exact): boolean {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y, pose } of tans) {
    left = Math.min(left, x + pose.bounds[0]);
    right = Math.max(right, x + pose.bounds[1]);
    top = Math.min(top, y + pose.bounds[2]);
    bottom = Math.max(bottom, y + pose.bounds[3]);
  }
  return right - left <= range && bottom - top <= range;
}

/** Shorter steps in an outline look like flaws. It lets √2 - 1 pass. */
const SHORTEST_EDGE = boundAt(0.4);

/** In one piece, with no hole and no tiny step. `courses` are those of the outline's rings. */
export const isClean = (courses: readonly (readonly number[])[]): boolean =>
  courses.length === 1 && courses[0].every((value, i) => i % 2 === 1 || value >= SHORTEST_EDGE);
