// A step that magnifies rounding does so however it is spelled out, and with one tool it comes after many others.
import { cross, distance, norm, type Point, subtract } from '../../../../plane/point.ts';
import { directionOf } from '../../../kernel/measure.ts';
import { type GeoObject, isPoint, isStraight } from '../../../kernel/objects.ts';
import { quarterTurn, unit } from '../../../kernel/vector.ts';
import { type Made, placeIn } from '../made.ts';

const HARMLESS = 6;
const MOVES_PER_DOUBLING = 5;
/** Below this sine, curves touch. Their point is then found as a foot, which is sound. */
const TOUCHING = 1e-7;

function headingAt(curve: GeoObject, place: Point): Point {
  if (isStraight(curve)) return directionOf(curve);
  return isPoint(curve) ? [1, 0] : quarterTurn(unit(subtract(place, curve.center)));
}

function magnificationOf(made: Made, isOwnStep: boolean): number {
  const { object, tool, inputs } = made;
  if (!isPoint(object)) {
    const isByTwoPoints = isOwnStep && (tool === 'line' || tool === 'perpendicular-bisector');
    return isByTwoPoints ? 1 / distance(placeIn(inputs[0]), placeIn(inputs[1])) : 1;
  }
  const place = placeIn(made);
  if (!isOwnStep || tool !== 'intersection') return norm(place);
  const sine = Math.abs(cross(headingAt(inputs[0].object, place), headingAt(inputs[1].object, place)));
  return Math.max(norm(place), sine < TOUCHING ? 1 : 1 / sine);
}

/** How many moves it is worth to do without a far point, a flat crossing or a short base. */
export const frailtyOf = (made: Made, isOwnStep: boolean): number =>
  MOVES_PER_DOUBLING * Math.log2(Math.max(1, magnificationOf(made, isOwnStep) / HARMLESS));
