import { InputError } from '../input/errors.ts';
import { distance, type Point } from '../plane/point.ts';
import { intersections, nearestOn } from './geometry.ts';
import { type GeoObject, isCurve, pointAt } from './objects.ts';
import { draw, isDrawingTool, TOOLS, type Tool } from './tools.ts';

/** Adds one object. `args` are the numbers of earlier objects, the given ones first. */
export interface Step {
  readonly tool: Tool;
  readonly args: readonly number[];
  /** Where a point goes, or which crossing is meant. */
  readonly at?: Point;
}

export interface Cost {
  readonly L: number;
  readonly E: number;
}

export interface Problem {
  readonly given: readonly GeoObject[];
  /** Alternatives: reaching all objects of one is enough. */
  readonly goals: readonly (readonly GeoObject[])[];
  readonly tools: readonly Tool[];
}

export function costOf(steps: readonly Step[]): Cost {
  const drawn = steps.map(({ tool }) => tool).filter(isDrawingTool);
  return { L: drawn.length, E: drawn.reduce((sum, tool) => sum + TOOLS[tool].e, 0) };
}

/** The object that a step adds. Throws `InputError` for a step that cannot be made. */
export function resultOf({ tool, args, at }: Step, objects: readonly GeoObject[], tolerance: number): GeoObject {
  const inputs = args.map((index) => objects[index]);
  if (inputs.some((input) => input === undefined))
    throw new InputError(`The ${tool} step names an object that does not exist.`);
  if (isDrawingTool(tool)) return draw(tool, inputs, tolerance);
  if (!at || !inputs.every(isCurve) || !(tool === 'point' ? inputs.length <= 1 : inputs.length === 2)) {
    throw new InputError(
      `The ${tool} step takes a place and ${tool === 'point' ? 'at most one curve' : 'two curves'}.`,
    );
  }
  if (tool === 'point') return pointAt(inputs.length > 0 ? nearestOn(inputs[0], at) : at);
  const [nearest] = intersections(inputs[0], inputs[1], tolerance).sort((p, q) => distance(p, at) - distance(q, at));
  if (!nearest) throw new InputError(`Objects ${args.join(' and ')} do not meet.`);
  return pointAt(nearest);
}

/** The given objects, then one for each step. */
export function replay(given: readonly GeoObject[], steps: readonly Step[], tolerance: number): GeoObject[] {
  const objects = [...given];
  for (const step of steps) objects.push(resultOf(step, objects, tolerance));
  return objects;
}
