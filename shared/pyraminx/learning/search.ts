import { neighboursOf, type Position, SOLVED_POSITION } from '../position.ts';
import type { Turn } from '../turns.ts';
import type { Predictor } from './predictor.ts';

/** Makes at most `maxSteps` turns from an unsolved position. Gives them if they solve it. */
export type Search = (predict: Predictor, start: Position, maxSteps: number) => Promise<Turn[] | undefined>;

/** The paper's allowance for a scramble of `depth` turns. */
export const stepsAllowed = (depth: number): number => 6 * depth + 1;

export const indexOfHighest = (scores: readonly number[]): number => scores.indexOf(Math.max(...scores));

/** The turn that solves `position`, or -1. */
export const finishingTurn = (position: Position): Turn => neighboursOf(position).indexOf(SOLVED_POSITION);

/** What a tree search keeps of one turn from one position: the paper's P, W, N and L. */
export interface Branch {
  readonly prior: number;
  /** The best value found beyond the turn, less the turns that it takes to get there. */
  best: number;
  visits: number;
  virtualLoss: number;
}

const EXPLORATION = 1;

/** The branch with the highest U + Q. */
export function mostPromising(branches: readonly Branch[]): number {
  const total = branches.reduce((sum, { visits }) => sum + visits, 1);
  return indexOfHighest(
    branches.map(
      ({ prior, best, visits, virtualLoss }) =>
        EXPLORATION * prior * Math.sqrt(total / (1 + visits)) + best - virtualLoss,
    ),
  );
}
