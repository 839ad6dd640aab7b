import { distance, type Point } from '../../plane/point.ts';
import { meanPoint } from '../../plane/polygon.ts';
import { gap } from './measure.ts';
import { type GeoObject, isStraight, placeOf } from './objects.ts';

export interface Disc {
  readonly centre: Point;
  readonly radius: number;
}

const ONE_PLACE = 1e-14;
const MISSED_BY_ROUNDING = 1e-6;

/** A disc round what matters among some objects. Lines count only by their nearest part. */
export function discAround(objects: readonly GeoObject[]): Disc {
  const marks = objects.flatMap((object): Point[] => {
    if (object.type === 'point') return [placeOf(object)];
    if (object.type === 'circle') return [object.center];
    return object.type === 'segment' ? [object.a, object.b] : object.type === 'ray' ? [object.a] : [];
  });
  const ends = objects.filter(isStraight).flatMap(({ a, b }) => [a, b]);
  const anchors = marks.length > 0 ? marks : ends;
  const centre = meanPoint(anchors);
  const reach = (points: readonly Point[]): number => Math.max(0, ...points.map((point) => distance(point, centre)));
  const radius = Math.max(
    reach(anchors),
    ...objects.map((object) =>
      object.type === 'circle' ? distance(object.center, centre) + object.radius : gap(object, centre),
    ),
  );
  // Rays and lines through one point have no size of their own, only the rounding by which they miss it.
  const hasSize =
    reach(anchors) > ONE_PLACE * (Math.hypot(...centre) + reach(ends)) || radius > MISSED_BY_ROUNDING * reach(ends);
  return { centre, radius: hasSize && radius > 0 ? radius : reach(ends) || 1 };
}
