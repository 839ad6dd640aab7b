import { type Ring, sharedArea, totalArea } from '../../plane/polygon.ts';

/** Uncovered, overhanging and doubly covered area, as a share of the target's. The pieces are convex. */
export function misfitOf(target: readonly Ring[], pieces: readonly Ring[]): number {
  const area = totalArea(target);
  let missed = area + totalArea(pieces);
  pieces.forEach((piece, i) => {
    missed += 2 * (sharedArea(pieces.slice(0, i), piece) - sharedArea(target, piece));
  });
  return Math.max(0, missed / area);
}
