import { dot, type Point, subtract } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';
import { outwardOf } from '../../plane/rings.ts';

/** A corner of one piece that has to stay beyond a side of another. */
export interface Contact {
  readonly at: Point;
  readonly cornerOf: number;
  readonly sideOf: number;
  /** Out of that side. */
  readonly normal: Point;
  /** Negative where the pieces overlap. */
  readonly gap: number;
}

/** The side of a convex ring that the other lies furthest beyond. */
function partingSide(ring: Ring, other: Ring): { readonly from: Point; readonly normal: Point; readonly gap: number } {
  let best = { from: ring[0], normal: ring[0], gap: -Infinity };
  for (const [i, from] of ring.entries()) {
    const normal = outwardOf(from, ring[(i + 1) % ring.length]);
    let gap = Infinity;
    for (const corner of other)
      gap = Math.min(gap, (corner[0] - from[0]) * normal[0] + (corner[1] - from[1]) * normal[1]);
    if (gap > best.gap) best = { from, normal, gap };
  }
  return best;
}

/** What keeps pieces apart that are within `reach` of each other. Each piece is given as its convex parts. */
export function contactsAmong(pieces: readonly (readonly Ring[])[], reach: number): Contact[] {
  const parts = pieces.flatMap((rings, piece) => rings.map((ring) => ({ ring, piece })));
  return parts.flatMap((first, i) =>
    parts.slice(0, i).flatMap((second) => {
      if (first.piece === second.piece) return [];
      const [one, other] = [partingSide(first.ring, second.ring), partingSide(second.ring, first.ring)];
      const [{ from, normal }, wall, guest] = one.gap >= other.gap ? [one, first, second] : [other, second, first];
      return guest.ring
        .map((at) => ({ at, cornerOf: guest.piece, sideOf: wall.piece, normal, gap: dot(subtract(at, from), normal) }))
        .filter(({ gap }) => gap < reach);
    }),
  );
}
