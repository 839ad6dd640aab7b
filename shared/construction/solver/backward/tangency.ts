// A circle that touches three others meets each on the line from their radical centre to the pole of an axis of
// similitude (Gergonne). Points count as circles of no size, and lines as circles of no bend.
import { gap } from '../../kernel/measure.ts';
import { isPoint, isStraight, pointAt } from '../../kernel/objects.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import { bisector, inverse, line, perpendicular, pole, type Round, radicalAxis, similitudeCentres } from './macros.ts';
import { atHand, crossing, crossings, type Made, type Maybe, placeIn } from './made.ts';

/** In a figure that is supposed drawn, every centre is at hand. */
export const roundOf = (circle: Made): Round & { readonly centre: Made } => ({
  circle,
  centre: atHand(pointAt(placeIn(circle))),
});

function similitudeWith(circle: Made, other: Made): Maybe[] {
  if (isPoint(other.object)) return [other];
  if (isStraight(other.object)) return crossings(perpendicular(other, roundOf(circle).centre), circle);
  return similitudeCentres(roundOf(circle), roundOf(other));
}

function radicalWith(circle: Made, other: Made): Maybe {
  if (isStraight(other.object)) return other;
  return isPoint(other.object)
    ? bisector(other, inverse(other, roundOf(circle)))
    : radicalAxis(roundOf(circle), roundOf(other));
}

function leadingTo(touch: Made, circle: Made, centre: Maybe, axis: Maybe, ...through: readonly Maybe[]): Maybe[] {
  const itsPole = pole(axis, roundOf(circle));
  const leading = line(centre, itsPole);
  return leading && gap(leading.object, placeIn(touch)) < PLANNING.match ? [...through, axis, itsPole, centre] : [];
}

/** What leads to the point `touch` of `circle`, if a circle touches it there and touches the two others too. */
export function waysToTouch(circle: Made, one: Made, other: Made, touch: Made): Maybe[] {
  const centre = crossing(radicalWith(circle, one), radicalWith(circle, other));
  return similitudeWith(circle, one).flatMap((p) =>
    similitudeWith(circle, other).flatMap((q) => leadingTo(touch, circle, centre, line(p, q), p, q)),
  );
}

/** The same for a circle with its centre on `diameter`, for which the third is the mirror image of `circle`. */
export function waysToTouchAcross(circle: Made, other: Made, diameter: Made, touch: Made): Maybe[] {
  const centre = crossing(radicalWith(circle, other), diameter);
  return similitudeWith(circle, other).flatMap((p) => leadingTo(touch, circle, centre, perpendicular(diameter, p), p));
}
