import { type Box, boxAround, extentOf, type Point } from './point.ts';
import type { Ring } from './polygon.ts';

export const rounded = (value: number): number => Number(value.toPrecision(7));

export function pathOf(rings: readonly Ring[]): string {
  return rings.map((ring) => `M${ring.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}Z`).join('');
}

export const viewBoxOf = (box: Box): string => [box.left, box.top, box.width, box.height].map(rounded).join(' ');

/** The map that centres `points` in a square from 0 to `size`, with `margin` to spare. */
export function fitInSquare(
  points: readonly Point[],
  size: number,
  margin: number,
  span = extentOf(points),
): (point: Point) => Point {
  const { left, top, width, height } = boxAround(points);
  const zoom = (size - 2 * margin) / (span || 1);
  return ([x, y]: Point): Point => [size / 2 + (x - left - width / 2) * zoom, size / 2 + (y - top - height / 2) * zoom];
}
