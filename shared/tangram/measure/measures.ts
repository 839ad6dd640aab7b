import { convexHull } from '../exact/hull.ts';
import { approximately, toNumber } from '../exact/number.ts';
import { type Tracing, traceOutline } from '../exact/outline.ts';
import type { ExactRing } from '../exact/point.ts';
import type { Tan } from '../exact/tan.ts';
import { courseOf, mirrorAxes } from './shape.ts';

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

function holeTypeOf({ touches }: Tracing, areas: readonly number[]): Measures['holeType'] {
  const touchesOutside = (hole: number): boolean =>
    touches.some((rings) => rings.includes(hole) && rings.some((ring) => areas[ring] > 0));
  const kinds = areas.reduce((mask, area, ring) => (area > 0 ? mask : mask | (touchesOutside(ring) ? 2 : 1)), 0);
  return HOLE_TYPES[kinds];
}

/** `courses` are those of the tracing's rings. */
export function measureTracing(tracing: Tracing, courses: readonly (readonly number[])[]): Measures {
  const { rings, touches, matchedEdges, matchedVertices } = tracing;
  const areas = rings.map(areaOf);
  const outer = rings.filter((_, i) => areas[i] > 0);
  const outerPoints = outer.length === 1 ? outer[0] : outer.flat();
  const hull = convexHull(outerPoints);
  let [edges, perimeter, longest, shortest] = [0, 0, 0, Infinity];
  for (const course of courses) {
    for (let i = 0; i < course.length; i += 2) {
      edges++;
      perimeter += course[i];
      longest = Math.max(longest, course[i]);
      shortest = Math.min(shortest, course[i]);
    }
  }
  let [left, right, top, bottom] = [hull[0].x, hull[0].x, hull[0].y, hull[0].y];
  for (const { x, y } of hull) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return {
    outlineVertices: edges,
    outerVertices: outerPoints.length,
    perimeter: toNumber(perimeter),
    hangingPieces: touches.filter((passes) => passes.some((ring, i) => passes.indexOf(ring) < i)).length,
    holes: rings.length - outer.length,
    holeVertices: edges - outerPoints.length,
    holeArea: areas.reduce((sum, area) => sum + Math.max(0, -area), 0),
    holeType: holeTypeOf(tracing, areas),
    longestEdge: toNumber(longest),
    shortestEdge: toNumber(shortest),
    matchedEdges,
    rangeX: toNumber(right - left),
    rangeY: toNumber(bottom - top),
    convexity: Math.min(1, areas.reduce((sum, area) => sum + area, 0) / areaOf(hull)),
    matchedVertices,
    symmetry: mirrorAxes(
      rings,
      courses.filter((_, i) => areas[i] > 0),
    ),
  };
}

export function measureFigure(tans: readonly Tan[]): Measures {
  const tracing = traceOutline(tans);
  return measureTracing(tracing, tracing.rings.map(courseOf));
}
