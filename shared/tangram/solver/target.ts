import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { boxAround, centreOf, cross, type Point } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';
import { evenOddBoundary } from './boundary.ts';
import type { PlacedPiece } from './pieces.ts';
import { type Region, regionOf } from './region.ts';

/** An outline scaled to the area of the pieces, with the maps between its coordinates and the caller's. */
export interface Target {
  readonly region: Region;
  readonly fromCaller: (point: Point) => Point;
  readonly toCaller: (point: Point) => Point;
}

export function checkOutline(outline: readonly Ring[]): void {
  if (outline.length === 0) throw new InputError('The outline is empty: give at least one ring of points.');
  if (outline.length > LIMITS.outlineRings) {
    throw new InputError(`The outline has ${outline.length} rings; the limit is ${LIMITS.outlineRings}.`, 'too-large');
  }
  const points = outline.reduce((sum, ring) => sum + ring.length, 0);
  if (points > LIMITS.outlinePoints) {
    throw new InputError(`The outline has ${points} points; the limit is ${LIMITS.outlinePoints}.`, 'too-large');
  }
  outline.forEach((ring, r) => {
    if (ring.length < 3) throw new InputError(`outline[${r}] has ${ring.length} of the 3 points that a ring needs.`);
    const bad = ring.findIndex(([x, y]) => !Number.isFinite(x) || !Number.isFinite(y));
    if (bad >= 0) throw new InputError(`outline[${r}][${bad}] is not a pair of finite numbers.`);
  });
}

const flat = (): InputError =>
  new InputError('The outline encloses no area: its points lie on one line, or its rings cancel each other.');

/** `precision` is how far points may be off, as a share of the outline's extent. */
export function targetOf(outline: readonly Ring[], area: number, precision: number): Target {
  const box = boxAround(outline.flat());
  const extent = Math.max(box.width, box.height);
  if (extent === 0) throw flat();
  if (!(extent < 1e300 && extent > 1e-300))
    throw new InputError('The outline must be between 1e-300 and 1e300 across.');
  const [x0, y0] = centreOf(box);
  const inUnitBox = ([x, y]: Point): Point => [(x - x0) / extent, (y - y0) / extent];
  // A small outline far from the origin has fewer digits to spare.
  const tolerance = Math.max(precision, (8 * Number.EPSILON * Math.max(Math.abs(x0), Math.abs(y0))) / extent);
  const boundary = evenOddBoundary(
    outline.map((ring) => ring.map(inUnitBox)),
    tolerance,
  );
  const enclosed = boundary.reduce((sum, [from, to]) => sum + cross(from, to), 0) / 2;
  if (!(enclosed > 0)) throw flat();

  const zoom = Math.sqrt(area / enclosed);
  const zoomed = new Map<Point, Point>(boundary.map(([p]) => [p, [p[0] * zoom, p[1] * zoom]]));
  const region = regionOf(
    boundary.map(([from, to]) => [zoomed.get(from) ?? from, zoomed.get(to) ?? to]),
    tolerance * zoom,
  );
  const unit = extent / zoom;
  return {
    region,
    fromCaller: ([x, y]: Point): Point => [(x - x0) / unit, (y - y0) / unit],
    toCaller: ([x, y]: Point): Point => [x0 + x * unit, y0 + y * unit],
  };
}

/** The region of an outline that is already clean and at the size of the pieces. */
export function boundaryRegion(outline: readonly Ring[], tolerance = 1e-7): Region {
  return regionOf(evenOddBoundary(outline, tolerance), tolerance);
}

export function forCaller({ toCaller }: Target, pieces: readonly PlacedPiece[]): PlacedPiece[] {
  return pieces.map(({ kind, vertices }) => ({ kind, vertices: vertices.map(toCaller) }));
}
