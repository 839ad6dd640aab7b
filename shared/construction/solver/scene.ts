import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { seededRandom } from '../../numeric/random.ts';
import { add, distance, type Point, rotate, scale, subtract } from '../../plane/point.ts';
import { frameOf, remainingGoal } from '../geometry.ts';
import { type GeoObject, isStraight, transformed } from '../objects.ts';
import { type Problem, replay, type Step } from '../steps.ts';
import { TOOL_NAMES } from '../tools.ts';

/** A problem moved into the unit disc, where the search works. */
export interface Scene extends Problem {
  readonly tolerance: number;
  readonly toCaller: (point: Point) => Point;
}

/** The search gives a line's normal a sign, which must not hang on rounding; this keeps typed lines off the axes. */
const TILT = 0.4321;
const NUDGE = 0.012;
const NUDGED_TRIALS = 8;

function numbersOf(object: GeoObject): number[] {
  if (object.type === 'point') return [object.x, object.y];
  return object.type === 'circle' ? [...object.center, object.radius] : [...object.a, ...object.b];
}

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

function checkProblem({ given, goals, tools }: Problem): void {
  checkObjects(given, 'given', LIMITS.givenObjects);
  if (given.length === 0) throw new InputError('given is empty: there is nothing to construct from.');
  if (goals.length === 0) throw new InputError('goals is empty: give at least one list of objects to reach.');
  if (goals.length > LIMITS.goalVariants)
    throw new InputError(`There are ${goals.length} goals; the limit is ${LIMITS.goalVariants}.`, 'too-large');
  goals.forEach((goal, i) => {
    if (goal.length === 0) throw new InputError(`goals[${i}] is empty.`);
    checkObjects(goal, `goals[${i}]`, LIMITS.goalObjects);
  });
  const unknown = tools.findIndex((tool) => !TOOL_NAMES.includes(tool));
  if (unknown >= 0) throw new InputError(`tools[${unknown}] is not one of ${TOOL_NAMES.join(', ')}.`);
}

/** How far off the numbers may be, if they were printed to between 4 and 11 places; fewer are taken as exact. */
function roundingOf(numbers: readonly number[]): number {
  const places = [3, 4, 5, 6, 7, 8, 9, 10, 11].find((count) =>
    numbers.every((value) => Number(value.toFixed(count)) === value),
  );
  return places === undefined || places === 3 ? 0 : 10 ** -places;
}

export function sceneOf(problem: Problem): Scene {
  checkProblem(problem);
  const objects = [...problem.given, ...problem.goals.flat()];
  const { centre, radius } = frameOf([...problem.given, ...problem.goals[0]]);
  const numbers = objects.flatMap(numbersOf);
  const error = Math.max(4 * roundingOf(numbers), 64 * Number.EPSILON * Math.max(...numbers.map(Math.abs))) / radius;
  const inDisc = (object: GeoObject): GeoObject =>
    transformed(object, (point) => rotate(scale(subtract(point, centre), 1 / radius), TILT));
  return {
    given: problem.given.map(inDisc),
    goals: problem.goals.map((goal) => goal.map(inDisc)),
    tools: problem.tools,
    // Beyond the upper end, chance near misses would pass for constructions.
    tolerance: Math.min(2e-5, Math.max(1e-10, error)),
    toCaller: (point: Point): Point => add(centre, scale(rotate(point, -TILT), radius)),
  };
}

/** Whether the steps reach the goal, also when every free point lands a little elsewhere. */
export function holds(
  given: readonly GeoObject[],
  goal: readonly GeoObject[],
  steps: readonly Step[],
  tolerance: number,
): boolean {
  const random = seededRandom(1);
  const nudged = (step: Step): Step =>
    step.tool === 'point' && step.at ? { ...step, at: add(step.at, rotate([NUDGE, 0], 2 * Math.PI * random())) } : step;
  const trials = steps.some(({ tool }) => tool === 'point') ? NUDGED_TRIALS : 0;
  try {
    for (let trial = 0; trial <= trials; trial++) {
      const objects = replay(given, trial === 0 ? steps : steps.map(nudged), 4 * tolerance);
      if (remainingGoal(objects, goal, 40 * tolerance).length > 0) return false;
    }
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The length, in the problem's own units, below which the solver takes things to coincide. */
export function toleranceOf(problem: Problem): number {
  const { tolerance, toCaller } = sceneOf(problem);
  return 4 * tolerance * distance(toCaller([0, 0]), toCaller([1, 0]));
}
