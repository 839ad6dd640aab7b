import { cross, distance } from '../../../plane/point.ts';
import { directionOf, gap } from '../../kernel/measure.ts';
import { type GeoObject, isPoint, isStraight, placeOf } from '../../kernel/objects.ts';
import { TOO_FINE } from '../../kernel/tolerance.ts';

const whole = (object: GeoObject): GeoObject => (isStraight(object) ? { ...object, type: 'line' } : object);

/** The lengths and sines that would be 0 if two objects coincided, touched or ran parallel. */
function clearancesOf(a: GeoObject, b: GeoObject): number[] {
  if (isPoint(a)) return [gap(whole(b), placeOf(a))];
  if (isPoint(b)) return [gap(whole(a), placeOf(b))];
  if (a.type === 'circle' && b.type === 'circle') {
    const apart = distance(a.center, b.center);
    return [apart, apart - a.radius - b.radius, apart - Math.abs(a.radius - b.radius)];
  }
  if (a.type === 'circle') return [gap(whole(b), a.center) - a.radius];
  return b.type === 'circle' ? clearancesOf(b, a) : [cross(directionOf(a), directionOf(b)), gap(whole(b), a.a)];
}

const sizeOf = (object: GeoObject): number =>
  isPoint(object) ? 1 : object.type === 'circle' ? object.radius : distance(object.a, object.b);

/** Whether a figure in the unit disc has a detail so fine that doubles could lose a crossing, or take two for one. */
export const isTooFine = (objects: readonly GeoObject[]): boolean =>
  objects.some(
    (a, i) =>
      sizeOf(a) < TOO_FINE.most ||
      objects
        .slice(0, i)
        .flatMap((b) => clearancesOf(a, b).map(Math.abs))
        .some((clearance) => clearance > TOO_FINE.least && clearance < TOO_FINE.most),
  );
