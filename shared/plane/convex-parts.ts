import earcut from 'earcut';
import { positivelyOriented, type Ring, side, signedArea } from './polygon.ts';

/** For a simple, positively oriented ring. */
export function isConvex(ring: Ring): boolean {
  return ring.every((point, i) => side(point, ring[(i + 1) % ring.length], ring[(i + 2) % ring.length]) >= 0);
}

/** A simple, positively oriented ring as convex ones: itself, or else triangles. */
export function convexParts(ring: Ring): Ring[] {
  if (isConvex(ring)) return [ring];
  const corners = earcut(ring.flat());
  return corners
    .flatMap((_, i) => (i % 3 === 0 ? [positivelyOriented(corners.slice(i, i + 3).map((corner) => ring[corner]))] : []))
    .filter((triangle) => signedArea(triangle) > 1e-9 * signedArea(ring));
}
