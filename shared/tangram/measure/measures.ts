import { convexHull } from '../exact/hull.ts';
import { approximately, toNumber } from '../exact/number.ts';
import { type Tracing, traceOutline } from '../exact/outline.ts';
import type { ExactPoint, ExactRing } from '../exact/point.ts';
import type { Tan } from '../exact/tan.ts';
import { coursesOf, mirrorAxes, turnAt } from './shape.ts';

export const HOLE_TYPES = ['none', 'inner', 'touching', 'mixed'] as const;

/** The measures of section 3.2 of Köpp's report. Lengths are in quarters of the side of the tangram square. */
export interface Measures {
  readonly outlineVertices: number;
  /** Without the holes. */
  readonly outerVertices: number;
  /** With the holes. */
  readonly perimeter: number;
  /** Points where a ring touches itself. */
  readonly hangingPieces: number;
  readonly holes: number;
  readonly holeVertices: number;
  readonly holeArea: number;
  /** Whether the holes touch the outer outline. */
  readonly holeType: (typeof HOLE_TYPES)[number];
  readonly longestEdge: number;
  readonly shortestEdge: number;
  readonly matchedEdges: number;
  readonly rangeX: number;
  readonly rangeY: number;
  /** The share of the convex hull that the figure covers. */
  readonly convexity: number;
  readonly matchedVertices: number;
  /** The number of mirror lines. */
  readonly symmetry: number;
}

function areaOf(ring: ExactRing): number {
  let twice = 0;
  let from = ring[ring.length - 1];
  for (const to of ring) {
    twice += approximately(to.y - from.y) * approximately(to.x + from.x - 2 * ring[0].x);
    from = to;
  }
  return twice / 2;
}

function countHanging(touches: Tracing['touches']): number {
  let count = 0;
  for (const passes of touches) if (passes.some((ring, i) => passes.indexOf(ring) < i)) count++;
  return count;
}

function holeTypeOf({ rings: all, touches }: Tracing): Measures['holeType'] {
  const areas = all.map(areaOf);
  const touchesOutside = (hole: number): boolean =>
    touches.some((rings) => rings.includes(hole) && rings.some((ring) => areas[ring] > 0));
  const kinds = areas.reduce((mask, area, ring) => (area > 0 ? mask : mask | (touchesOutside(ring) ? 2 : 1)), 0);
  return HOLE_TYPES[kinds];
}

/** `courses` are those of the tracing's rings. */
export function measureTracing(tracing: Tracing, courses: readonly (readonly number[])[]): Measures {
  const { rings, touches, matchedEdges, matchedVertices } = tracing;
  const outerCourses: (readonly number[])[] = [];
  /** A corner that turns inward is never on the hull. */
  const outwardCorners: ExactPoint[] = [];
  let area = 0;
  let holeArea = 0;
  let outerVertices = 0;
  for (let i = 0; i < rings.length; i++) {
    const own = areaOf(rings[i]);
    area += own;
    if (own <= 0) {
      holeArea -= own;
      continue;
    }
    outerCourses.push(courses[i]);
    outerVertices += rings[i].length;
    for (let j = 0; j < rings[i].length; j++) if (turnAt(courses[i], j) < 4) outwardCorners.push(rings[i][j]);
  }
  const holes = rings.length - outerCourses.length;
  const hull = convexHull(outwardCorners);
  let edges = 0;
  let perimeter = 0;
  let longest = 0;
  let shortest = courses[0][0];
  for (const course of courses) {
    for (let i = 0; i < course.length; i += 2) {
      edges++;
      perimeter += course[i];
      longest = Math.max(longest, course[i]);
      shortest = Math.min(shortest, course[i]);
    }
  }
  let { x: left, x: right, y: top, y: bottom } = hull[0];
  for (const { x, y } of hull) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return {
    outlineVertices: edges,
    outerVertices,
    perimeter: toNumber(perimeter),
    hangingPieces: countHanging(touches),
    holes,
    holeVertices: edges - outerVertices,
    holeArea,
    holeType: holes === 0 ? 'none' : holeTypeOf(tracing),
    longestEdge: toNumber(longest),
    shortestEdge: toNumber(shortest),
    matchedEdges,
    rangeX: toNumber(right - left),
    rangeY: toNumber(bottom - top),
    convexity: Math.min(1, area / areaOf(hull)),
    matchedVertices,
    symmetry: mirrorAxes(rings, outerCourses),
  };
}

export function measureFigure(tans: readonly Tan[]): Measures {
  const tracing = traceOutline(tans);
  return measureTracing(tracing, coursesOf(tracing.rings));
}
