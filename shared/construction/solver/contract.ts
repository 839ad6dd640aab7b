import type { SolveStatus } from '../../search/problem.ts';
import type { Cost, Problem, Step } from '../steps.ts';

export const CONSTRUCTION_ALGORITHMS = ['guided', 'iterative-deepening'] as const;

export interface ConstructionRequest extends Problem {
  readonly minimize?: keyof Cost;
  readonly algorithm?: (typeof CONSTRUCTION_ALGORITHMS)[number];
  readonly maxNodes?: number;
  /** Hears, now and then, the share of the budget spent and the cheapest construction so far. */
  readonly onProgress?: (share: number, best?: { readonly cost: Cost; readonly steps: readonly Step[] }) => void;
}

export interface Branching {
  readonly depth: number;
  readonly measured: number;
  /** By the formulas of section 3.2 of Macke's thesis. */
  readonly estimated: number;
}

export interface ConstructionAnswer {
  readonly status: SolveStatus;
  readonly cost?: Cost;
  /** True only where nothing cheaper can exist. */
  readonly minimal?: boolean;
  readonly steps: readonly Step[];
  /** Which of the goals was reached. */
  readonly goal?: number;
  /** `branching` comes from `iterative-deepening` only. */
  readonly stats: { readonly nodes: number; readonly branching?: readonly Branching[] };
}
