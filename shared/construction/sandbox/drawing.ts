import { InputError } from '../../input/errors.ts';
import type { Step } from '../kernel/step.ts';
import { SANDBOX_TOOLS, takenBy } from '../kernel/tools.ts';
import { checkLength, isPlace } from '../sketch.ts';

/** What the sandbox holds: a construction from nothing, with some of its objects marked. */
export interface Drawing {
  readonly program: readonly Step[];
  readonly given: readonly number[];
  readonly goal: readonly number[];
}

export type Mark = 'given' | 'goal';

export const BLANK_DRAWING: Drawing = { program: [], given: [], goal: [] };

/** Marks an object, or takes the same mark off it. No object is both given and sought. */
export function toggled(drawing: Drawing, mark: Mark, index: number): Drawing {
  const without = (indices: readonly number[]): number[] => indices.filter((other) => other !== index);
  const cleared = { ...drawing, given: without(drawing.given), goal: without(drawing.goal) };
  return drawing[mark].includes(index)
    ? cleared
    : { ...cleared, [mark]: [...cleared[mark], index].sort((a, b) => a - b) };
}

const areBelow = (indices: unknown, bound: number): indices is number[] =>
  Array.isArray(indices) && indices.every((index) => Number.isInteger(index) && index >= 0 && index < bound);

function readStep(json: unknown, index: number): Step {
  const { tool, args, at, along, branch, avoid } = (json ?? {}) as Step;
  if (SANDBOX_TOOLS.includes(tool) && areBelow(args, index)) {
    if (tool === 'point') {
      if (args.length === 0 && isPlace(at)) return { tool, args, at };
      if (args.length === 1 && isPlace([along, 0])) return { tool, args, along };
    } else if (args.length === takenBy(tool).length) {
      if (tool !== 'intersection') return { tool, args };
      if ((branch === 0 || branch === 1) && areBelow([avoid ?? 0], index)) return { tool, args, branch, avoid };
    }
  }
  throw new InputError(`Step ${index + 1} of the drawing is damaged.`);
}

/** A drawing from a draft or a link. Throws `InputError` for anything else. */
export function readDrawing(json: unknown): Drawing {
  const { program, given, goal } = (json ?? {}) as Partial<Record<keyof Drawing, unknown>>;
  if (!Array.isArray(program)) throw new InputError('The drawing has no steps.');
  checkLength(program.length);
  if (
    !areBelow(given, program.length) ||
    !areBelow(goal, program.length) ||
    new Set([...given, ...goal]).size < given.length + goal.length
  ) {
    throw new InputError('The givens and goals are not distinct objects of the drawing.');
  }
  return { program: program.map(readStep), given, goal };
}
