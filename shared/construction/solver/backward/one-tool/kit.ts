// Plans for circles alone or the straightedge alone. A plan can be spelled out in many ways, which differ widely in
// length and in how they magnify rounding, so several are drawn and the judge sees only the best.
import { seededRandom } from '../../../../numeric/random.ts';
import { nudgedMisses } from '../../../judge/nudge.ts';
import { type GeoObject, isCurve, isStraight } from '../../../kernel/objects.ts';
import { costOf, type Step } from '../../../kernel/step.ts';
import { EXACT_SHARE, within } from '../../../kernel/tolerance.ts';
import { DRAWING_TOOLS, type DrawingTool, type Tool } from '../../../kernel/tools.ts';
import type { Problem } from '../../../problem.ts';
import type { Budget } from '../../budget.ts';
import type { Kit, Plans, Proposals } from '../kit.ts';
import { type Made, stepsFor } from '../made.ts';
import { CircleSpeller } from './circle-speller.ts';
import { furtherMoves, withCrossings } from './further-moves.ts';
import { impliedCircles } from './implied.ts';
import { LineSpeller } from './line-speller.ts';
import { Powers } from './powers.ts';
import { circlePrices, linePrices, movesBy, type PriceList } from './prices.ts';
import { searchedPlans } from './searched.ts';
import { Sheet } from './sheet.ts';

type Plan = readonly Made[];

interface Priced {
  readonly plan: Plan;
  readonly moves: number;
}

interface Draft {
  readonly plan: Plan;
  readonly steps: readonly Step<Tool>[];
  readonly score: number;
}

/** In nodes: for cheaper plans after the first, for one step of a plan, for a whole draft, and for a round of drafts. */
const PATIENCE = { plans: 10_000, step: 1_500, draft: 20_000, round: 20_000 };
const MOST = { plans: 6, drafts: 30, rounds: 4 };
/** The nodes of the search for each one of the chain. */
const SEARCH_SHARE = 0.5;
const BREADTH = 3;
const CAUTIONS = [0.5, 1, 2];
/** The judge runs in the caller's coordinates, which round worse, and trusts a miss less for each one it has seen. */
const SAFE_MISS = EXACT_SHARE.ofRadius / 8;
/** What it is worth in moves to halve a miss above that. */
const MOVES_PER_HALVING = 4;
const NODES_PER_STEP = 1;

/** Plans of one price are mostly the same plan. */
const cheapestOf = (found: readonly Priced[]): Plan[] =>
  found
    .toSorted((a, b) => a.moves - b.moves)
    .filter(({ moves }, i, all) => i === 0 || moves > all[i - 1].moves)
    .slice(0, MOST.plans)
    .map(({ plan }) => plan);

class OneToolKit implements Kit {
  readonly isThorough = true;
  readonly impliedBy = impliedCircles;
  readonly startFrom = withCrossings;
  readonly furtherMoves = furtherMoves;
  readonly #problem: Problem;
  readonly #budget: Budget;
  readonly #isRuler: boolean;
  readonly #prices: PriceList;
  readonly #planningTools: readonly DrawingTool[];
  readonly #random = seededRandom(1);

  constructor(problem: Problem, budget: Budget) {
    const { tools } = problem;
    this.#problem = problem;
    this.#budget = budget;
    this.#isRuler = tools.includes('line');
    const powers = this.#isRuler ? new Powers(() => this.#sheet(1, 0)) : undefined;
    this.#prices = powers ? linePrices(tools, powers) : circlePrices(tools);
    this.#planningTools = powers?.tools ?? DRAWING_TOOLS;
  }

  movesOf(made: Made): number {
    return movesBy(this.#prices, [made]);
  }

  *spell(plans: Plans, goal: readonly GeoObject[]): Proposals {
    if (goal.some((part) => isCurve(part) && isStraight(part) !== this.#isRuler)) return;
    const budget = this.#budget;
    const found: Priced[] = [];
    let until = Infinity;
    for (const some of this.#inTurn(plans, goal)) {
      found.push(
        ...some.map((plan) => ({ plan, moves: movesBy(this.#prices, plan) })).filter(({ moves }) => moves < Infinity),
      );
      // With a plan in hand there is no pause, which might be for good.
      if (found.length === 0) {
        yield;
        continue;
      }
      until = Math.min(until, budget.nodes + PATIENCE.plans, budget.limit);
      if (budget.nodes < until) continue;
      yield* this.#rounds(cheapestOf(found.splice(0)), goal);
      until = Infinity;
    }
    if (found.length > 0) yield* this.#rounds(cheapestOf(found.splice(0)), goal);
  }

  /** What each stride finds, of the chain or of a search with more tools, whichever has had less than its share. */
  *#inTurn(chained: Plans, goal: readonly GeoObject[]): Generator<readonly Plan[]> {
    const [budget, tools] = [this.#budget, this.#planningTools];
    const searched = searchedPlans(this.#problem.given, goal, tools, this.#isRuler ? 'line' : 'circle', budget);
    // Other work goes on during a pause, so only the strides themselves are counted.
    let [lead, before] = [0, budget.nodes];
    for (const plan of chained) {
      lead += SEARCH_SHARE * (budget.nodes - before);
      yield plan ? [plan] : [];
      while (lead > 0 && tools.length > 1) {
        before = budget.nodes;
        const { done, value } = searched.next();
        if (done) break;
        lead -= budget.nodes - before;
        yield value;
      }
      before = budget.nodes;
    }
    if (tools.length > 1) yield* searched;
  }

  /** The best draft of each round. A further round means that the judge has refused, so it takes more care. */
  *#rounds(plans: readonly Plan[], goal: readonly GeoObject[]): Proposals {
    const budget = this.#budget;
    let turn = 0;
    for (let round = 0; round < MOST.rounds; round++) {
      const until = Math.min(budget.nodes + PATIENCE.round, budget.limit);
      let best: Draft | undefined;
      for (let n = 0; n < MOST.drafts && (n === 0 || budget.nodes < until); n++) {
        // Each plan has a turn, and then the best so far has every other one.
        const plan = best && n >= plans.length && n % 2 === 0 ? best.plan : plans[turn++ % plans.length];
        const draft = this.#draft(plan, goal, CAUTIONS[n % CAUTIONS.length] * 2 ** round);
        if (draft && draft.score < (best?.score ?? Infinity)) best = draft;
      }
      yield best?.steps;
    }
  }

  #sheet(breadth: number, caution: number): Sheet {
    const { given, tools } = this.#problem;
    const deadline = this.#budget.nodes + PATIENCE.draft;
    const manner = { random: this.#random, breadth, caution, patience: PATIENCE.step, deadline };
    return new Sheet(given, tools, manner, this.#budget);
  }

  #draft(plan: Plan, goal: readonly GeoObject[], caution: number): Draft | undefined {
    const { given } = this.#problem;
    const sheet = this.#sheet(BREADTH, caution);
    const speller = this.#isRuler ? new LineSpeller(sheet) : new CircleSpeller(sheet);
    const drawn = sheet.attempt(() => plan.map((part) => speller.spell(part)));
    if (!drawn) return undefined;
    const steps = stepsFor(given, drawn);
    this.#budget.nodes += NODES_PER_STEP * steps.length;
    const miss = Math.max(...nudgedMisses(given, steps, goal, within(EXACT_SHARE.ofRadius), 1));
    if (!(miss <= EXACT_SHARE.ofRadius)) return undefined;
    return { plan, steps, score: costOf(steps).L + MOVES_PER_HALVING * Math.max(0, Math.log2(miss / SAFE_MISS)) };
  }
}

/** For a problem that allows lines or circles, but not both. */
export const oneToolKit = (problem: Problem, budget: Budget): Kit | undefined =>
  problem.tools.some((tool) => tool === 'line' || tool === 'circle' || tool === 'compass')
    ? new OneToolKit(problem, budget)
    : undefined;
