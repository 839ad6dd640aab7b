// What can be made of whole rings: hulls, offsets and the gaps between them.

import { add, boxAround, cross, distanceToSegment, dot, norm, type Point, scale, subtract } from './point.ts';
import { encloses, type Ring, side, sidesOf, signedArea } from './polygon.ts';

/** The convex hull, positively oriented. */
export function hullOf(points: readonly Point[]): Ring {
  const sorted = points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
  const chain = (ordered: readonly Point[]): Point[] => {
    const kept: Point[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && side(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return [...chain(sorted), ...chain(sorted.toReversed())];
}

/** Where the line through `a` and `b` meets the one through `c` and `d`. */
export function meetingOf(a: Point, b: Point, c: Point, d: Point): Point {
  const [first, second] = [subtract(b, a), subtract(d, c)];
  return add(a, scale(first, cross(subtract(c, a), second) / cross(first, second)));
}

/** A convex ring with its sides dropped, those that add least area first, until `corners` remain. Tips grow back. */
export function circumscribed(convex: Ring, corners: number): Ring | undefined {
  let ring = convex;
  while (ring.length > corners) {
    let best: { readonly index: number; readonly tip: Point; readonly added: number } | undefined;
    for (let i = 0; i < ring.length; i++) {
      const [a, b, c, d] = [ring.length - 1, 0, 1, 2].map((step) => ring[(i + step) % ring.length]);
      if (!(cross(subtract(b, a), subtract(d, c)) > 0)) continue;
      const tip = meetingOf(a, b, c, d);
      const added = signedArea([b, tip, c]);
      if (!best || added < best.added) best = { index: i, tip, added };
    }
    if (!best) return undefined;
    ring = ring.with(best.index, best.tip).toSpliced((best.index + 1) % ring.length, 1);
  }
  return ring.length === corners ? ring : undefined;
}

/** The unit vector that points away from the filled side of an edge. */
export function outwardOf(from: Point, to: Point): Point {
  const way = subtract(to, from);
  return scale([way[1], -way[0]], 1 / norm(way));
}

/** A mitre is cut off here, where the corner is much sharper than a tan's. */
const LEAST_MITRE = 0.2;

/** The oriented ring with every side moved outward by `by`. */
export function grown(ring: Ring, by: number): Ring {
  const normals = sidesOf(ring).map(([from, to]) => outwardOf(from, to));
  return ring.map((corner, i) => {
    const [before, after] = [normals[(i + ring.length - 1) % ring.length], normals[i]];
    return add(corner, scale(add(before, after), by / Math.max(LEAST_MITRE, 1 + dot(before, after))));
  });
}

/** The least distance between two rings that do not cross. */
export function gapBetween(first: Ring, second: Ring): number {
  let least = Infinity;
  for (const [corners, ring] of [
    [first, second],
    [second, first],
  ]) {
    for (const [from, to] of sidesOf(ring)) {
      for (const corner of corners) least = Math.min(least, distanceToSegment(corner, from, to));
    }
  }
  return least;
}

/** The points of a square grid that lie in a ring. */
export function placesIn(ring: Ring, step: number): Point[] {
  const [{ left, top, width, height }, sides] = [boxAround(ring), sidesOf(ring)];
  const places: Point[] = [];
  for (let y = top + step / 2; y < top + height; y += step)
    for (let x = left + step / 2; x < left + width; x += step) if (encloses(sides, [x, y])) places.push([x, y]);
  return places;
}
