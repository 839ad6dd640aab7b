import { scale } from '../../plane/point.ts';
import { missOf } from '../kernel/measure.ts';
import { type GeoObject, withNumbers } from '../kernel/objects.ts';
import { located, runPrecisely } from '../kernel/program.ts';
import { type Real, toDouble } from '../kernel/real.ts';
import type { Step } from '../kernel/step.ts';
import { PRECISE, type Tolerance, zoomed } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';
import type { Slight } from './convergence.ts';
import { converges } from './convergence.ts';

export interface Attempt {
  readonly given: readonly GeoObject[];
  readonly steps: readonly Step<Tool>[];
  /** The number of the object for each part of the goal. */
  readonly reached: readonly number[];
  readonly goal: readonly GeoObject[];
}

export interface Settled {
  readonly steps: readonly Step<Tool>[];
  readonly miss: number;
  /** The steps only home in on the goal. */
  readonly isConvergent: boolean;
}

/**
 * Runs steps in high precision, so that their places and their miss hold no rounding but the caller's own.
 * Undefined where a step cannot be made.
 */
export function settled(
  { given, steps, reached, goal }: Attempt,
  tolerance: Tolerance,
  size: number,
  slight: Slight,
): Settled | undefined {
  // Precise numbers have a fixed point. A power of two brings any problem to it without rounding.
  const zoom = 2 ** -Math.round(Math.log2(size));
  const inward = (object: GeoObject): GeoObject => withNumbers(object, (value) => value * zoom);
  const outward = (value: Real): number => (Math.abs(toDouble(value)) < PRECISE.coincide ? 0 : toDouble(value) / zoom);
  const [start, within] = [given.map(inward), zoomed(tolerance, zoom)];
  const program = steps.map((step) => (step.at ? { ...step, at: scale(step.at, zoom) } : step));
  const objectAt = runPrecisely(start, program, within);
  const made = steps.map((_, i) => objectAt(given.length + i));
  if (made.includes(undefined)) return undefined;
  const misses = goal.map((part, i) => {
    const object = objectAt(reached[i]);
    return object ? missOf(object, inward(part)) : Infinity;
  });
  return {
    steps: located(
      steps,
      made.map((object) => object && withNumbers(object, outward)),
    ),
    miss: outward(Math.max(...misses)),
    isConvergent: converges(start, program, reached, within, slight),
  };
}
