import { boundAt, type Exact } from '../exact/number.ts';
import type { Tan } from '../exact/tan.ts';

/** The default range. In a larger figure the pieces are too small for a finger on a phone. */
export const LARGEST = 10.5;

export function isWithin(tans: readonly Tan[], range: Exact): boolean {
  const spanOf = (axis: 'x' | 'y', first: number): Exact =>
    Math.max(...tans.map((tan) => tan[axis] + tan.pose.bounds[first + 1])) -
    Math.min(...tans.map((tan) => tan[axis] + tan.pose.bounds[first]));
  return spanOf('x', 0) <= range && spanOf('y', 2) <= range;
}

/** Shorter steps in an outline look like flaws. It lets √2 - 1 pass. */
const SHORTEST_EDGE = boundAt(0.4);

/** In one piece, with no hole and no tiny step. `courses` are those of the outline's rings. */
export const isClean = (courses: readonly (readonly number[])[]): boolean =>
  courses.length === 1 && courses[0].every((value, i) => i % 2 === 1 || value >= SHORTEST_EDGE);
