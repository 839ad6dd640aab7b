import type { Judge, Proposal, Ruling } from '../judge/judge.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import type { Problem } from '../problem.ts';
import { discOf } from '../problem.ts';
import type { Budget } from './budget.ts';
import { UnitDisc } from './unit-disc.ts';

/** Stands between a search and its judge: it poses the problem in the unit disc, and keeps the best that was found. */
export class Inquiry {
  readonly problem: Problem;
  readonly tolerances: readonly Tolerance[];
  readonly budget: Budget;
  readonly acceptsMiss: boolean;
  solution: Ruling | undefined;
  /** The likeliest of the matches that the judge would not call solutions. */
  closest: Ruling | undefined;
  readonly #judge: Judge;
  readonly #disc: UnitDisc;

  constructor(judge: Judge, budget: Budget) {
    const { given, goals, tools } = judge.problem;
    const disc = new UnitDisc(discOf(judge.problem));
    this.problem = { given: disc.objects(given), goals: goals.map((goal) => disc.objects(goal)), tools };
    this.tolerances = judge.tolerances.map((tolerance) => disc.tolerance(tolerance));
    this.budget = budget;
    this.acceptsMiss = judge.acceptsMiss;
    this.#judge = judge;
    this.#disc = disc;
  }

  /** Whether only exact constructions are in question: the caller allows no miss, and no typed digit may be a rounding. */
  get isExact(): boolean {
    return !this.acceptsMiss && (this.solution ? this.solution.fit === 'exact' : this.tolerances.length === 1);
  }

  /** The strictest track is never given up, for it is the one that finds exact answers. */
  isSwamped(track: number): boolean {
    return track > 0 && this.#judge.isSwamped(track);
  }

  /** The judge's ruling on steps in the unit disc, which may use any tool. */
  rule(proposal: Proposal): Ruling | undefined {
    return this.#judge.rule({ ...proposal, steps: this.#disc.stepsOutside(proposal.steps) });
  }

  /** Takes a ruling on steps that keep to the problem's tools, and says whether it is now the solution. */
  keep(ruling: Ruling | undefined): boolean {
    if (!ruling) return false;
    if (!ruling.fit) {
      if (!this.closest || ruling.doubt < this.closest.doubt) this.closest = ruling;
      return false;
    }
    if (this.solution?.fit === 'exact' && ruling.fit !== 'exact' && !this.acceptsMiss) return false;
    this.solution = ruling;
    return true;
  }
}
