// An outline says which tools are used on what, and at most hints at which crossings are meant and where arbitrary
// points go. That is what stays the same from one instance of a problem to the next.
import { seededRandom } from '../numeric/random.ts';
import { add, distance, type Point, rotate } from '../plane/point.ts';
import { type Disc, discAround } from './kernel/disc.ts';
import { crossings, spans } from './kernel/intersection.ts';
import { gap, nearestOn, remainingGoal } from './kernel/measure.ts';
import { type Curve, type GeoObject, isCurve, isPoint, placeOf, pointAt } from './kernel/objects.ts';
import { make, type Step } from './kernel/step.ts';
import type { Tolerance } from './kernel/tolerance.ts';
import type { Tool } from './kernel/tools.ts';

export type Outline = readonly Step<Tool>[];

export interface Fitting {
  readonly given: readonly GeoObject[];
  readonly goal: readonly GeoObject[];
  readonly tolerance: Tolerance;
  /** How often arbitrary points are put down afresh. */
  readonly placings: number;
}

/** Bounds the choices of crossings that one placing tries. */
const MOST_STEPS = 3_000;
/** Arbitrary points keep this share of the figure's radius from other points, so that a nudge changes nothing. */
const ROOM = 0.08;

/** Where a crossing may be, the hinted place first. */
function crossingsFor({ at, branch }: Step, [first, second]: readonly Curve[], tolerance: Tolerance): Point[] {
  const places = crossings(first, second, tolerance);
  if (at) places.sort((p, q) => distance(p, at) - distance(q, at));
  else if (branch === 1) places.reverse();
  return places.filter((place) => spans(first, place, tolerance) && spans(second, place, tolerance));
}

function anywhere(curve: Curve | undefined, { centre, radius }: Disc, [turn, reach]: Point): Point {
  const [middle, size] = curve?.type === 'circle' ? [curve.center, curve.radius] : [centre, 1.4 * radius];
  const place = add(middle, rotate([size * Math.sqrt(reach), 0], 2 * Math.PI * turn));
  return curve ? nearestOn(curve, place) : place;
}

/** The ways to carry an outline out so that it reaches the goal, each with its points told by place. */
export function* fittingsOf(outline: Outline, { given, goal, tolerance, placings }: Fitting): Generator<Step<Tool>[]> {
  const disc = discAround([...given, ...goal]);
  const random = seededRandom(1);
  const objects = [...given];
  const isClear = (place: Point, room: number): boolean =>
    objects.every((object) => !isPoint(object) || gap(object, place) > room);
  let stepsLeft = 0;

  function* onward(draws: readonly Point[], isHinted: boolean): Generator<Step<Tool>[]> {
    const i = objects.length - given.length;
    if (i === outline.length) {
      if (remainingGoal(objects, goal, tolerance).length > 0) return;
      yield outline.map(({ tool, args }, n) => {
        const made = objects[given.length + n];
        return isPoint(made) ? { tool, args, at: placeOf(made) } : { tool, args };
      });
      return;
    }
    if (stepsLeft-- <= 0) return;
    const step = outline[i];
    const curves = step.args.map((arg) => objects[arg]).filter(isCurve);
    const results = (): readonly (GeoObject | string)[] => {
      if (step.tool === 'intersection')
        return crossingsFor(step, curves, tolerance)
          .filter((place) => isClear(place, tolerance.coincide))
          .map((place) => pointAt(place));
      const hinted = make(step, (index) => objects[index], tolerance);
      if (step.tool !== 'point' || (isHinted && typeof hinted !== 'string')) return [hinted];
      const place = anywhere(curves[0], disc, draws[i]);
      return isClear(place, ROOM * disc.radius) ? [pointAt(place)] : [];
    };
    for (const result of results()) {
      if (typeof result === 'string') continue;
      objects.push(result);
      yield* onward(draws, isHinted);
      objects.pop();
    }
  }

  const hasArbitraryPoints = outline.some(({ tool }) => tool === 'point');
  for (let placing = 0; placing < (hasArbitraryPoints ? placings : 1); placing++) {
    stepsLeft = MOST_STEPS;
    yield* onward(
      outline.map((): Point => [random(), random()]),
      placing === 0,
    );
  }
}
