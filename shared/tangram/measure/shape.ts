// What an outline is like, whichever way it is turned or mirrored.

import { scramble } from '../../numeric/random.ts';
import { sidesOf } from '../../plane/polygon.ts';
import { timesRoot2 } from '../exact/number.ts';
import { direction, type ExactRing, toPoint } from '../exact/point.ts';
import { regionOf } from '../solver/region.ts';
import { symmetriesOf } from '../solver/symmetry.ts';

/** A ring as it is walked: the exact length of each edge, then the turn at its end. */
function courseOf(ring: ExactRing): number[] {
  const count = ring.length;
  const course = new Array<number>(2 * count);
  let heading = direction(ring[0], ring[1]);
  for (let i = 0; i < count; i++) {
    const from = ring[i];
    const to = ring[i + 1 < count ? i + 1 : 0];
    const span = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    const next = direction(to, ring[i + 2 < count ? i + 2 : i + 2 - count]);
    course[2 * i] = heading & 1 ? timesRoot2(span) : span;
    course[2 * i + 1] = (next - heading) & 7;
    heading = next;
  }
  return course;
}

/** Not by `map`, whose arrays change their kind once it is optimised, which throws away the code that reads them. */
export function coursesOf(rings: readonly ExactRing[]): number[][] {
  const courses: number[][] = [];
  for (const ring of rings) courses.push(courseOf(ring));
  return courses;
}

/** In eighths, at a vertex of the ring. Below 4 the corner points outward. */
export const turnAt = (course: readonly number[], vertex: number): number =>
  course[(vertex > 0 ? 2 * vertex : course.length) - 1];

/** Equal for congruent outlines, and seldom for others. It sums over edges, each with its neighbours in either order. */
export function fingerprintOf(courses: readonly (readonly number[])[]): number {
  let sum = 0;
  for (const course of courses) {
    const size = course.length;
    for (let i = 0; i < size; i += 2) {
      const last = (i > 0 ? i : size) - 2;
      const before = scramble(8 * course[last] + course[last + 1]);
      const after = scramble(8 * course[i + 2 < size ? i + 2 : 0] + course[i + 1]);
      sum = (sum + scramble((before + after + course[i]) | 0)) | 0;
    }
  }
  return sum;
}

/** How many ways the course reads the same backwards. */
function palindromes(course: readonly number[]): number {
  const size = course.length;
  let count = 0;
  for (let shift = 0; shift < size; shift += 2) {
    let i = 0;
    while (i < size && course[i] === course[shift >= i ? shift - i : shift + size - i]) i++;
    if (i === size) count++;
  }
  return count;
}

export function mirrorAxes(rings: readonly ExactRing[], outerCourses: readonly (readonly number[])[]): number {
  if (outerCourses.length === 1) {
    const axes = palindromes(outerCourses[0]);
    if (axes === 0 || rings.length === 1) return axes;
  }
  return symmetriesOf(
    regionOf(
      rings.flatMap((ring) => sidesOf(ring.map(toPoint))),
      1e-9,
    ),
  ).filter(({ mirrors }) => mirrors).length;
}
