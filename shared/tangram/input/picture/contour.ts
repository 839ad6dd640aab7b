import { contours } from 'd3-contour';
import type { Layer } from '../../../picture/raster.ts';
import { add, type Point } from '../../../plane/point.ts';
import { positivelyOriented, type Ring, signedArea } from '../../../plane/polygon.ts';
import { simplified } from '../../rough/straighten.ts';

/** In pixels: finer than tracing is accurate. */
const DETAIL = 0.15;

/** Where a layer passes one half: each patch as its outer ring and then its holes, oriented and shifted to `origin`. */
export function patchesOf({ width, height, values }: Layer, origin: Point): Ring[][] {
  const { coordinates } = contours()
    .size([width, height])
    .contour(values as unknown as number[], 0.5);
  return coordinates
    .map((rings) =>
      rings.map((ring, i) => {
        const points = positivelyOriented(
          simplified(
            ring.slice(1).map(([x, y]) => add(origin, [x, y])),
            DETAIL,
          ),
        );
        return i === 0 ? points : points.toReversed();
      }),
    )
    .filter(([outer]) => signedArea(outer) > 1)
    .map((rings) => rings.filter((ring) => Math.abs(signedArea(ring)) > 1));
}
