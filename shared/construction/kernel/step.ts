import { InputError } from '../../input/errors.ts';
import type { Point } from '../../plane/point.ts';
import { crossings, intersections, spans } from './intersection.ts';
import { gap, nearestOn } from './measure.ts';
import { type Curve, type GeoObject, isCurve, isStraight, pointAt } from './objects.ts';
import type { Real } from './real.ts';
import type { Tolerance } from './tolerance.ts';
import { draw, isDrawingTool, plainTool, type Refusal, type SandboxTool, TOOLS } from './tools.ts';
import { add, between, distance, type Vector } from './vector.ts';

/**
 * Adds one object, made from earlier ones. A step that makes a point says which it means by `at`; once it is pinned,
 * it says so in a way that follows the curves wherever they are dragged.
 */
export interface Step<Used extends SandboxTool = SandboxTool> {
  readonly tool: Used;
  /** The numbers of earlier objects, the given ones first. */
  readonly args: readonly number[];
  /** Where a point goes, or which crossing is meant: the nearest. */
  readonly at?: Point;
  /** Pins a point on a curve: an angle on a circle, or a share of the way from `a` to `b`. */
  readonly along?: number;
  /** Pins one of two crossings, in the order of `crossings`. That order is continuous for as long as they stay apart. */
  readonly branch?: number;
  /** A known point at the other crossing. The two can pass through each other, and this one stays the other one. */
  readonly avoid?: number;
}

export interface Cost {
  readonly L: number;
  readonly E: number;
}

export function costOf(steps: readonly Step[]): Cost {
  const drawn = steps.map(({ tool }) => plainTool(tool)).filter(isDrawingTool);
  return { L: drawn.length, E: drawn.reduce((sum, tool) => sum + TOOLS[tool].e, 0) };
}

/** The earlier objects by number. One is missing where its curves do not meet in this instance. */
export type Earlier<N extends Real> = (index: number) => GeoObject<N> | undefined;

/** Doubles may stand beside either number type, so a place that a step states serves as it is. */
const stated = <N extends Real>(place: Point): Vector<N> => place as Vector<N>;

function placeOn<N extends Real>(curve: Curve<N> | undefined, { at, along }: Step): Vector<N> | undefined {
  if (at) return curve ? nearestOn(curve, stated(at)) : stated(at);
  if (!curve || along === undefined) return undefined;
  const aim = isStraight(curve)
    ? between(curve.a, curve.b, along)
    : add(curve.center, stated<N>([Math.cos(along), Math.sin(along)]));
  return nearestOn(curve, aim);
}

function crossingOf<N extends Real>(
  [first, second]: readonly Curve<N>[],
  { at, branch = 0 }: Step,
  avoided: GeoObject<N> | undefined,
  tolerance: Tolerance,
): Vector<N> | undefined {
  if (at) return intersections(first, second, tolerance).sort((p, q) => distance(p, at) - distance(q, at))[0];
  const places = crossings(first, second, tolerance);
  const which = avoided && places.length === 2 ? Number(gap(avoided, places[1]) > gap(avoided, places[0])) : branch;
  const place = places[which] ?? places[0];
  return place && spans(first, place, tolerance) && spans(second, place, tolerance) ? place : undefined;
}

/** The object that a step adds: the one definition of every tool, over either number type. */
export function make<N extends Real>(step: Step, earlier: Earlier<N>, tolerance: Tolerance): GeoObject<N> | Refusal {
  const { tool, args, at, branch, avoid } = step;
  const inputs = args.map((index) => earlier(index)).filter((input) => input !== undefined);
  if (inputs.length < args.length) return `The ${tool} step names an object that does not exist.`;
  const plain = plainTool(tool);
  if (isDrawingTool(plain)) {
    const curve = draw(plain, inputs, tolerance);
    const isPart = tool === 'segment' || tool === 'ray';
    return isPart && typeof curve !== 'string' && isStraight(curve) ? { ...curve, type: tool } : curve;
  }
  const curves = inputs.filter(isCurve);
  if (tool === 'point') {
    const place = inputs.length <= 1 && curves.length === inputs.length && placeOn(curves[0], step);
    return place ? pointAt(place) : 'The point step takes a place and at most one curve.';
  }
  if (inputs.length !== 2 || curves.length !== 2 || (!at && branch === undefined)) {
    return 'The intersection step takes a place and two curves.';
  }
  const place = crossingOf(curves, step, avoid === undefined ? undefined : earlier(avoid), tolerance);
  return place ? pointAt(place) : `Objects ${args.join(' and ')} do not meet.`;
}

/** The object that a step adds. Throws `InputError` for a step that cannot be made. */
export function resultOf(step: Step, objects: readonly (GeoObject | undefined)[], tolerance: Tolerance): GeoObject {
  const made = make(step, (index) => objects[index], tolerance);
  if (typeof made === 'string') throw new InputError(made);
  return made;
}
