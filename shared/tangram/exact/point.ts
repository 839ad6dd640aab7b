import type { Point } from '../../plane/point.ts';
import { compareProducts, divideByRoot2, type Exact, toNumber } from './number.ts';

export interface ExactPoint {
  readonly x: Exact;
  readonly y: Exact;
}

export type ExactRing = readonly ExactPoint[];

export const plus = (p: ExactPoint, q: ExactPoint): ExactPoint => ({ x: p.x + q.x, y: p.y + q.y });
export const minus = (p: ExactPoint, q: ExactPoint): ExactPoint => ({ x: p.x - q.x, y: p.y - q.y });
export const samePoint = (p: ExactPoint, q: ExactPoint): boolean => p.x === q.x && p.y === q.y;
export const toPoint = (p: ExactPoint): Point => [toNumber(p.x), toNumber(p.y)];

/** The mirror image in the x axis. */
export const mirrored = (p: ExactPoint): ExactPoint => ({ x: p.x, y: 0 - p.y });

/**
 * Turns about the origin by `eighths` × 45°, from the x axis toward the y axis. An odd turn needs the whole
 * parts of x and y to be both even or both odd, which holds for every sum of tan edges.
 */
export function turned(point: ExactPoint, eighths: number): ExactPoint {
  let { x, y } = point;
  if (eighths & 1) [x, y] = [divideByRoot2(x - y), divideByRoot2(x + y)];
  if (eighths & 2) [x, y] = [0 - y, x];
  return eighths & 4 ? { x: 0 - x, y: 0 - y } : { x, y };
}

/** 1 when `p` lies on the filled side of an edge from `a` to `b`, -1 on the other, 0 on its line. */
export function orientation(a: ExactPoint, b: ExactPoint, p: ExactPoint): number {
  return compareProducts(b.x - a.x, p.y - a.y, b.y - a.y, p.x - a.x);
}

const DIRECTION_BY_SIGNS = [5, 6, 7, 4, -1, 0, 3, 2, 1];

/** The heading from `p` to `q` in eighths of a turn, or -1 if it is no multiple of 45°. */
export function direction(p: ExactPoint, q: ExactPoint): number {
  const dx = q.x - p.x;
  const dy = q.y - p.y;
  if (dx !== 0 && dy !== 0 && dx !== dy && dx + dy !== 0) return -1;
  return DIRECTION_BY_SIGNS[(dy > 0 ? 6 : dy < 0 ? 0 : 3) + (dx > 0 ? 2 : dx < 0 ? 0 : 1)];
}
