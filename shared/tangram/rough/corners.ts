// Corners are found where two walls nearly meet, so gaps, slivers and clipped tips do no harm.
import { add, cross, dot, type Point, rotate, scale, subtract } from '../../plane/point.ts';
import type { Edge } from '../solver/region.ts';

export interface Corner {
  readonly at: Point;
  readonly arriving: Edge;
  readonly leaving: Edge;
  readonly angle: number;
  /** Places just inside it. It is open while all of them are uncovered parts of the figure. */
  readonly probes: readonly Point[];
  /** Lower for a corner that is surer and has fewer ways to be filled. */
  readonly rank: number;
}

/** How far short of the corner a wall may stop, and how far beyond it it must run. */
const [REACH, LEAST_RUN] = [0.3, 0.15];
const [SHARPEST, WIDEST] = [0.6, 2.75];

export function cornerBetween(arriving: Edge, leaving: Edge): Corner | undefined {
  const [inward, outward]: Point[] = [
    [arriving.ux, arriving.uy],
    [leaving.ux, leaving.uy],
  ];
  const sine = cross(inward, outward);
  const angle = Math.PI - Math.atan2(sine, dot(inward, outward));
  if (angle < SHARPEST || angle > WIDEST) return undefined;
  const offset = subtract(leaving.from, arriving.from);
  const back = cross(offset, outward) / sine;
  const start = cross(offset, inward) / sine;
  const ahead = leaving.length - start;
  if (back < LEAST_RUN || back > arriving.length + REACH || start < -REACH || ahead < LEAST_RUN) return undefined;
  const at = add(arriving.from, scale(inward, back));
  const probes = [0.3, angle / 2, angle - 0.3].map((turn) => add(at, scale(rotate(outward, turn), 0.6)));
  const shorter = Math.min(back, ahead);
  return { at, arriving, leaving, angle, probes, rank: angle + (shorter < 0.6 ? 1.5 : 0) + 0.05 * (back + ahead) };
}

export function cornersAmong(walls: readonly Edge[], others: readonly Edge[]): Corner[] {
  return walls.flatMap((wall) => others.flatMap((other) => cornerBetween(wall, other) ?? []));
}
