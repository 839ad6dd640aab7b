// The id of a puzzle from the sandbox holds the puzzle itself. docs/formats.md describes the format.
import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { packJson, unpackJson } from '../../input/packed-json.ts';
import type { Step } from '../kernel/step.ts';
import { DRAWING_TOOLS, type DrawingTool, SANDBOX_TOOLS } from '../kernel/tools.ts';
import { type Drawing, readDrawing } from './drawing.ts';

export interface SharedPuzzle extends Drawing {
  readonly title: string;
  readonly tools: readonly DrawingTool[];
}

export const SHARED_PREFIX = 'c1.';

function rowOf({ tool, args, at, along, branch, avoid }: Step): unknown[] {
  // Free points are arbitrary, so rounding them changes nothing that is true of the figure.
  const numbers = [...(at ?? [along, branch, avoid])].filter((x) => x !== undefined);
  return [SANDBOX_TOOLS.indexOf(tool), args, ...numbers.map((x) => Number(x.toFixed(at ? 3 : 6)))];
}

function fieldsOf(row: unknown): unknown {
  const [tool, args, first, second] = Array.isArray(row) ? row : [];
  return { tool: SANDBOX_TOOLS[tool], args, at: [first, second], along: first, branch: first, avoid: second };
}

function checkSizes(id: string, title: string): void {
  if (id.length > LIMITS.puzzleIdLength) {
    throw new InputError(`This drawing is too large for a link of ${LIMITS.puzzleIdLength} characters.`, 'too-large');
  }
  if (title.length > LIMITS.puzzleTitleLength) {
    throw new InputError(`A title may have ${LIMITS.puzzleTitleLength} characters at most.`, 'too-large');
  }
}

export function makeSharedId({ title, tools, given, goal, program }: SharedPuzzle): string {
  const needed = program.slice(0, Math.max(-1, ...given, ...goal) + 1);
  const toolNumbers = tools.map((tool) => DRAWING_TOOLS.indexOf(tool));
  const id = SHARED_PREFIX + packJson([title, toolNumbers, given, goal, needed.map(rowOf)]);
  checkSizes(id, title);
  return id;
}

export function parseSharedId(id: string): SharedPuzzle {
  checkSizes(id, '');
  const json = unpackJson(id.slice(SHARED_PREFIX.length));
  if (json === undefined) throw new InputError('The description of this puzzle is cut short or garbled.');
  const [title, tools, given, goal, rows] = Array.isArray(json) ? json : [];
  const isTool = (tool: unknown): boolean => typeof tool === 'number' && tool in DRAWING_TOOLS;
  if (typeof title !== 'string' || !Array.isArray(tools) || !tools.every(isTool) || !Array.isArray(rows)) {
    throw new InputError('The description of this puzzle lacks its title, tools or steps.');
  }
  checkSizes(id, title);
  return {
    title,
    tools: DRAWING_TOOLS.filter((_, i) => tools.includes(i)),
    ...readDrawing({ program: rows.map(fieldsOf), given, goal }),
  };
}
