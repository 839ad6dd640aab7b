import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { distance } from '../plane/point.ts';
import type { Disc } from './kernel/disc.ts';
import { discAround } from './kernel/disc.ts';
import { gap, missOf } from './kernel/measure.ts';
import { type GeoObject, isPoint, isStraight, numbersOf } from './kernel/objects.ts';
import { TOOL_NAMES, type Tool } from './kernel/tools.ts';

/** One instance, as coordinates alone. */
export interface Problem {
  readonly given: readonly GeoObject[];
  /** Alternatives: reaching all objects of one is enough. */
  readonly goals: readonly (readonly GeoObject[])[];
  readonly tools: readonly Tool[];
}

/** Given points this many times further from the goal than the others would shrink the figure to a speck. */
const OUTLYING = 1e4;

/** The disc that holds the first goal and the givens, but for outlying ones. */
export function discOf({ given, goals: [goal] }: Problem): Disc {
  const { centre } = discAround(goal);
  const points = given.filter(isPoint).sort((p, q) => gap(p, centre) - gap(q, centre));
  // Two points apart give a figure its size.
  const second = points.findIndex((point) => missOf(point, points[0]) > 0);
  const outlying = points.findIndex(
    (point, i) => second > 0 && i > second && gap(point, centre) > OUTLYING * gap(points[i - 1], centre),
  );
  const far: readonly GeoObject[] = outlying < 0 ? [] : points.slice(outlying);
  return discAround([...given.filter((object) => !far.includes(object)), ...goal]);
}

/** The size against which a problem's tolerances are set. */
export const radiusOf = (problem: Problem): number => discOf(problem).radius;

function checkObjects(objects: readonly GeoObject[], place: string, limit: number): void {
  if (objects.length > limit)
    throw new InputError(`${place} has ${objects.length} objects; the limit is ${limit}.`, 'too-large');
  objects.forEach((object, i) => {
    if (!numbersOf(object).every((value) => Math.abs(value) < 1e100))
      throw new InputError(`${place}[${i}] needs finite numbers below 1e100.`);
    if (object.type === 'circle' && !(object.radius > 1e-100))
      throw new InputError(`${place}[${i}] needs a radius above 0.`);
    if (isStraight(object) && distance(object.a, object.b) < 1e-100)
      throw new InputError(`${place}[${i}] needs two different points, a and b.`);
  });
}

/** Throws `InputError` for a problem that is malformed or past a limit. */
export function checkProblem({ given, goals, tools }: Problem): void {
  checkObjects(given, 'given', LIMITS.givenObjects);
  if (given.length === 0) throw new InputError('given is empty: there is nothing to construct from.');
  if (goals.length === 0) throw new InputError('goals is empty: give at least one list of objects to reach.');
  if (goals.length > LIMITS.goalVariants)
    throw new InputError(`There are ${goals.length} goals; the limit is ${LIMITS.goalVariants}.`, 'too-large');
  goals.forEach((goal, i) => {
    if (goal.length === 0) throw new InputError(`goals[${i}] is empty.`);
    checkObjects(goal, `goals[${i}]`, LIMITS.goalObjects);
  });
  const largest = Math.max(...[...given, ...goals.flat()].flatMap(numbersOf).map(Math.abs));
  if (largest > 0 && largest < 1e-100) throw new InputError('The figure is smaller than 1e-100. Scale it up.');
  const unknown = tools.findIndex((tool) => !TOOL_NAMES.includes(tool));
  if (unknown >= 0) throw new InputError(`tools[${unknown}] is not one of ${TOOL_NAMES.join(', ')}.`);
}
