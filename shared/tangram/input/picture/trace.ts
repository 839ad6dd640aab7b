import { contours } from 'd3-contour';
import { type Layer, type Raster, shrinkFactor } from '../../../picture/raster.ts';
import type { Point } from '../../../plane/point.ts';
import { perimeter, positivelyOriented, type Ring, signedArea, totalArea } from '../../../plane/polygon.ts';
import { TAN_SET_AREA } from '../../exact/tan.ts';
import { simplified } from '../../rough/straighten.ts';
import { inkOf, noSilhouette, spread } from './ink.ts';

/** Pictures are traced at no more than this many pixels on the longer side. */
export const TRACING_SIZE = 384;
/** The smallest tan is a sixteenth of the figure; anything well under that is a speck or a letter. */
const [SMALLEST_PART, SMALLEST_HOLE] = [0.02, 0.004];
/** The widths of seams to close, in turn, as a share of the figure's unit. */
const SEAMS = [0.06, 0.16, 0.3];
const MAX_PARTS = 12;
/** Seven separate tans have a perimeter of 48 units. */
const MAX_PERIMETER = 75;
/** Marching squares sorts holes into parts in quadratic time, so noise is refused before it. */
const MAX_EDGE_SHARE = 0.12;

/** Each part as its outer ring and then its holes. */
function partsOf({ width, height, values }: Layer): Ring[][] {
  let edges = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > 0.5 !== values[i - 1] > 0.5) edges++;
  if (edges > Math.max(1_000, MAX_EDGE_SHARE * values.length)) throw noSilhouette('it is all fine detail');
  const { coordinates } = contours()
    .size([width, height])
    .contour(values as unknown as number[], 0.5);
  return coordinates.map((rings) =>
    rings.map((ring, i) => {
      const points = positivelyOriented(ring.slice(1).map(([x, y]): Point => [x, y]));
      return i === 0 ? points : points.toReversed();
    }),
  );
}

function withoutSpecks(parts: readonly Ring[][]): Ring[][] {
  const total = totalArea(parts.map(([outer]) => outer));
  return parts
    .filter(([outer]) => signedArea(outer) > SMALLEST_PART * total)
    .map((rings) => rings.filter((ring) => Math.abs(signedArea(ring)) > SMALLEST_HOLE * total));
}

/** Readings of the silhouette in a picture, in its pixels: with no seams closed but the thinnest, then with wider ones. */
export function* silhouettesIn(picture: Raster): Generator<Ring[]> {
  const factor = shrinkFactor(picture, TRACING_SIZE);
  const ink = inkOf(picture, factor);
  const enclosed = totalArea(withoutSpecks(partsOf(ink)).map(([outer]) => outer));
  if (enclosed < 100) throw noSilhouette('it is blank, or the figure is too small or too faint');
  const unit = Math.sqrt(enclosed / TAN_SET_AREA);
  for (const [attempt, radius] of [...new Set(SEAMS.map((seam) => Math.round((seam * unit) / 2)))].entries()) {
    const parts = withoutSpecks(partsOf(radius > 0 ? spread(spread(ink, radius, 1), radius, -1) : ink));
    // A drawing in lines alone is mostly holes, which are its pieces.
    const isLineDrawing = totalArea(parts.flat()) < 0.35 * totalArea(parts.map(([outer]) => outer));
    const rings = parts
      .flatMap((part) => (isLineDrawing ? part.slice(0, 1) : part))
      .map((ring) => simplified(ring, 0.15))
      .filter((ring) => ring.length > 2);
    const isTangled =
      rings.length > MAX_PARTS || rings.reduce((sum, ring) => sum + perimeter(ring), 0) > MAX_PERIMETER * unit;
    if (attempt === 0 && isTangled) throw noSilhouette('its shapes are too many or too ragged for seven pieces');
    if (rings.length > 0 && !isTangled)
      yield rings.map((ring) => simplified(ring, 0.006 * unit).map(([x, y]): Point => [x * factor, y * factor]));
  }
}
