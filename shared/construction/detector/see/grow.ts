import { PackedCurve, ROUND } from '../../kernel/packed.ts';
import { LeastSquares, type Triple } from './least-squares.ts';
import type { Edgel } from './maps.ts';

/** Each round looks this far from the seed, and accepts edgels this near the curve fitted so far. */
const ROUNDS = [
  [4, 1],
  [7, 0.8],
  [11, 0.6],
  [17, 0.6],
  [26, 0.6],
  [40, 0.6],
  [60, 0.6],
  [90, 0.6],
  [135, 0.6],
  [200, 0.6],
  [400, 0.5],
  [400, 0.3],
];
const SAME_HEADING = Math.cos(0.25);
/** A normal that is off by a radian counts like a place that is off by the root of this many pixels. */
const NORMAL_WEIGHT = 4;
const LARGEST_RADIUS = 600;

export function liesOn(curve: PackedCurve, { x, y, nx, ny }: Edgel, tolerance: number): boolean {
  if (Math.abs(curve.offset(x, y)) > tolerance) return false;
  const agreement =
    curve.kind === ROUND ? (nx * (x - curve.u) + ny * (y - curve.v)) / curve.w : nx * curve.u + ny * curve.v;
  return Math.abs(agreement) > SAME_HEADING;
}

/** With s along the seed and t across it, t = a(s² + t²)/2 + bs + c is any circle near the seed, or a line if a = 0. */
function curveOf({ x, y, nx, ny }: Edgel, [a, b, c]: Triple): PackedCurve {
  const [tx, ty] = [-ny, nx];
  if (Math.abs(a) < 1e-7) return new PackedCurve().line(x + c * nx, y + c * ny, nx - b * tx, ny - b * ty);
  const radius = Math.sqrt(Math.max(0, b * b + 1 - 2 * a * c)) / Math.abs(a);
  return new PackedCurve().circle(x + (nx - b * tx) / a, y + (ny - b * ty) / a, radius);
}

/** Follows the curve through `seed` outward, fitting it anew to each wider ring of edgels. */
export function growCurve(seed: Edgel, edgels: readonly Edgel[], mayBend: boolean): PackedCurve | undefined {
  let curve = curveOf(seed, [0, 0, 0]);
  const bend = mayBend ? 1 : 0;
  for (const [reach, tolerance] of ROUNDS) {
    const fit = new LeastSquares();
    for (const edgel of edgels) {
      const dx = edgel.x - seed.x;
      const dy = edgel.y - seed.y;
      if (dx * dx + dy * dy > reach * reach || !liesOn(curve, edgel, tolerance)) continue;
      const s = dy * seed.nx - dx * seed.ny;
      const t = dx * seed.nx + dy * seed.ny;
      const normalS = edgel.ny * seed.nx - edgel.nx * seed.ny;
      const normalT = edgel.nx * seed.nx + edgel.ny * seed.ny;
      fit.add((bend * (s * s + t * t)) / 2, s, 1, t);
      fit.add(bend * (s * normalT - t * normalS), normalT, 0, -normalS, NORMAL_WEIGHT);
    }
    if (fit.rows === 0) return undefined;
    // Too few edgels say nothing of the bend, and a wild guess would lose the trail.
    fit.add(1, 0, 0, 0, 30);
    curve = curveOf(seed, fit.solve());
  }
  return mayBend && (curve.kind !== ROUND || curve.w > LARGEST_RADIUS) ? undefined : curve;
}
