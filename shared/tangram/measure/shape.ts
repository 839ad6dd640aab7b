// What an outline is like, whichever way it is turned or mirrored.

import { scramble } from '../../numeric/random.ts';
import { sidesOf } from '../../plane/polygon.ts';
import { exact, rootPart, wholePart } from '../exact/number.ts';
import { direction, type ExactRing, toPoint } from '../exact/point.ts';
import { regionOf } from '../solver/region.ts';
import { symmetriesOf } from '../solver/symmetry.ts';

/** A ring as it is walked: the exact length of each edge, then the turn at its end. */
export function courseOf(ring: ExactRing): number[] {
  const course: number[] = [];
  let heading = direction(ring[0], ring[1]);
  for (let i = 0; i < ring.length; i++) {
    const from = ring[i];
    const to = ring[(i + 1) % ring.length];
    const span = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    const next = direction(to, ring[(i + 2) % ring.length]);
    course.push(heading & 1 ? exact(2 * rootPart(span), wholePart(span)) : span, (next - heading) & 7);
    heading = next;
  }
  return course;
}

/** Equal for congruent outlines, and seldom for others. It sums over edges, each with its neighbours in either order. */
export function fingerprintOf(courses: readonly (readonly number[])[]): number {
  let sum = 0;
  for (const course of courses) {
    const size = course.length;
    for (let i = 0; i < size; i += 2) {
      const before = scramble(8 * course[(i + size - 2) % size] + course[(i + size - 1) % size]);
      const after = scramble(8 * course[(i + 2) % size] + course[i + 1]);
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
    while (i < size && course[i] === course[(shift + size - i) % size]) i++;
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
