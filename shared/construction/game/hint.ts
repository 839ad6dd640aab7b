import { InputError } from '../../input/errors.ts';
import { traceReference } from '../instances.ts';
import type { Judge } from '../judge/judge.ts';
import { finishes, PuzzleJudge } from '../judge/puzzle-judge.ts';
import { numbersPresent, present, renumbered, type Scene } from '../kernel/program.ts';
import { costOf, type Step } from '../kernel/step.ts';
import { isDrawingTool, type Tool } from '../kernel/tools.ts';
import type { Puzzle } from '../puzzle.ts';
import { type Sketch, sceneOf } from '../sketch.ts';
import type { ConstructionAnswer, SearchOptions } from '../solver/contract.ts';

export type Solve = (judge: Judge, options: SearchOptions) => ConstructionAnswer;
type Steps = readonly Step<Tool>[];

/** A hint should come at once. The reference stands in where this is too little. */
export const HINT_NODES = 20_000;

/** Steps grouped as a player makes them: each curve with the points that it needs, and last the goal's points. */
export function inMoves(steps: Steps): Steps[] {
  const moves: Step<Tool>[][] = [[]];
  for (const step of steps) {
    moves[moves.length - 1].push(step);
    if (isDrawingTool(step.tool)) moves.push([]);
  }
  return moves.filter((move) => move.length > 0);
}

function searched(puzzle: Puzzle, sketch: Sketch, solve: Solve): Steps {
  try {
    return solve(new PuzzleJudge(puzzle, sketch), { maxNodes: HINT_NODES }).steps;
  } catch (error) {
    // A crowded board is past the solver's limits.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** What is left of the reference. It starts afresh if it would build on something that only looks like its own. */
function restOfReference(puzzle: Puzzle, sketch: Sketch): Steps {
  const figure = puzzle.figure(sketch.handles);
  const scene = sceneOf(puzzle, sketch);
  const from = (start: Scene): Steps | undefined => {
    const traced = traceReference(figure, present(start));
    const steps = traced && renumbered(traced.steps, numbersPresent(start), scene.length);
    return steps && finishes(puzzle, sketch, steps, 0) ? steps : undefined;
  };
  return from(scene) ?? from(figure.given) ?? [];
}

/** The moves that finish the player's work: the solver's, or the rest of the reference if that is no longer. */
export function wayOn(puzzle: Puzzle, sketch: Sketch, solve: Solve): Steps[] {
  const [best = []] = [restOfReference(puzzle, sketch), searched(puzzle, sketch, solve)]
    .filter((steps) => steps.length > 0)
    .sort((a, b) => costOf(a).L - costOf(b).L);
  return inMoves(best);
}
