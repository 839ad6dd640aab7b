import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import type { ModelName, Network } from '../numeric/network.ts';
import type { SolveStatus } from '../search/problem.ts';
import { readColouring } from './colouring.ts';
import { parsePyraminxId } from './id.ts';
import { greedy } from './learning/greedy.ts';
import { networkPredictor, type Prediction, tablePredictor } from './learning/predictor.ts';
import { type Search, stepsAllowed } from './learning/search.ts';
import { trailSearch } from './learning/trail-search.ts';
import { treeSearch } from './learning/tree-search.ts';
import { formatTurns, parseTurns } from './notation.ts';
import { shortestSolution } from './optimal.ts';
import { type Position, SOLVED_POSITION } from './position.ts';
import { applyTurns, type PyraminxState, SOLVED, tipTurns } from './state.ts';
import { parseColours } from './sticker-text.ts';
import { type DepthTable, MAX_DEPTH } from './table.ts';
import type { Turn } from './turns.ts';

export const SOLVER_NAMES = ['optimal', 'network-greedy', 'network-mcts', 'network-mcts-2'] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];
export type SearchName = Exclude<SolverName, 'optimal'>;

export const PREDICTOR_NAMES = ['self-taught', 'supervised', 'continued', 'table'] as const;
export type PredictorName = (typeof PREDICTOR_NAMES)[number];

export const SEARCHES: Readonly<Record<SearchName, Search>> = {
  'network-greedy': greedy,
  'network-mcts': treeSearch,
  'network-mcts-2': trailSearch,
};

/** Exactly one of these says which puzzle is meant. */
export interface PyraminxInput {
  readonly scramble?: string;
  readonly stickers?: string | readonly string[];
  readonly id?: string;
}

export interface PyraminxRequest extends PyraminxInput {
  readonly solver?: SolverName;
  /** What guides a solver other than `optimal`. */
  readonly predictor?: PredictorName;
  readonly maxSteps?: number;
}

export interface PyraminxAnswer {
  readonly status: SolveStatus;
  readonly solution?: string;
  readonly length?: number;
  /** `nodes` counts the positions that the predictor was asked about. */
  readonly stats?: { readonly nodes: number };
}

export function readPyraminx({ scramble, stickers, id }: PyraminxInput): PyraminxState {
  if (Number(scramble !== undefined) + Number(stickers !== undefined) + Number(id !== undefined) > 1)
    throw new InputError('Give only one of scramble, stickers and id.');
  if (scramble !== undefined) return applyTurns(SOLVED, parseTurns(scramble));
  if (stickers !== undefined) return readColouring(parseColours(stickers)).state;
  if (id !== undefined) return parsePyraminxId(id);
  throw new InputError(`Give a scramble, such as {"scramble": "U L' R"}, or stickers, or an id.`);
}

/** What the caller must load and pass to `solvePyraminx`. */
export function sourceFor({ solver = 'optimal', predictor }: PyraminxRequest): 'table' | ModelName {
  if (solver !== 'optimal') return predictor === 'table' ? predictor : `pyraminx-${predictor ?? 'self-taught'}`;
  if (predictor && predictor !== 'table')
    throw new InputError(`The optimal solver uses no network. For the ${predictor} one, set solver to network-mcts.`);
  return 'table';
}

const solvedBy = (turns: readonly Turn[]): PyraminxAnswer => ({
  status: 'solved',
  solution: formatTurns(turns),
  length: turns.length,
});

/** A solver has only the one source, so a network that fails has no table to fall back on. */
export async function solvePyraminx(request: PyraminxRequest, source: DepthTable | Network): Promise<PyraminxAnswer> {
  const { solver = 'optimal', maxSteps = stepsAllowed(MAX_DEPTH) } = request;
  if (maxSteps > LIMITS.pyraminxSteps)
    throw new InputError(`maxSteps is more than the limit of ${LIMITS.pyraminxSteps}.`, 'too-large');
  const state = readPyraminx(request);
  if (solver === 'optimal') {
    if (typeof source === 'function') throw new TypeError('The optimal solver needs the table, not a network.');
    return solvedBy(shortestSolution(source, state));
  }
  const predict = typeof source === 'function' ? networkPredictor(source) : tablePredictor(source);
  const stats = { nodes: 0 };
  const counted = (positions: readonly Position[]): Promise<Prediction[]> => {
    stats.nodes += positions.length;
    return predict(positions);
  };
  const turns = state.position === SOLVED_POSITION ? [] : await SEARCHES[solver](counted, state.position, maxSteps);
  return turns ? { ...solvedBy([...turns, ...tipTurns(state)]), stats } : { status: 'undecided', stats };
}
