// Cheap tests that show a region cannot be covered, before any piece is tried in it.
import { signedArea } from '../../plane/polygon.ts';
import type { PieceSet } from './pieces.ts';
import { type Region, ringsOf } from './region.ts';

/** Errors add up along an edge or round a patch, so sums get this many tolerances. */
const SUM_SLACK = 16;
/** With more ways to pick pieces than this, trying them costs more than it saves. */
const MAX_SUBSETS = 256;
/** Straight and reflex angles are no corners; nothing but rounding comes this close to straight. */
export const WIDEST_CORNER = Math.PI - 1e-3;

/** How far the angle at the end of edge `arriving` may be off: short edges give their direction less precisely. */
export function angleSlack({ edges, next, tolerance }: Region, arriving: number): number {
  return (4 * tolerance) / Math.min(1, edges[arriving].length, edges[next[arriving]].length);
}

function hasSumNear(sums: readonly number[], value: number, tolerance: number): boolean {
  let low = 0;
  let high = sums.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sums[middle] < value - tolerance) low = middle + 1;
    else high = middle;
  }
  return low < sums.length && sums[low] <= value + tolerance;
}

export function hasCornerTooSharp(region: Region, pieces: PieceSet): boolean {
  return region.angles.some((angle, i) => angle < pieces.sharpestAngle - angleSlack(region, i));
}

/** An edge between two corners is made of whole piece edges. */
export function hasImpossibleEdge({ edges, next, angles, tolerance }: Region, { edgeSums }: PieceSet): boolean {
  return (
    edgeSums !== undefined &&
    angles.some(
      (angle, i) =>
        angle < WIDEST_CORNER &&
        angles[next[i]] < WIDEST_CORNER &&
        !hasSumNear(edgeSums, edges[next[i]].length, SUM_SLACK * tolerance),
    )
  );
}

/** Each separate patch is made of whole pieces. `left` counts the unused pieces of each shape. */
export function hasImpossiblePatch(region: Region, { shapes }: PieceSet, left: readonly number[]): boolean {
  if (left.reduce((ways, count) => ways * (count + 1), 1) > MAX_SUBSETS) return false;
  const areas = ringsOf(region).map(signedArea);
  if (areas.length < 2 || areas.some((area) => area < 0)) return false;
  const slack = SUM_SLACK * region.tolerance;
  const canMake = (area: number, shape: number): boolean => {
    if (area <= slack || shape === shapes.length) return Math.abs(area) <= slack;
    for (let used = left[shape]; used >= 0; used--)
      if (canMake(area - used * shapes[shape].area, shape + 1)) return true;
    return false;
  };
  return !areas.every((area) => canMake(area, 0));
}
