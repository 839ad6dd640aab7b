// A marked drawing as a puzzle: the free points under its givens are the handles.
import { InputError } from '../../input/errors.ts';
import { seededRandom } from '../../numeric/random.ts';
import { add, type Point } from '../../plane/point.ts';
import { meets, remainingGoal } from '../geometry.ts';
import { randomOffset } from '../instances.ts';
import { type GeoObject, isPoint, isStraight, type LineObject, placeOf } from '../objects.ts';
import { type Instruction, plainTool, present, run, type Scene } from '../program.ts';
import { type Figure, type Handles, type Puzzle, TOLERANCE } from '../puzzle.ts';
import type { Problem } from '../steps.ts';
import type { DrawingTool } from '../tools.ts';
import type { Stroke } from '../trace.ts';
import { namesFor } from '../words.ts';
import { ancestry, type Drawing } from './drawing.ts';
import type { SharedPuzzle } from './shared-id.ts';

const pickFrom = (scene: Scene, indices: readonly number[]): GeoObject[] =>
  present(indices.map((index) => scene[index]));

function placeIn(scene: Scene, index: number): Point | undefined {
  const object = scene[index];
  return object?.type === 'point' ? placeOf(object) : undefined;
}

/** The scene with some free points put elsewhere. One that lies on a curve goes to the nearest place on it. */
function runWith(program: readonly Instruction[], placeFor: (index: number) => Point | undefined): Scene {
  return run(
    [],
    program.map((instruction, index) => {
      const at = instruction.tool === 'point' && placeFor(index);
      return at ? { tool: 'point', args: instruction.args, at } : instruction;
    }),
  );
}

/** The name of a free point that moves the goal although no given depends on it. */
function looseEnd({ program, given, goal }: Drawing, scene: Scene): string | undefined {
  const fixed = ancestry(program, given);
  const random = seededRandom(1);
  return namesFor([], program).find((_, index) => {
    const place = placeIn(scene, index);
    if (fixed.has(index) || program[index].tool !== 'point' || !place) return false;
    const moved = runWith(program, (other) => (other === index ? add(place, randomOffset(random, 0.5)) : undefined));
    return goal.some((part) => moved[part] && scene[part] && !meets(moved[part], scene[part], 10 * TOLERANCE));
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
  if (remainingGoal(given, goal, TOLERANCE).length === 0) throw new InputError('The goal is already among the givens.');
  const loose = looseEnd(drawing, scene);
  if (loose) throw new InputError(`The goal moves with point ${loose}, which is not given. Mark it as given too.`);
  return { given, goals: [goal], tools };
}

/** The author's own way from the givens to the goal, if it keeps to the puzzle's tools. */
function referenceOf({ program, given, goal, tools }: SharedPuzzle, scene: Scene): Stroke[] {
  const [setting, used] = [ancestry(program, given), ancestry(program, goal)];
  const strokes = program.flatMap(({ tool, args }, index): Stroke[] => {
    const plain = plainTool(tool);
    if (setting.has(index) || !used.has(index) || plain === 'intersection') return [];
    const inputs = pickFrom(scene, plain === 'point' ? [index] : args).flatMap((input): (Point | LineObject)[] =>
      isPoint(input) ? [placeOf(input)] : isStraight(input) ? [input] : [],
    );
    return [[plain, ...inputs] as Stroke];
  });
  return strokes.every(([tool]) => tool === 'point' || tools.includes(tool)) ? strokes : [];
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
  return {
    id,
    title: title.trim() || 'A shared construction',
    statement: 'Construct the dashed figure from what is given.',
    tools: ['point', 'intersection', ...tools],
    handles: Object.fromEntries(free),
    figure(handles: Handles): Figure {
      const scene = runWith(program, (index) => handles[names[index]]);
      return {
        given: pickFrom(scene, given),
        names: given.map((index) => names[index]),
        goals: [pickFrom(scene, goal)],
        reference: referenceOf(shared, scene),
        sound: [...given, ...goal].every((index) => scene[index]),
      };
    },
  };
}
