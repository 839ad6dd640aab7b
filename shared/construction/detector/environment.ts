// The game as the detector meets it: objects in pixels, and moves made by clicking.
import { InputError } from '../../input/errors.ts';
import { distance, type Point } from '../../plane/point.ts';
import { gap, intersections, meets, remainingGoal } from '../geometry.ts';
import { type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../objects.ts';
import { resultOf, type Step } from '../steps.ts';
import { isDrawingTool, TOOLS } from '../tools.ts';
import type { Moment } from './render.ts';
import type { Suggestion } from './suggest.ts';

const SNAP = 3;

function nearest<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  return items.filter((item) => measure(item) <= SNAP).sort((a, b) => measure(a) - measure(b))[0];
}

/** A click takes the nearest point or crossing, else a place on the nearest curve, else makes a free point. */
export function pointClicked(objects: readonly GeoObject[], click: Point, tolerance: number): number | Step {
  const near = objects.flatMap((object, index) => (gap(object, click) <= SNAP ? [{ object, index }] : []));
  const curves = near.flatMap(({ object, index }) => (isCurve(object) ? [{ object, index }] : []));
  const marked = near.flatMap(({ object, index }) => (isPoint(object) ? [{ at: placeOf(object), index }] : []));
  const crossings = curves.flatMap((a, i) =>
    curves.slice(0, i).flatMap((b) =>
      intersections(b.object, a.object, tolerance).map((at) => ({
        tool: 'intersection' as const,
        args: [b.index, a.index],
        at,
      })),
    ),
  );
  const [point, crossing] = [
    nearest(marked, ({ at }) => distance(at, click)),
    nearest(crossings, ({ at }) => distance(at, click)),
  ];
  if (point && (!crossing || distance(point.at, click) <= distance(crossing.at, click) + 4 * tolerance))
    return point.index;
  const curve = nearest(curves, ({ object }) => gap(object, click));
  return crossing ?? { tool: 'point', args: curve ? [curve.index] : [], at: click };
}

/** The steps that clicks make, with the points that they mark on the way. Throws `InputError` if they make none. */
export function stepsClicked(
  objects: readonly GeoObject[],
  { tool, clicks }: Omit<Suggestion, 'score'>,
  tolerance: number,
): Step[] {
  const steps: Step[] = [];
  const args = clicks.map((click, i) => {
    if (isDrawingTool(tool) && TOOLS[tool].takes[i] === 'line') {
      const line = nearest(objects.filter(isStraight), (object) => gap(object, click));
      if (!line) throw new InputError('There is no line where the suggestion clicks.');
      return objects.indexOf(line);
    }
    const target = pointClicked(objects, click, tolerance);
    return typeof target === 'number' ? target : objects.length + steps.push(target) - 1;
  });
  return isDrawingTool(tool) ? [...steps, { tool, args }] : steps;
}

export interface Outcome {
  readonly moment: Moment;
  /** The curve or point that the move is about. */
  readonly result: GeoObject;
  /** The share of the remaining goal that the move finishes. */
  readonly reward: number;
}

/** What a suggestion leads to, or nothing if it cannot be made or adds nothing. */
export function outcomeOf(
  { state, goal }: Moment,
  suggestion: Omit<Suggestion, 'score'>,
  tolerance: number,
): Outcome | undefined {
  const objects = [...state];
  try {
    for (const step of stepsClicked(state, suggestion, tolerance)) objects.push(resultOf(step, objects, tolerance));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const result = objects[objects.length - 1];
  const left = remainingGoal(objects, goal, 10 * tolerance);
  if (left.length === goal.length && state.some((object) => meets(object, result, 10 * tolerance))) return undefined;
  return { moment: { state: objects, goal: left, previous: state }, result, reward: 1 - left.length / goal.length };
}
