import { between, boxAround, centreOf, cross, distance, dot, type Point, subtract } from '../../plane/point.ts';
import { type Ring, signedArea } from '../../plane/polygon.ts';
import type { Region } from '../solver/region.ts';

/** The signed area that a disc about the origin shares with the triangle from the origin to `p` and `q`. */
function discShare(p: Point, q: Point, radius: number): number {
  const sector = (a: Point, b: Point): number => (radius ** 2 * Math.atan2(cross(a, b), dot(a, b))) / 2;
  const way = subtract(q, p);
  const nearest = -dot(p, way) / dot(way, way);
  const half = Math.sqrt(Math.max(0, nearest ** 2 - (dot(p, p) - radius ** 2) / dot(way, way)));
  const [enter, leave] = [Math.max(0, nearest - half), Math.min(1, nearest + half)];
  if (enter >= leave) return sector(p, q);
  const [a, b] = [between(p, q, enter), between(p, q, leave)];
  return (enter > 0 ? sector(p, a) : 0) + cross(a, b) / 2 + (leave < 1 ? sector(b, q) : 0);
}

/** Whether a circle round the piece holds less of the region than the piece needs. */
export function circleRulesOut({ edges, tolerance }: Region, piece: Ring): boolean {
  const centre = centreOf(boxAround(piece));
  const radius = Math.max(...piece.map((vertex) => distance(vertex, centre)));
  const held = edges.reduce(
    (sum, { from, to }) => sum + discShare(subtract(from, centre), subtract(to, centre), radius),
    0,
  );
  return held < signedArea(piece) - 16 * tolerance;
}
