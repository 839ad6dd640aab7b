// A construction that can be run again on other givens. Steps say where things are; instructions say how they follow.
import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { add, between, distance, dot, heading, type Point, rotate, subtract } from '../plane/point.ts';
import { crossings, gap, meets, nearestOn } from './geometry.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf, pointAt } from './objects.ts';
import { TOLERANCE } from './puzzle.ts';
import { resultOf, type Step } from './steps.ts';
import { TOOL_NAMES, TOOLS, type Tool } from './tools.ts';

/** The sandbox also draws parts of lines. Ids count on this order. */
export const SKETCH_TOOLS = [...TOOL_NAMES, 'segment', 'ray'] as const;
export type SketchTool = (typeof SKETCH_TOOLS)[number];
export type SketchStep = Omit<Step, 'tool'> & { readonly tool: SketchTool };

export interface Instruction extends SketchStep {
  /** Where a point lies on its curve: an angle on a circle, or a share of the way from `a` to `b`. */
  readonly along?: number;
  /** Which of two crossings, in the order of `crossings`. That order is continuous for as long as they stay apart. */
  readonly branch?: number;
  /** A known point at the other crossing. The two can pass through each other, and this one stays the other one. */
  readonly avoid?: number;
}

/** The givens, then an object for each instruction. There is a hole where curves do not meet in this instance. */
export type Scene = readonly (GeoObject | undefined)[];

export const present = (scene: Scene): GeoObject[] => scene.filter((object) => object !== undefined);
export const plainTool = (tool: SketchTool): Tool => (tool === 'segment' || tool === 'ray' ? 'line' : tool);

export function takenBy(tool: SketchTool): readonly ('point' | 'line' | 'curve')[] {
  const plain = plainTool(tool);
  if (plain === 'point') return ['point'];
  return plain === 'intersection' ? ['curve', 'curve'] : TOOLS[plain].takes;
}

function placeAlong(curve: Curve, along: number): Point {
  if (isStraight(curve)) return nearestOn(curve, between(curve.a, curve.b, along));
  return add(curve.center, rotate([curve.radius, 0], along));
}

function alongOf(curve: Curve, place: Point): number {
  if (!isStraight(curve)) return heading(curve.center, place);
  const way = subtract(curve.b, curve.a);
  return dot(subtract(place, curve.a), way) / dot(way, way);
}

function crossingOf(first: Curve, second: Curve, branch: number, avoided?: GeoObject): GeoObject | undefined {
  const places = crossings(first, second, TOLERANCE);
  if (places.length === 0) return undefined;
  const which = avoided && places.length === 2 ? Number(gap(avoided, places[1]) > gap(avoided, places[0])) : branch;
  const place = places[which] ?? places[0];
  const fallsShort = (curve: Curve): boolean => isStraight(curve) && gap(curve, place) > 4 * TOLERANCE;
  return fallsShort(first) || fallsShort(second) ? undefined : pointAt(place);
}

/** Throws `InputError` for a step that cannot be made. */
function objectOf(step: SketchStep, scene: Scene): GeoObject {
  // A hole is reported as an object that does not exist.
  const made = resultOf({ ...step, tool: plainTool(step.tool) }, scene as GeoObject[], TOLERANCE);
  return (step.tool === 'segment' || step.tool === 'ray') && isStraight(made) ? { ...made, type: step.tool } : made;
}

function follow(instruction: Instruction, scene: Scene): GeoObject | undefined {
  const { args, along, branch, avoid } = instruction;
  const [first, second] = args
    .map((index) => scene[index])
    .map((input) => (input && isCurve(input) ? input : undefined));
  if (along !== undefined) return first && pointAt(placeAlong(first, along));
  if (branch !== undefined) return first && second && crossingOf(first, second, branch, scene[avoid ?? -1]);
  try {
    return objectOf(instruction, scene);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function run(given: Scene, program: readonly Instruction[]): Scene {
  const scene = [...given];
  for (const instruction of program) scene.push(follow(instruction, scene));
  return scene;
}

export const isPlace = (value: unknown): value is Point =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((x) => Number.isFinite(x) && Math.abs(x) <= LIMITS.sketchReach);

/** The instruction that makes a step here. Throws `InputError` for a step that cannot be made. */
export function link(step: SketchStep, scene: Scene): Instruction {
  const { tool, args, at } = step;
  if (!SKETCH_TOOLS.includes(tool) || !Array.isArray(args) || !args.every(Number.isInteger)) {
    throw new InputError('A step needs a known tool and the numbers of the objects that it uses.');
  }
  if (at !== undefined && !isPlace(at)) throw new InputError('That place is too far away.');
  const made = objectOf(step, scene);
  if (!isPoint(made)) return { tool, args };
  const place = placeOf(made);
  const [first, second] = present(args.map((index) => scene[index])).filter(isCurve);
  if (!second) return first ? { tool, args, along: alongOf(first, place) } : { tool, args, at: place };
  const places = crossings(first, second, TOLERANCE);
  if (places.length < 2) return { tool, args, branch: 0 };
  const branch = Number(distance(places[1], place) < distance(places[0], place));
  const avoid = indexIn(scene, pointAt(places[1 - branch]));
  return avoid < 0 ? { tool, args, branch } : { tool, args, branch, avoid };
}

/** Where the scene already holds the object, or -1. */
export const indexIn = (scene: Scene, object: GeoObject): number =>
  scene.findIndex((other) => other && meets(other, object, TOLERANCE));

/** The instructions for steps that follow each other. */
export function linkAll(steps: readonly SketchStep[], start: Scene): Instruction[] {
  const scene = [...start];
  return steps.map((step) => {
    const instruction = link(step, scene);
    scene.push(follow(instruction, scene));
    return instruction;
  });
}

/** Steps written for the objects at `indices` alone, numbered for the whole scene of `size` objects. */
export function renumbered(steps: readonly Step[], indices: readonly number[], size: number): Step[] {
  return steps.map((step) => ({ ...step, args: step.args.map((arg) => indices[arg] ?? size + arg - indices.length) }));
}
