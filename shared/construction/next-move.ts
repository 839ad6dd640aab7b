import { InputError, messageOf } from '../input/errors.ts';
import type { SolveStatus } from '../search/problem.ts';
import { HINT_NODES, inMoves } from './game/hint.ts';
import { problemOfId } from './id.ts';
import { toleranceOf } from './solver/scene.ts';
import { solveConstruction } from './solver/solve.ts';
import { type Cost, type Problem, resultOf, type Step } from './steps.ts';
import { stepsInWords } from './words.ts';

export interface HintRequest extends Partial<Problem> {
  /** A level or a shared puzzle, in place of the problem. */
  readonly id?: string;
  readonly steps?: readonly Step[];
  readonly minimize?: keyof Cost;
}

export interface ConstructionHint {
  readonly status: SolveStatus;
  /** The next move, with the points that it needs. */
  readonly steps: readonly Step[];
  readonly words: readonly string[];
  readonly remaining?: Cost;
}

function problemIn({ id, given, goals, tools = ['line', 'circle'] }: HintRequest): Problem {
  if (id !== undefined) return problemOfId(id);
  if (!given || !goals) throw new InputError('Give either an id, or given and goals.');
  return { given, goals, tools };
}

/** The next move of the cheapest way on that a short search finds from the work so far. */
export function constructionHint(request: HintRequest): ConstructionHint {
  const problem = problemIn(request);
  const tolerance = toleranceOf(problem);
  const { steps: done = [], minimize } = request;
  const objects = [...problem.given];
  for (const [i, step] of done.entries()) {
    try {
      objects.push(resultOf(step, objects, tolerance));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`steps[${i}]: ${messageOf(error)}`) : error;
    }
  }
  const { status, steps, cost } = solveConstruction({ ...problem, given: objects, minimize, maxNodes: 3 * HINT_NODES });
  const [next = []] = inMoves(steps);
  return {
    status,
    steps: next,
    words: stepsInWords(problem.given, [...done, ...next]).slice(done.length),
    remaining: cost,
  };
}
