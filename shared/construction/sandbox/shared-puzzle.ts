// A marked drawing as a puzzle: the free points under its givens are the handles.

import { InputError } from '../../input/errors.ts';
import { seededRandom } from '../../numeric/random.ts';
import { add, type Point } from '../../plane/point.ts';
import { shakeBy } from '../judge/shake.ts';
import { meets, remainingGoal } from '../kernel/measure.ts';
import { type GeoObject, placeOf } from '../kernel/objects.ts';
import { ancestry, present, run, runPrecisely, type Scene } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import { BOARD, STAND_IN } from '../kernel/tolerance.ts';
import type { DrawingTool } from '../kernel/tools.ts';
import type { Problem } from '../problem.ts';
import type { Figure, Handles, PreciseFigure, Puzzle } from '../puzzle.ts';
import { FRAME } from '../puzzle.ts';
import { type Recipe, recipeOf } from '../recipe.ts';
import { namesFor } from '../words.ts';
import type { Drawing } from './drawing.ts';
import type { SharedPuzzle } from './shared-id.ts';

const pickFrom = (scene: Scene, indices: readonly number[]): GeoObject[] =>
  present(indices.map((index) => scene[index]));

function placeIn(scene: Scene, index: number): Point | undefined {
  const object = scene[index];
  return object?.type === 'point' ? placeOf(object) : undefined;
}

/** The program with some free points put elsewhere. One that lies on a curve goes to the nearest place on it. */
function withPlaces(program: readonly Step[], placeFor: (index: number) => Point | undefined): Step[] {
  return program.map((step, index) => {
    const at = step.tool === 'point' && placeFor(index);
    return at ? { tool: 'point', args: step.args, at } : step;
  });
}

/** The name of a free point that moves the goal although no given depends on it. */
function looseEnd({ program, given, goal }: Drawing, scene: Scene): string | undefined {
  const fixed = ancestry(program, given);
  const shake = shakeBy(STAND_IN * FRAME, seededRandom(1));
  return namesFor([], program).find((_, index) => {
    const place = placeIn(scene, index);
    if (fixed.has(index) || program[index].tool !== 'point' || !place) return false;
    const moved = run(
      [],
      withPlaces(program, (other) => (other === index ? add(place, shake()) : undefined)),
    );
    return goal.some((part) => moved[part] && scene[part] && !meets(moved[part], scene[part], BOARD));
  });
}

/** Throws `InputError`, saying what to mend, unless the marks make a problem. */
export function problemOf(drawing: Drawing, tools: readonly DrawingTool[]): Problem {
  const scene = run([], drawing.program);
  const [given, goal] = [pickFrom(scene, drawing.given), pickFrom(scene, drawing.goal)];
  if (drawing.given.length === 0) throw new InputError('Mark at least one object as given.');
  if (drawing.goal.length === 0) throw new InputError('Mark at least one object as a goal.');
  if (given.length + goal.length < drawing.given.length + drawing.goal.length) {
    throw new InputError('A marked object is missing, because the curves that make it do not meet.');
  }
  if (remainingGoal(given, goal, BOARD).length === 0) throw new InputError('The goal is already among the givens.');
  const loose = looseEnd(drawing, scene);
  if (loose) throw new InputError(`The goal moves with point ${loose}, which is not given. Mark it as given too.`);
  return { given, goals: [goal], tools };
}

/** The author's own way from the givens to the goal, if it keeps to the puzzle's tools. */
function referenceOf({ program, given, goal, tools }: SharedPuzzle, scene: Scene): Recipe {
  const [setting, used] = [ancestry(program, given), ancestry(program, goal)];
  const recipe = recipeOf(program, scene, (index) => used.has(index) && !setting.has(index));
  return recipe.every(([tool]) => tool === 'point' || tools.includes(tool)) ? recipe : [];
}

export function puzzleOf(id: string, shared: SharedPuzzle): Puzzle {
  const { program, given, goal, tools, title } = shared;
  problemOf(shared, tools);
  const names = namesFor([], program);
  const start = run([], program);
  const free = [...ancestry(program, given)].flatMap((index) => {
    const at = program[index].tool === 'point' && placeIn(start, index);
    return at ? [[names[index], at] as const] : [];
  });
  const programOn = (handles: Handles): Step[] => withPlaces(program, (index) => handles[names[index]]);
  return {
    id,
    title: title.trim() || 'A shared construction',
    statement: 'Construct the dashed figure from what is given.',
    tools: ['point', 'intersection', ...tools],
    handles: Object.fromEntries(free),
    figure(handles: Handles): Figure {
      const scene = run([], programOn(handles));
      return {
        given: pickFrom(scene, given),
        names: given.map((index) => names[index]),
        goals: [pickFrom(scene, goal)],
        reference: referenceOf(shared, scene),
        sound: [...given, ...goal].every((index) => scene[index]),
      };
    },
    preciseFigure(handles: Handles): PreciseFigure {
      const objectAt = runPrecisely([], programOn(handles));
      const [givens, parts] = [given, goal].map((indices) => indices.map(objectAt));
      return { given: present(givens), goals: [present(parts)], sound: ![...givens, ...parts].includes(undefined) };
    },
  };
}
