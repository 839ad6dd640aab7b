import { InputError } from '../input/errors.ts';
import type { Random } from '../numeric/random.ts';
import { add, boxAround, type Point, rotate, scale, subtract } from '../plane/point.ts';
import { meanPoint } from '../plane/polygon.ts';
import { degenerationOf } from './degeneration.ts';
import { shakenHandles, shakeWithin } from './judge/shake.ts';
import { footOn, remainingGoal } from './kernel/measure.ts';
import { type GeoObject, isStraight, type LineObject, placeOf, transformed } from './kernel/objects.ts';
import type { Step } from './kernel/step.ts';
import { BOARD } from './kernel/tolerance.ts';
import type { Tool } from './kernel/tools.ts';
import type { Problem } from './problem.ts';
import { type Figure, FRAME, type Puzzle } from './puzzle.ts';
import { type Trace, trace } from './recipe.ts';

export interface Instance extends Problem {
  /** Reaches `goals[0]`. */
  readonly reference: Step<Tool>[];
}

const MARGIN = 14;
const ATTEMPTS = 20_000;

/** The figure's reference as steps after `start`, unless it cannot be drawn in this instance. */
export function traceReference(figure: Figure, start: readonly GeoObject[] = figure.given): Trace | undefined {
  try {
    const traced = trace(start, figure.reference, figure.goals[0]);
    return remainingGoal(traced.objects, figure.goals[0], BOARD).length === 0 ? traced : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Places that a picture must hold to show the objects: whole circles and segments, and some of each line. */
export function landmarks(objects: readonly GeoObject[]): Point[] {
  const marks = objects.flatMap((object): Point[] => {
    if (object.type === 'point') return [placeOf(object)];
    if (object.type !== 'circle') return object.type === 'line' ? [] : [object.a, object.b];
    const corner: Point = [object.radius, object.radius];
    return [subtract(object.center, corner), add(object.center, corner)];
  });
  const lines = objects.filter(isStraight).filter(({ type }) => type === 'line');
  if (marks.length === 0) return lines.flatMap(({ a, b }) => [a, b]);
  const middle = meanPoint(marks);
  // One point gives the picture no size, so then a stretch of each line has to.
  const reaches = marks.length === 1 ? [-0.35, 0.35] : [0];
  const stretch = (line: LineObject): Point[] =>
    reaches.map((t) => add(footOn(line, middle), scale(subtract(line.b, line.a), t)));
  return [...marks, ...lines.flatMap(stretch)];
}

/** A random turn, mirror, scale and shift that keeps the objects in the frame. */
function randomPlacement(objects: readonly GeoObject[], random: Random): (point: Point) => Point {
  const angle = 2 * Math.PI * random();
  const mirror = random() < 0.5 ? -1 : 1;
  const turn = ([x, y]: Point): Point => rotate([x, mirror * y], angle);
  const { left, top, width, height } = boxAround(landmarks(objects.map((object) => transformed(object, turn))));
  const room = FRAME - 2 * MARGIN;
  const zoom = ((0.35 + 0.65 * random()) * room) / Math.max(width, height);
  const shift: Point = [MARGIN + random() * (room - zoom * width), MARGIN + random() * (room - zoom * height)];
  return (point: Point): Point => add(shift, scale(subtract(turn(point), [left, top]), zoom));
}

/** A fresh instance in the frame that breaks no degeneration rule (section 2.6 of Macke's thesis). */
export function randomInstance(level: Puzzle, random: Random): Instance {
  const leeway = (low: number, high: number): number => low + (high - low) * random();
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const figure = level.figure(shakenHandles(level.handles, shakeWithin(leeway(50, 220), random)), leeway);
    const traced = figure.sound ? traceReference(figure) : undefined;
    if (!traced) continue;
    const shown = [...figure.given, ...figure.goals[0], ...traced.objects.filter(({ type }) => type === 'point')];
    const map = randomPlacement(shown, random);
    const place = (objects: readonly GeoObject[]): GeoObject[] => objects.map((object) => transformed(object, map));
    if (degenerationOf(place(level.isCramped ? figure.given : traced.objects))) continue;
    return {
      given: place(figure.given),
      goals: figure.goals.map(place),
      tools: level.tools,
      reference: traced.steps.map((step) => (step.at ? { ...step, at: map(step.at) } : step)),
    };
  }
  throw new InputError(`No instance of "${level.title}" is clear enough to draw.`);
}
