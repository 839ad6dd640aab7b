import { isPoint } from '../../kernel/objects.ts';
import type { Step } from '../../kernel/step.ts';
import type { Tool } from '../../kernel/tools.ts';
import type { Inquiry } from '../inquiry.ts';
import { Chain } from './chain.ts';
import type { Kit } from './kit.ts';
import { oneToolKit } from './one-tool/kit.ts';
import { fullKit } from './plain.ts';

type Take = (plan: readonly Step<Tool>[], goal: number) => void;

/**
 * The share of the budget that the forward search has to itself. Its answers are shorter, and a long plan would draw it
 * away from them, so it gets more unless the caller is waiting for any answer at all.
 */
const HEAD_START = { usual: 0.25, hurried: 0.008 };
/** Of the whole budget. Rounded numbers meet no subgoal, so where they may be meant it gets less. */
const SHARE = { exact: 0.3, typed: 0.08 };
/** A stride costs the square of the number of points. */
const MOST = { points: 12, givens: 24 };

/** Reasons backward beside the forward search, for as long as there is no answer at all. */
export class Backward {
  readonly #inquiry: Inquiry;
  readonly #strides: Generator<void>;
  readonly #allowance: number;
  readonly #headStart: number;
  #spent = 0;

  constructor(inquiry: Inquiry, isHurried: boolean, take: Take) {
    const { given } = inquiry.problem;
    const isOfUse = given.length <= MOST.givens && given.filter(isPoint).length <= MOST.points;
    this.#inquiry = inquiry;
    this.#headStart = inquiry.budget.limit * HEAD_START[isHurried ? 'hurried' : 'usual'];
    this.#strides = this.#stridesFor(take);
    this.#allowance = isOfUse ? inquiry.budget.limit * SHARE[inquiry.tolerances.length > 1 ? 'typed' : 'exact'] : 0;
  }

  /** Goes on until it has had as many nodes as the forward search. */
  catchUp(): void {
    const { budget } = this.#inquiry;
    const forward = budget.nodes - this.#spent;
    if (forward < this.#headStart) return;
    while (!this.#inquiry.solution && this.#spent < Math.min(forward, this.#allowance) && budget.nodes < budget.limit) {
      const { done } = this.#strides.next();
      this.#spent = budget.nodes - forward;
      if (done) return;
    }
  }

  *#stridesFor(take: Take): Generator<void> {
    const { problem, budget } = this.#inquiry;
    const kit: Kit | undefined = fullKit(problem) ?? oneToolKit(problem, budget);
    if (!kit) return;
    for (const [goal, parts] of problem.goals.entries()) {
      for (const steps of kit.spell(new Chain(problem.given, parts, kit, budget).plans(), parts)) {
        if (steps) take(steps, goal);
        yield;
      }
    }
  }
}
