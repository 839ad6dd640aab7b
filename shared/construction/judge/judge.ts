// A search proposes; a judge alone decides what is called solved.
import type { Step } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';
import type { Problem } from '../problem.ts';

export const FITS = ['exact', 'approximate'] as const;
export type Fit = (typeof FITS)[number];

export interface Proposal {
  /** Numbered from the givens of the judge's `problem`, and in its coordinates. */
  readonly steps: readonly Step<Tool>[];
  readonly goal: number;
  /** Which of the judge's tolerances the search had. */
  readonly track: number;
  /** The ruling on a plan that these steps spell out. They make the same objects, and so give chance no further try. */
  readonly plan?: Ruling;
}

export interface Ruling {
  /** As the caller gets them: on its own instance, and numbered after its own steps. */
  readonly steps: readonly Step<Tool>[];
  readonly goal: number;
  /** Missing for a near thing that is no solution. */
  readonly fit?: Fit;
  readonly miss: number;
  /** An estimate of the chance that so small a miss is an accident. */
  readonly chance: number;
  /** Orders the near things: the lower, the likelier it is what the caller meant. */
  readonly doubt: number;
}

export interface Judge {
  /** What to search on. The work so far is among its givens, with whatever was free moved a little. */
  readonly problem: Problem;
  /** Each way of taking the numbers that is worth a search, the strictest first. */
  readonly tolerances: readonly Tolerance[];
  /** The caller has said what miss will do, so an exact answer is no better than a cheaper one within that. */
  readonly acceptsMiss: boolean;
  /** Whether a search at one of the tolerances has met so many accidents that it is not worth going on. */
  isSwamped(track: number): boolean;
  /** A judge of the same problem who lets a visible miss pass, if near things are of use here. */
  lenient?(): Judge;
  /** Undefined for a proposal that is not even a near thing. */
  rule(proposal: Proposal): Ruling | undefined;
}
