// The game as the detector meets it: objects in pixels, and moves made by clicking.

import { InputError } from '../../input/errors.ts';
import { meets, remainingGoal } from '../kernel/measure.ts';
import { type GeoObject, isStraight } from '../kernel/objects.ts';
import { objectsNear, snapToPoint } from '../kernel/snap.ts';
import { resultOf, type Step } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';
import { isDrawingTool, TOOLS } from '../kernel/tools.ts';
import type { Moment } from './render.ts';
import type { Suggestion } from './suggest.ts';

/** How far, in pixels, a click may land from what it means. */
export const SNAP = 3;

/** The steps that clicks make, with the points that they mark on the way. Throws `InputError` if they make none. */
export function stepsClicked(
  objects: readonly GeoObject[],
  { tool, clicks }: Omit<Suggestion, 'score'>,
  tolerance: Tolerance,
): Step<Tool>[] {
  const steps: Step<Tool>[] = [];
  const args = clicks.map((click, i) => {
    if (isDrawingTool(tool) && TOOLS[tool].takes[i] === 'line') {
      const [line] = objectsNear(objects, click, SNAP, isStraight);
      if (line === undefined) throw new InputError('There is no line where the suggestion clicks.');
      return line;
    }
    const target = snapToPoint(objects, click, SNAP, 'detector', tolerance);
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
  tolerance: Tolerance,
): Outcome | undefined {
  const objects = [...state];
  try {
    for (const step of stepsClicked(state, suggestion, tolerance)) objects.push(resultOf(step, objects, tolerance));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const result = objects[objects.length - 1];
  const left = remainingGoal(objects, goal, tolerance);
  if (left.length === goal.length && state.some((object) => meets(object, result, tolerance))) return undefined;
  return { moment: { state: objects, goal: left, previous: state }, result, reward: 1 - left.length / goal.length };
}
