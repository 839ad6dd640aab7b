// Some constructions home in on a goal as Newton's method does: a point that is a millionth off gives a result that is
// right to twelve places. Their miss says nothing, but their derivatives do. In a true construction the result follows
// each of its points plainly, or not at all; in one that converges, it follows some point very slightly.

import { directionOf, missOf } from '../kernel/measure.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf, pointAt } from '../kernel/objects.ts';
import { ancestry, present, run, runPrecisely } from '../kernel/program.ts';
import type { Real } from '../kernel/real.ts';
import type { Step } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import { add, quarterTurn, scale, subtract, unit, type Vector } from '../kernel/vector.ts';

/** How far a point slides for a derivative, in a figure of about size 1: in doubles to sift, then precisely. */
const SLIDE = { rough: 1e-7, precise: 1e-40 };
/** Doubles can tell that a derivative is above this. */
const PLAIN = 4e-3;

export interface Slight {
  /** Up to this, a derivative is the rounding of the givens. */
  readonly least: number;
  /** Above this, it cannot have made the miss as small as it is. */
  readonly most: number;
}

function slid<N extends Real>(place: Vector<N>, curve: Curve<N>, by: number): GeoObject<N> {
  const way = isStraight(curve) ? directionOf(curve) : quarterTurn(unit(subtract(place, curve.center)));
  return pointAt(add(place, scale(way, by)));
}

/** Whether any object at `reached` follows one of the crossings under it only slightly, as that slides along its curves. */
export function converges(
  given: readonly GeoObject[],
  steps: readonly Step[],
  reached: readonly number[],
  tolerance: Tolerance,
  { least, most }: Slight,
): boolean {
  const scene = run(given, steps, tolerance);
  const objectAt = runPrecisely(given, steps, tolerance);
  const rateOf = (before?: GeoObject<Real>, after?: GeoObject<Real>): number =>
    before && after ? missOf(after, before) : 0;
  return steps.some(({ tool, args }, i) => {
    const index = given.length + i;
    const later = steps.slice(i + 1);
    const results = reached.filter((result) => result > index && ancestry(steps, [result], given.length).has(index));
    return (tool === 'intersection' ? args : []).some((parent) => {
      const [point, curve] = [scene[index], scene[parent]];
      if (!point || !curve || !isPoint(point) || !isCurve(curve)) return false;
      const moved = run([...scene.slice(0, index), slid(placeOf(point), curve, SLIDE.rough)], later, tolerance);
      const suspects = results.filter((result) => rateOf(scene[result], moved[result]) < PLAIN * SLIDE.rough);
      const before = suspects.length > 0 ? present(Array.from({ length: index + 1 }, (_, n) => objectAt(n))) : [];
      const [exactPoint, exactCurve] = [before[index], before[parent]];
      if (!exactPoint || !isPoint(exactPoint) || !isCurve(exactCurve)) return false;
      const movedAt = runPrecisely(
        before.with(index, slid(placeOf(exactPoint), exactCurve, SLIDE.precise)),
        later,
        tolerance,
      );
      return suspects
        .map((result) => rateOf(objectAt(result), movedAt(result)) / SLIDE.precise)
        .some((rate) => rate > least && rate < most);
    });
  });
}
