import { scale } from '../../plane/point.ts';
import { missOf } from '../kernel/measure.ts';
import { type GeoObject, numbersOf, withNumbers } from '../kernel/objects.ts';
import { located, runPrecisely } from '../kernel/program.ts';
import { type Real, toDouble } from '../kernel/real.ts';
import type { Step } from '../kernel/step.ts';
import { PRECISE, type Tolerance, zoomed } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';

/**
 * Runs steps in high precision, so that their places and their miss hold no rounding but the caller's own.
 * `reached` numbers the object for each part of the goal. Undefined where a step cannot be made.
 */
export function settled(
  given: readonly GeoObject[],
  steps: readonly Step<Tool>[],
  reached: readonly number[],
  goal: readonly GeoObject[],
  tolerance: Tolerance,
): { readonly steps: Step<Tool>[]; readonly miss: number } | undefined {
  // Precise numbers have a fixed point. A power of two brings any problem to it without rounding.
  const zoom = 2 ** -Math.round(Math.log2(Math.max(...[...given, ...goal].flatMap(numbersOf).map(Math.abs)) || 1));
  const inward = (object: GeoObject): GeoObject => withNumbers(object, (value) => value * zoom);
  const outward = (value: Real): number => (Math.abs(toDouble(value)) < PRECISE.coincide ? 0 : toDouble(value) / zoom);
  const objectAt = runPrecisely(
    given.map(inward),
    steps.map((step) => (step.at ? { ...step, at: scale(step.at, zoom) } : step)),
    zoomed(tolerance, zoom),
  );
  const made = steps.map((_, i) => objectAt(given.length + i));
  if (made.includes(undefined)) return undefined;
  const misses = goal.map((part, i) => {
    const object = objectAt(reached[i]);
    return object ? missOf(object, inward(part)) : Infinity;
  });
  const scene = made.map((object) => object && withNumbers(object, outward));
  return { steps: located(steps, scene), miss: outward(Math.max(...misses)) };
}
