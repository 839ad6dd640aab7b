import { InputError } from '../../input/errors.ts';
import { traceReference } from '../instances.ts';
import type { Judge } from '../judge/judge.ts';
import { finishes, PuzzleJudge } from '../judge/puzzle-judge.ts';
import { numbersPresent, present, renumbered, run, type Scene } from '../kernel/program.ts';
import { type Cost, costOf, type Step } from '../kernel/step.ts';
import { isDrawingTool, type Tool } from '../kernel/tools.ts';
import { type Puzzle, withVariants } from '../puzzle.ts';
import { recipeOf } from '../recipe.ts';
import { type Sketch, sceneOf } from '../sketch.ts';
import type { ConstructionAnswer, SearchOptions } from '../solver/contract.ts';
import { knownWays, recordsOf } from './records.ts';

export type Solve = (judge: Judge, options: SearchOptions) => ConstructionAnswer;
type Steps = readonly Step<Tool>[];

/** What a hint should lead to: the least of a cost, in any of some variants. By default all, and L unless only E can still earn its star. */
export interface Toward {
  readonly measure?: keyof Cost;
  readonly variants?: readonly number[];
}

/** A hint should come at once. The known ways stand in where this is too little. */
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

function searched(puzzle: Puzzle, sketch: Sketch, solve: Solve, options: SearchOptions): Steps {
  try {
    return solve(new PuzzleJudge(puzzle, sketch), options).steps;
  } catch (error) {
    // A crowded board is past the solver's limits.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** What is left of each known way. One starts afresh if it would build on something that only looks like its own. */
function restOfKnownWays(puzzle: Puzzle, sketch: Sketch, variant: number): Steps[] {
  const figure = puzzle.figure(sketch.handles);
  const scene = sceneOf(puzzle, sketch);
  return [...knownWays(figure, recordsOf(puzzle), variant)].map((way) => {
    const reference = recipeOf(way, run(figure.given, way));
    const from = (start: Scene): Steps | undefined => {
      const traced = traceReference({ ...figure, goals: [figure.goals[variant]], reference }, present(start));
      const steps = traced && renumbered(traced.steps, numbersPresent(start), scene.length);
      return steps && finishes(puzzle, sketch, steps, variant) ? steps : undefined;
    };
    return from(scene) ?? from(figure.given) ?? [];
  });
}

/** The moves that finish the player's work: the rest of a known way, or the solver's if that is cheaper. */
export function wayOn(puzzle: Puzzle, sketch: Sketch, solve: Solve, toward: Toward = {}): Steps[] {
  const { measure, variants = [...puzzle.figure(sketch.handles).goals.keys()] } = toward;
  const wanted = withVariants(puzzle, variants);
  const ways = [
    ...variants.flatMap((variant) => restOfKnownWays(puzzle, sketch, variant)),
    searched(wanted, sketch, solve, { minimize: measure, maxNodes: HINT_NODES }),
  ].filter((steps) => steps.length > 0);
  if (ways.length === 0) return inMoves(searched(wanted, sketch, solve, { first: true }));
  const cheapest = (by: keyof Cost): Steps =>
    ways.reduce((best, other) => (costOf(other)[by] < costOf(best)[by] ? other : best));
  const earnsStar = (by: keyof Cost): boolean =>
    costOf([...sketch.program, ...cheapest(by)])[by] <= (puzzle.best?.[by] ?? 0);
  return inMoves(cheapest(measure ?? (earnsStar('E') && !earnsStar('L') ? 'E' : 'L')));
}
