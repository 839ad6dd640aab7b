import { distance } from '../../plane/point.ts';
import { convexHull } from '../exact/hull.ts';
import { approximately } from '../exact/number.ts';
import { silhouetteOf } from '../exact/outline.ts';
import { toPoint } from '../exact/point.ts';
import { type Tan, turnedTan, verticesOf } from '../exact/tan.ts';

function mirrorsUpright(tans: readonly Tan[]): boolean {
  const points = silhouetteOf(tans).flat();
  const twiceAxis = (2 * points.reduce((sum, [x]) => sum + x, 0)) / points.length;
  return points.every(([x, y]) => points.some((other) => distance(other, [twiceAxis - x, y]) < 1e-6));
}

/** How well a figure stands: tall on a wide base, and best of all with an upright mirror line. */
function stance(tans: readonly Tan[]): number {
  const hull = convexHull(tans.flatMap(verticesOf));
  const floor = Math.max(...hull.map(({ y }) => y));
  const feet = hull.filter(({ y }) => y === floor).map(({ x }) => x);
  const base = approximately(Math.max(...feet) - Math.min(...feet));
  const height = approximately(floor) - Math.min(...hull.map((point) => toPoint(point)[1]));
  return Math.min(base, 3) + 0.3 * height + (mirrorsUpright(tans) ? 10 : 0);
}

/** A generated figure turned so that it stands, which makes it far easier to see a thing in. */
export function standing(tans: readonly Tan[]): readonly Tan[] {
  return Array.from({ length: 8 }, (_, turn) => tans.map((tan) => turnedTan(tan, turn)))
    .map((turnedTans) => ({ turnedTans, score: stance(turnedTans) }))
    .reduce((best, other) => (other.score > best.score + 1e-6 ? other : best)).turnedTans;
}
