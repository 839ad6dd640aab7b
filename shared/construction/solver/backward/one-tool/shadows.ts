// The judge runs steps in doubles, and again with their free points nudged. Each object on a sheet carries copies that
// have been through both, so that a bad placement shows at the move that makes it.
import type { Random } from '../../../../numeric/random.ts';
import { add, distance, norm, type Point, rotate, subtract } from '../../../../plane/point.ts';
import { intersections } from '../../../kernel/intersection.ts';
import { directionOf, footOn, gap, missOf } from '../../../kernel/measure.ts';
import {
  type GeoObject,
  isCurve,
  isPoint,
  isStraight,
  placeOf,
  pointAt,
  withNumbers,
} from '../../../kernel/objects.ts';
import { make } from '../../../kernel/step.ts';
import { NUDGE, PLANNING } from '../../../kernel/tolerance.ts';
import type { Tool } from '../../../kernel/tools.ts';

export interface Shadowed {
  readonly object: GeoObject;
  /** With noise added at every step. */
  readonly blurred: readonly GeoObject[];
  /** None for an object that rests on no free point. */
  readonly nudged: readonly GeoObject[];
  /** How many times the noise of one step it is off by. */
  readonly error: number;
}

const RUNS = { blurred: 2, nudged: 3 };
/** Well above the rounding of doubles, and well below what planning takes for one place. */
const NOISE = 1e-14;
/** A few runs must stand for the judge's eight, so they are nudged harder. */
const HARD_NUDGE = 1.3 * NUDGE;
/** A nudged crossing must be this many times nearer its place than the other crossing is. */
const CLEARLY = 2;

const blur = (object: GeoObject, random: Random): GeoObject =>
  withNumbers(object, (value) => value + NOISE * Math.max(1, Math.abs(value)) * (2 * random() - 1));

function strayOf(copy: GeoObject, object: GeoObject): number {
  if (!isStraight(object)) return missOf(copy, object);
  const [middle, way] = [footOn(object, [0, 0]), directionOf(object)];
  const whole = isStraight(copy) ? ({ ...copy, type: 'line' } as const) : copy;
  return Math.max(gap(whole, add(middle, way)), gap(whole, subtract(middle, way))) / Math.max(1, norm(middle));
}

function remade(tool: Tool, inputs: readonly GeoObject[], at: Point | undefined): GeoObject | undefined {
  const [first, second] = inputs;
  if (tool === 'intersection' && at && isCurve(first) && isCurve(second)) {
    const [near, far] = intersections(first, second, PLANNING).sort((p, q) => distance(p, at) - distance(q, at));
    return near && !(far && distance(far, at) < CLEARLY * distance(near, at)) ? pointAt(near) : undefined;
  }
  const made = make({ tool, args: inputs.map((_, i) => i), at }, (i) => inputs[i], PLANNING);
  return typeof made === 'string' ? undefined : made;
}

export const shadowedGiven = (object: GeoObject, random: Random): Shadowed => ({
  object,
  blurred: Array.from({ length: RUNS.blurred }, () => blur(object, random)),
  nudged: [],
  error: 1,
});

/** Nothing where the step fails in one of the runs. */
export function shadowed(
  object: GeoObject,
  tool: Tool,
  inputs: readonly Shadowed[],
  random: Random,
): Shadowed | undefined {
  const at = isPoint(object) ? placeOf(object) : undefined;
  const [blurred, nudged]: GeoObject[][] = [[], []];
  const isFree = tool === 'point';
  const nudges = isFree || inputs.some((input) => input.nudged.length > 0) ? RUNS.nudged : 0;
  for (let run = 0; run < nudges; run++) {
    const aim = isFree && at ? add(at, rotate([HARD_NUDGE, 0], 2 * Math.PI * random())) : at;
    const from = inputs.map((input) => input.nudged[run] ?? input.object);
    const copy = remade(tool, from, aim);
    if (!copy) return undefined;
    nudged.push(copy);
  }
  for (let run = 0; run < RUNS.blurred; run++) {
    const from = inputs.map((input) => input.blurred[run]);
    const copy = remade(tool, from, at);
    if (!copy) return undefined;
    // A line holds its two points as they are, while a radius is rounded anew.
    blurred.push(isStraight(copy) ? copy : blur(copy, random));
  }
  return { object, blurred, nudged, error: Math.max(...blurred.map((copy) => strayOf(copy, object))) / NOISE };
}
