import { InputError } from '../../input/errors.ts';
import type { Point } from '../../plane/point.ts';
import type { Rules } from '../../play/game.ts';
import { parsePuzzleId } from '../id.ts';
import type { Cost, Step } from '../kernel/step.ts';
import { costOf } from '../kernel/step.ts';
import type { Puzzle } from '../puzzle.ts';
import { dragged, extended, type Grip, type Sketch } from '../sketch.ts';
import { type Verdict, verdictOn } from './verdict.ts';

export interface ConstructionState extends Sketch {
  readonly verdict: Verdict;
  /** The variants constructed so far. Dragging to where a crossing vanishes does not take one back. */
  readonly found: readonly number[];
  /** What had been spent when the first variant was complete. */
  readonly score?: Cost;
}

/** One use of a tool, with the points that it made on the way; or one drag. */
export type ConstructionMove = { readonly steps: readonly Step[] } | { readonly grip: Grip; readonly to: Point };

function moved(puzzle: Puzzle, sketch: Sketch, move: ConstructionMove): Sketch {
  if ('grip' in move) {
    const result = dragged(puzzle, sketch, move.grip, move.to);
    if (!result) throw new InputError('That point cannot be moved there.');
    return result;
  }
  const allowed: readonly string[] = ['point', 'intersection', ...puzzle.tools];
  const barred = move.steps.find(({ tool }) => !allowed.includes(tool));
  if (barred) throw new InputError(`This puzzle has no ${barred.tool} tool.`);
  return extended(puzzle, sketch, move.steps);
}

function stateOf(puzzle: Puzzle, sketch: Sketch, before?: ConstructionState): ConstructionState {
  const verdict = verdictOn(puzzle, sketch);
  const complete = verdict.reached.flatMap((parts, variant) => (parts.every(Boolean) ? [variant] : []));
  const found = [...new Set([...(before?.found ?? []), ...complete])];
  const score = before?.score ?? (found.length > 0 ? costOf(sketch.program) : undefined);
  return { ...sketch, verdict, found, score };
}

export const constructionRules: Rules<Puzzle, ConstructionState, ConstructionMove> = {
  kind: 'construction',
  parse: parsePuzzleId,
  start: (puzzle) => stateOf(puzzle, { handles: puzzle.handles, program: [] }),
  apply: (puzzle, state, move) => stateOf(puzzle, moved(puzzle, state, move), state),
  isSolved: (_, { found }) => found.length > 0,
};
