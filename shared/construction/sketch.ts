// What is on the board: an instance of a puzzle, and the player's construction on it.
import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import type { Point } from '../plane/point.ts';
import { placeOf } from './kernel/objects.ts';
import { pinned, run, type Scene } from './kernel/program.ts';
import type { Step } from './kernel/step.ts';
import { SANDBOX_TOOLS } from './kernel/tools.ts';
import type { Handles, Puzzle } from './puzzle.ts';

export interface Sketch {
  readonly handles: Handles;
  readonly program: readonly Step[];
}

/** What can be dragged: the name of a handle, or the number of a point that the player placed. */
export type Grip = string | number;

export const sceneOf = (puzzle: Puzzle, { handles, program }: Sketch): Scene =>
  run(puzzle.figure(handles).given, program);

export const isPlace = (value: unknown): value is Point =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((x) => Number.isFinite(x) && Math.abs(x) <= LIMITS.sketchReach);

/** Steps from a player, a save or a file, each checked and pinned. Throws `InputError` for one that cannot be made. */
export function pinnedAll(steps: readonly Step[], start: Scene): Step[] {
  let scene = start;
  return steps.map((step) => {
    const { tool, args, at } = step;
    if (!SANDBOX_TOOLS.includes(tool) || !Array.isArray(args) || !args.every(Number.isInteger)) {
      throw new InputError('A step needs a known tool and the numbers of the objects that it uses.');
    }
    if (at !== undefined && !isPlace(at)) throw new InputError('That place is too far away.');
    const stored = pinned(step, scene);
    scene = run(scene, [stored]);
    return stored;
  });
}

export function checkLength(steps: number): void {
  if (steps > LIMITS.sketchSteps) {
    throw new InputError(`A construction may have ${LIMITS.sketchSteps} steps at most.`, 'too-large');
  }
}

export function extended(puzzle: Puzzle, sketch: Sketch, steps: readonly Step[]): Sketch {
  checkLength(sketch.program.length + steps.length);
  return { handles: sketch.handles, program: [...sketch.program, ...pinnedAll(steps, sceneOf(puzzle, sketch))] };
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
  return { handles, program: program.with(i, pinned({ ...program[i], at: to }, scene)) };
}

/** Whether an instance keeps the puzzle's own rules, and no handle has landed on another. */
export function isPlayable(puzzle: Puzzle, handles: Handles): boolean {
  return (
    new Set(Object.values(handles).map(String)).size === Object.keys(handles).length && puzzle.figure(handles).sound
  );
}
