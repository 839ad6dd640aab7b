// Turns a construction told by places ("the circle round here through there") into numbered steps.
import { InputError } from '../input/errors.ts';
import { distance, type Point } from '../plane/point.ts';
import { crossings, gap, intersections, meets } from './geometry.ts';
import {
  type Curve,
  type GeoObject,
  isCurve,
  isPoint,
  isStraight,
  type LineObject,
  placeOf,
  pointAt,
} from './objects.ts';
import { resultOf, type Step } from './steps.ts';
import type { DrawingTool } from './tools.ts';

/** A tool and what it is used on. `point` places a free point; crossings are marked as they are needed. */
export type Stroke = readonly ['point', Point] | readonly [DrawingTool, ...(Point | LineObject)[]];

export interface Trace {
  readonly steps: readonly Step[];
  /** The objects that were there before, then one for each step. */
  readonly objects: readonly GeoObject[];
}

/** The step that marks a crossing at `place`. Two curves that cut each other are preferred to two that touch. */
function crossingAt(objects: readonly GeoObject[], place: Point, tolerance: number): Step {
  const through = objects.flatMap((object, index): [Curve, number][] =>
    isCurve(object) && gap(object, place) <= tolerance ? [[object, index]] : [],
  );
  let touching: Step | undefined;
  for (const [n, [second, j]] of through.entries()) {
    for (const [first, i] of through.slice(0, n)) {
      if (!intersections(first, second, tolerance).some((p) => distance(p, place) <= 100 * tolerance)) continue;
      const step: Step = { tool: 'intersection', args: [i, j], at: place };
      if ((isStraight(first) && isStraight(second)) || crossings(first, second, tolerance).length === 2) return step;
      touching ??= step;
    }
  }
  if (!touching) throw new InputError('The construction uses a place where no two curves meet.');
  return touching;
}

/**
 * The steps that make the strokes and then mark the points of `goal`. Whatever `start` already holds is not made
 * again. Throws `InputError` where a stroke uses something that is not there.
 */
export function trace(
  start: readonly GeoObject[],
  strokes: readonly Stroke[],
  goal: readonly GeoObject[],
  tolerance: number,
): Trace {
  const objects = [...start];
  const steps: Step[] = [];
  const make = (step: Step): number => {
    const made = resultOf(step, objects, tolerance);
    const known = objects.findIndex((object) => meets(object, made, tolerance));
    if (known >= 0) return known;
    steps.push(step);
    return objects.push(made) - 1;
  };
  const find = (input: Point | LineObject): number => {
    if ('type' in input) {
      const part = { ...input, type: 'segment' } as const;
      return objects.findIndex((object) => isStraight(object) && meets({ ...object, type: 'line' }, part, tolerance));
    }
    const known = objects.findIndex((object) => meets(object, pointAt(input), tolerance));
    return known >= 0 ? known : make(crossingAt(objects, input, tolerance));
  };
  for (const stroke of strokes) {
    if (stroke[0] === 'point') {
      const at = stroke[1];
      const carrier = objects.findIndex((object) => isCurve(object) && gap(object, at) <= tolerance);
      make({ tool: 'point', args: carrier < 0 ? [] : [carrier], at });
    } else {
      const [tool, ...inputs] = stroke;
      make({ tool, args: inputs.map(find) });
    }
  }
  for (const part of goal.filter(isPoint)) find(placeOf(part));
  return { steps, objects };
}
