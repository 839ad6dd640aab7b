import { between, type Point, rotate, subtract } from '../../plane/point.ts';
import { encloses, meanPoint, type Segment, sidesOf, signedArea } from '../../plane/polygon.ts';
import { silhouetteOf } from '../exact/outline.ts';
import { polygonOf, TAN_SET_AREA, type Tan } from '../exact/tan.ts';

/** A figure about its centre of area, with points spread over it that each stand for a share of that area. */
export interface Footprint {
  readonly sides: readonly Segment[];
  readonly samples: readonly { readonly at: Point; readonly share: number }[];
}

export function footprintOf(tans: readonly Tan[]): Footprint {
  const samples = tans.map(polygonOf).flatMap((polygon) => {
    const share = signedArea(polygon) / TAN_SET_AREA / polygon.length;
    return polygon.map((vertex) => ({ at: between(meanPoint(polygon), vertex, 0.55), share }));
  });
  const centre = samples.reduce<Point>(([x, y], { at, share }) => [x + at[0] * share, y + at[1] * share], [0, 0]);
  return {
    sides: silhouetteOf(tans).flatMap((ring) => sidesOf(ring.map((point) => subtract(point, centre)))),
    samples: samples.map(({ at, share }) => ({ at: subtract(at, centre), share })),
  };
}

/** The share of `a` that `b` covers, under the turn and mirror that suit it best. */
export function likeness(a: Footprint, b: Footprint): number {
  let best = 0;
  for (let i = 0; i < 16; i++) {
    let covered = 0;
    for (const { at, share } of a.samples) {
      if (encloses(b.sides, rotate(i < 8 ? at : [at[0], -at[1]], (i * Math.PI) / 4))) covered += share;
    }
    best = Math.max(best, covered);
  }
  return best;
}
