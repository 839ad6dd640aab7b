import { between, distance, type Point } from './point.ts';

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

/** The part of `ring` inside a convex, positively oriented `window`. It keeps the ring's orientation. */
export function clipToConvex(ring: Ring, window: Ring): Ring {
  let kept = ring;
  for (const [a, b] of sidesOf(window)) {
    const next: Point[] = [];
    for (let i = 0; i < kept.length; i++) {
      const p = kept[i];
      const q = kept[(i + 1) % kept.length];
      const sideP = side(a, b, p);
      const sideQ = side(a, b, q);
      if (sideP >= 0) next.push(p);
      if (sideP < 0 !== sideQ < 0) next.push(between(p, q, sideP / (sideP - sideQ)));
    }
    kept = next;
  }
  return kept;
}

/** The area that oriented `rings` share with a convex, positively oriented `window`. */
export function sharedArea(rings: readonly Ring[], window: Ring): number {
  return totalArea(rings.map((ring) => clipToConvex(ring, window)));
}
