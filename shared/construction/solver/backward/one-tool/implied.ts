import { distance } from '../../../../plane/point.ts';
import { gap } from '../../../kernel/measure.ts';
import { type GeoObject, isPoint, placeOf } from '../../../kernel/objects.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';

/** The straightedge draws no circle, so a problem asks for the centre. This is the circle about it that touches three givens. */
export function impliedCircles(given: readonly GeoObject[], goal: readonly GeoObject[]): GeoObject[] {
  return goal.filter(isPoint).flatMap((point): GeoObject[] => {
    const center = placeOf(point);
    const radii = given.flatMap((object) =>
      object.type === 'circle'
        ? [gap(object, center), distance(object.center, center) + object.radius]
        : [gap(object, center)],
    );
    const radius = radii.find(
      (each) => each > PLANNING.match && radii.filter((other) => Math.abs(other - each) < PLANNING.match).length >= 3,
    );
    return radius ? [{ type: 'circle', center, radius }] : [];
  });
}
