import { InputError } from '../../input/errors.ts';
import { traceReference } from '../instances.ts';
import { present, renumbered } from '../program.ts';
import type { Puzzle } from '../puzzle.ts';
import { type Sketch, sceneOf } from '../sketch.ts';
import type { ConstructionAnswer, ConstructionRequest } from '../solver/contract.ts';
import { costOf, type Step } from '../steps.ts';
import { isDrawingTool } from '../tools.ts';

export type Solve = (request: ConstructionRequest) => ConstructionAnswer;

/** A hint should come at once. The reference stands in where this is too little. */
export const HINT_NODES = 20_000;

/** Steps grouped as a player makes them: each curve with the points that it needs, and last the goal's points. */
export function inMoves(steps: readonly Step[]): Step[][] {
  const moves: Step[][] = [[]];
  for (const step of steps) {
    moves[moves.length - 1].push(step);
    if (isDrawingTool(step.tool)) moves.push([]);
  }
  return moves.filter((move) => move.length > 0);
}

function searched(solve: Solve, request: ConstructionRequest): readonly Step[] | undefined {
  try {
    return solve(request).steps;
  } catch (error) {
    // A crowded board is past the solver's limits.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The moves that finish the player's work: the solver's, or the rest of the reference if that is no longer. */
export function wayOn(puzzle: Puzzle, sketch: Sketch, solve: Solve): Step[][] {
  const figure = puzzle.figure(sketch.handles);
  const scene = sceneOf(puzzle, sketch);
  const given = present(scene);
  const request = { given, goals: figure.goals, tools: puzzle.tools, minimize: 'L', maxNodes: HINT_NODES } as const;
  const [best = []] = [traceReference(figure, given)?.steps ?? [], searched(solve, request) ?? []]
    .filter((steps) => steps.length > 0)
    .sort((a, b) => costOf(a).L - costOf(b).L);
  const indices = scene.flatMap((object, index) => (object ? [index] : []));
  return inMoves(renumbered(best, indices, scene.length));
}
