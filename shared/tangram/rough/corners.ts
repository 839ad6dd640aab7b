// Corners are found where two walls nearly meet, so gaps, slivers and clipped tips do no harm.
import { add, type Point, rotate, scale } from '../../plane/point.ts';
import type { Edge } from '../solver/region.ts';

export interface Corner {
  readonly at: Point;
  readonly arriving: Edge;
  readonly leaving: Edge;
  readonly angle: number;
  /** Places just inside it. It is open while all of them are uncovered parts of the figure. */
  readonly probes: readonly Point[];
  /** Both walls come right up to it. Between walls that stop short, a piece may reach through. */
  readonly isSure: boolean;
  /** Lower for a corner that is surer and has fewer ways to be filled. */
  readonly rank: number;
}

/** How far short of the corner a wall may stop, and how far beyond it it must run. */
const [REACH, LEAST_RUN] = [0.3, 0.15];
const SURE_REACH = 0.06;
const WIDEST = 2.75;

function cornerBetween(arriving: Edge, leaving: Edge, sharpest: number): Corner | undefined {
  // This runs for every pair of walls, so what rules most of them out comes first.
  const sine = arriving.ux * leaving.uy - arriving.uy * leaving.ux;
  if (sine <= 0) return undefined;
  const dx = leaving.from[0] - arriving.from[0];
  const dy = leaving.from[1] - arriving.from[1];
  const back = (dx * leaving.uy - dy * leaving.ux) / sine;
  const start = (dx * arriving.uy - dy * arriving.ux) / sine;
  const ahead = leaving.length - start;
  if (back < LEAST_RUN || back > arriving.length + REACH || start < -REACH || ahead < LEAST_RUN) return undefined;
  const angle = Math.PI - Math.atan2(sine, arriving.ux * leaving.ux + arriving.uy * leaving.uy);
  if (angle < sharpest || angle > WIDEST) return undefined;
  const at = add(arriving.from, scale([arriving.ux, arriving.uy], back));
  const outward: Point = [leaving.ux, leaving.uy];
  const inset = Math.min(0.3, angle / 2.5);
  const probes = [inset, angle / 2, angle - inset].map((turn) => add(at, scale(rotate(outward, turn), 0.6)));
  const shorter = Math.min(back, ahead);
  const isSure = back < arriving.length + SURE_REACH && start > -SURE_REACH && shorter > 0.3;
  return {
    at,
    arriving,
    leaving,
    angle,
    probes,
    isSure,
    rank: angle + (shorter < 0.6 ? 1.5 : 0) + 0.05 * (back + ahead),
  };
}

export function cornersAmong(walls: readonly Edge[], others: readonly Edge[], sharpest: number): Corner[] {
  const corners: Corner[] = [];
  for (const wall of walls) {
    for (const other of others) {
      const corner = cornerBetween(wall, other, sharpest);
      if (corner) corners.push(corner);
    }
  }
  return corners;
}
