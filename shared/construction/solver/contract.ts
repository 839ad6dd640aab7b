import type { SolveStatus } from '../../search/problem.ts';
import type { Fit } from '../judge/judge.ts';
import type { Cost, Step } from '../kernel/step.ts';
import type { Tool } from '../kernel/tools.ts';
import type { Problem } from '../problem.ts';

export const CONSTRUCTION_ALGORITHMS = ['guided', 'iterative-deepening'] as const;

export interface SearchOptions {
  readonly minimize?: keyof Cost;
  readonly algorithm?: (typeof CONSTRUCTION_ALGORITHMS)[number];
  readonly maxNodes?: number;
  /** Gives the first construction that is found, and looks for no cheaper one. */
  readonly first?: boolean;
  /** Each seed searches in another order, so that several cores need not repeat each other. 0 by default. */
  readonly seed?: number;
  /** Then tries every cheaper construction, on as many nodes again, to raise `lowerBound` and set `minimal`. */
  readonly exhaustive?: boolean;
  /** Hears, now and then, the share of the budget spent and the cheapest construction so far. */
  readonly onProgress?: (share: number, best?: { readonly cost: Cost; readonly steps: readonly Step<Tool>[] }) => void;
}

export interface ConstructionRequest extends Problem, SearchOptions {
  /** A miss up to this length counts as solved, in place of what the typed digits allow. */
  readonly tolerance?: number;
}

export interface PuzzleRequest extends SearchOptions {
  /** The id of a level, a daily or a shared puzzle. The answer holds on its other instances too. */
  readonly puzzle: string;
  /** In place of the puzzle's own. */
  readonly tools?: readonly Tool[];
}

export interface Branching {
  readonly depth: number;
  readonly measured: number;
  /** By the formulas of section 3.2 of Macke's thesis. */
  readonly estimated: number;
}

export interface SearchStats {
  readonly nodes: number;
  /** From `iterative-deepening` only. */
  readonly branching?: readonly Branching[];
  /** Present where the givens cross too often for the search to build on every crossing at once. */
  readonly crossings?: { readonly given: number; readonly atOnce: number };
}

/** Steps that come near a goal, but too far off or too likely by accident to be called a solution. */
export interface NearThing {
  readonly steps: readonly Step<Tool>[];
  readonly miss: number;
  readonly cost: Cost;
  readonly goal: number;
}

export interface ConstructionAnswer {
  readonly status: SolveStatus;
  /** `exact` is as close as doubles can state; `approximate` is within the typed digits or the `tolerance`. */
  readonly fit?: Fit;
  /** How far the result is from the goal, in the caller's units. */
  readonly miss?: number;
  readonly cost?: Cost;
  /** True only where nothing cheaper can exist. */
  readonly minimal?: boolean;
  /** The least cost, in the measure that was minimised, that is not ruled out. */
  readonly lowerBound?: number;
  readonly steps: readonly Step<Tool>[];
  /** Which of the goals was reached. */
  readonly goal?: number;
  readonly closest?: NearThing;
  readonly stats: SearchStats;
}
