import { convexParts } from '../../plane/convex-parts.ts';
import { type Ring, sharedArea, totalArea } from '../../plane/polygon.ts';

/** Uncovered, overhanging and doubly covered area, as a share of the target's. */
export function misfitOf(target: readonly Ring[], pieces: readonly Ring[]): number {
  const area = totalArea(target);
  let missed = area + totalArea(pieces);
  pieces.forEach((piece, i) => {
    for (const part of convexParts(piece))
      missed += 2 * (sharedArea(pieces.slice(0, i), part) - sharedArea(target, part));
  });
  return Math.max(0, missed / area);
}
