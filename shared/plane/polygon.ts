import { distance, type Point } from './point.ts';

/** A closed polygon that does not repeat its first point. Filled rings have positive area, holes negative. */
export type Ring = readonly Point[];
export type Segment = readonly [Point, Point];

export function sidesOf(ring: Ring): Segment[] {
  return ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
}

export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += side(ring[0], ring[i - 1], ring[i]);
  return twice / 2;
}

export function totalArea(rings: readonly Ring[]): number {
  return rings.reduce((sum, ring) => sum + signedArea(ring), 0);
}

export function perimeter(ring: Ring): number {
  return ring.reduce((sum, point, i) => sum + distance(point, ring[(i + 1) % ring.length]), 0);
}

export function positivelyOriented(ring: Ring): Ring {
  return signedArea(ring) < 0 ? ring.toReversed() : ring;
}

export function meanPoint(points: readonly Point[]): Point {
  let [x, y] = [0, 0];
  for (const point of points) {
    x += point[0];
    y += point[1];
  }
  return [x / points.length, y / points.length];
}

/** Positive when `p` lies on the filled side of an edge from `a` to `b`. */
export function side(a: Point, b: Point, p: Point): number {
  return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
}

/** Under the even-odd rule. */
export function encloses(sides: readonly Segment[], [x, y]: Point): boolean {
  let inside = false;
  for (const [p, q] of sides) {
    if (p[1] > y !== q[1] > y && x < p[0] + ((y - p[1]) * (q[0] - p[0])) / (q[1] - p[1])) inside = !inside;
  }
  return inside;
}

/** Clipping is the inner loop of fitting, so it works in these, as x and y by turns. */
let [clipped, spare] = [new Float64Array(256), new Float64Array(256)];

/** The area of the part of `ring` inside a convex, positively oriented `window`, with the ring's own sign. */
function clippedArea(ring: Ring, window: Ring): number {
  let size = 2 * ring.length;
  if (clipped.length < size) clipped = new Float64Array(size);
  for (let i = 0; i < ring.length; i++) {
    clipped[2 * i] = ring[i][0];
    clipped[2 * i + 1] = ring[i][1];
  }
  for (let corner = 0; corner < window.length && size > 0; corner++) {
    if (spare.length < 2 * size) spare = new Float64Array(4 * size);
    const from = clipped;
    const to = spare;
    const a = window[corner];
    const b = window[(corner + 1) % window.length];
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    let kept = 0;
    let x = from[size - 2];
    let y = from[size - 1];
    let depth = dx * (y - a[1]) - dy * (x - a[0]);
    for (let i = 0; i < size; i += 2) {
      const nextDepth = dx * (from[i + 1] - a[1]) - dy * (from[i] - a[0]);
      if (depth < 0 !== nextDepth < 0) {
        const t = depth / (depth - nextDepth);
        to[kept++] = x + t * (from[i] - x);
        to[kept++] = y + t * (from[i + 1] - y);
      }
      x = from[i];
      y = from[i + 1];
      depth = nextDepth;
      if (depth < 0) continue;
      to[kept++] = x;
      to[kept++] = y;
    }
    clipped = to;
    spare = from;
    size = kept;
  }
  const points = clipped;
  let twice = 0;
  for (let i = 4; i < size; i += 2) {
    twice +=
      (points[i - 2] - points[0]) * (points[i + 1] - points[1]) - (points[i - 1] - points[1]) * (points[i] - points[0]);
  }
  return twice / 2;
}

/** The area that oriented `rings` share with a convex, positively oriented `window`. */
export function sharedArea(rings: readonly Ring[], window: Ring): number {
  let area = 0;
  for (const ring of rings) area += clippedArea(ring, window);
  return area;
}

export const totalPerimeter = (rings: readonly Ring[]): number => rings.reduce((sum, ring) => sum + perimeter(ring), 0);
