// What is on the board: an instance of a puzzle, and the player's construction on it.
import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import type { Point } from '../plane/point.ts';
import { placeOf } from './objects.ts';
import { type Instruction, isPlace, link, linkAll, plainTool, run, type Scene, type SketchStep } from './program.ts';
import type { Handles, Puzzle } from './puzzle.ts';
import { type Cost, costOf } from './steps.ts';

export interface Sketch {
  readonly handles: Handles;
  readonly program: readonly Instruction[];
}

/** What can be dragged: the name of a handle, or the number of a point that the player placed. */
export type Grip = string | number;

export const sceneOf = (puzzle: Puzzle, { handles, program }: Sketch): Scene =>
  run(puzzle.figure(handles).given, program);

export const costOfProgram = (program: readonly Instruction[]): Cost =>
  costOf(program.map(({ tool, args }) => ({ tool: plainTool(tool), args })));

export function checkLength(steps: number): void {
  if (steps > LIMITS.sketchSteps) {
    throw new InputError(`A construction may have ${LIMITS.sketchSteps} steps at most.`, 'too-large');
  }
}

export function extended(puzzle: Puzzle, sketch: Sketch, steps: readonly SketchStep[]): Sketch {
  checkLength(sketch.program.length + steps.length);
  return { handles: sketch.handles, program: [...sketch.program, ...linkAll(steps, sceneOf(puzzle, sketch))] };
}

export function gripsOf(puzzle: Puzzle, { handles, program }: Sketch): { readonly grip: Grip; readonly at: Point }[] {
  const { given, names } = puzzle.figure(handles);
  const scene = run(given, program);
  const placeAt = (index: number): Point | undefined => {
    const object = scene[index];
    return object?.type === 'point' ? placeOf(object) : undefined;
  };
  const placed = program.flatMap(({ tool }, i) => {
    const at = tool === 'point' && placeAt(given.length + i);
    return at ? [{ grip: given.length + i, at }] : [];
  });
  return [
    ...Object.entries(handles).map(([grip, at]) => ({ grip, at: placeAt(names.indexOf(grip)) ?? at })),
    ...placed,
  ];
}

/** The sketch with a grip moved, unless that would leave the puzzle degenerate. */
export function dragged(puzzle: Puzzle, sketch: Sketch, grip: Grip, to: Point): Sketch | undefined {
  const { handles, program } = sketch;
  if (!isPlace(to) || !gripsOf(puzzle, sketch).some((other) => other.grip === grip)) return undefined;
  if (typeof grip === 'string') {
    const moved = { ...handles, [grip]: to };
    return isPlayable(puzzle, moved) ? { handles: moved, program } : undefined;
  }
  const scene = sceneOf(puzzle, sketch);
  const i = grip - scene.length + program.length;
  return { handles, program: program.with(i, link({ ...program[i], at: to }, scene)) };
}

/** Whether an instance keeps the puzzle's own rules, and no handle has landed on another. */
export function isPlayable(puzzle: Puzzle, handles: Handles): boolean {
  return (
    new Set(Object.values(handles).map(String)).size === Object.keys(handles).length && puzzle.figure(handles).sound
  );
}
