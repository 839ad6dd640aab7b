import { InputError } from '../../input/errors.ts';
import { isCurve, isPoint, placeOf } from '../objects.ts';
import { ROUND, Shape } from '../shape.ts';
import { type Cost, replay, type Step } from '../steps.ts';
import { DRAWING_TOOLS, isDrawingTool, TOOLS } from '../tools.ts';
import { Aim } from './aim.ts';
import type { Budget } from './budget.ts';
import { expanded, stepsToward } from './expand.ts';
import { stepsOf } from './extract.ts';
import { Prices } from './prices.ts';
import { holds, type Scene } from './scene.ts';
import { Search, type SearchSetting } from './search.ts';
import { CIRCLE, COMPASS } from './sketch.ts';
import { Visits } from './visits.ts';

export interface Found {
  readonly steps: readonly Step[];
  readonly goal: number;
}

const FIRST_EFFORT = 100;
const LAST_EFFORT = 1e15;
const GROWTH = 2.5;
/** The share of the budget worth spending to save one move, by how many helper curves the cheaper answer may have. */
const PATIENCE = [0.0002, 0.0005, 0.005, 0.1];
/** Variants of a goal are mostly mirror images of each other, so all but one share this much of the effort. */
const OTHER_GOALS_SHARE = 0.2;
const PLANNER_SHARE = 0.1;
/** Spelled out, a macro often shares circles with its neighbours, so the planner takes it for less than its E. */
const PLANNING_PRICES = new Prices(DRAWING_TOOLS.map((tool) => Math.min(2, TOOLS[tool].e)));
const MAX_GUIDES = 30;

const priceOf = (steps: readonly Step[], { ofTool }: Prices): number =>
  steps.reduce((sum, { tool }) => sum + (isDrawingTool(tool) ? ofTool[DRAWING_TOOLS.indexOf(tool)] : 0), 0);

/** Runs ever longer passes of the search over every goal, and keeps the cheapest construction that holds. */
export class GuidedSolver {
  best: Found | undefined;
  readonly #scene: Scene;
  readonly #setting: Omit<SearchSetting, 'onFound'>;
  readonly #fullBudget: number;
  readonly #aims: readonly Aim[];
  readonly #search: Search;
  /** Where macros are dear or not allowed, plans with them and has each plan spelled out. */
  readonly #planner: Search | undefined;
  readonly #lowerBound: number;

  constructor(scene: Scene, measure: keyof Cost, budget: Budget) {
    const { given, goals, tools, tolerance } = scene;
    const prices = new Prices(
      DRAWING_TOOLS.map((tool) => (!tools.includes(tool) ? Infinity : measure === 'L' ? 1 : TOOLS[tool].e)),
    );
    this.#scene = scene;
    this.#setting = { given, tolerance, prices, budget, visits: new Visits() };
    this.#fullBudget = budget.limit;
    this.#aims = goals.map((goal) => new Aim(goal, given, 8 * tolerance));
    const plans = tools.includes('line') && tools.includes('circle') && prices.ofTool.some((price) => price > 1);
    const searchPrices = plans ? new Prices(prices.ofTool.map((price) => (price > 1 ? Infinity : price))) : prices;
    this.#search = this.#searchAt(searchPrices, (found) => this.#consider(found));
    this.#planner = plans ? this.#searchAt(PLANNING_PRICES, (found) => this.#follow(found)) : undefined;
    this.#lowerBound = Math.min(...this.#aims.map((aim) => this.#leastCostOf(aim)));
  }

  get isMinimal(): boolean {
    return this.best !== undefined && this.#search.bound <= this.#lowerBound;
  }

  /** The tools cannot draw what every goal lacks. */
  get isHopeless(): boolean {
    return this.#lowerBound === Infinity;
  }

  run(onPass: () => void): void {
    const { budget } = this.#setting;
    const isOver = (): boolean => budget.nodes >= budget.limit || this.isMinimal || this.isHopeless;
    for (let effort = FIRST_EFFORT; effort < LAST_EFFORT && !isOver(); effort *= GROWTH) {
      for (const search of [this.#search, this.#planner]) {
        const share = search === this.#planner && this.best ? PLANNER_SHARE : 1;
        const favourite = this.best?.goal ?? 0;
        for (const [goal, aim] of this.#aims.entries()) {
          if (!isOver())
            search?.pass(aim, effort * share * (goal === favourite ? 1 : OTHER_GOALS_SHARE / (this.#aims.length - 1)));
        }
        onPass();
      }
    }
  }

  /** Each missing curve must be drawn, and each missing point of the goal needs two curves through it. */
  #leastCostOf(aim: Aim): number {
    const { ofTool, unit } = this.#setting.prices;
    const cheapest = (round: boolean): number =>
      Math.min(...ofTool.filter((_, tool) => (tool === CIRCLE || tool === COMPASS) === round));
    const helpers = aim.helpersNeeded(this.#search.sketch, aim.allCurves);
    if (helpers > 0 && !ofTool.some(Number.isFinite)) return Infinity;
    return aim.curves.reduce((sum, { kind }) => sum + cheapest(kind === ROUND), unit * helpers);
  }

  #searchAt(prices: Prices, take: (found: Found) => void): Search {
    return new Search({
      ...this.#setting,
      prices,
      onFound: (sketch, aim): void => {
        const { given, goals, tolerance } = this.#scene;
        const found = { steps: stepsOf(sketch, aim, given), goal: this.#aims.indexOf(aim) };
        this.#setting.budget.nodes += found.steps.length;
        if (holds(given, goals[found.goal], found.steps, tolerance)) take(found);
      },
    });
  }

  #consider(found: Found): void {
    const { given, tolerance, prices, budget } = this.#setting;
    const search = this.#search;
    const cost = priceOf(found.steps, prices);
    if (cost >= search.bound) return;
    this.best = found;
    search.bound = cost;
    const helpers = Math.floor((cost - 1) / prices.unit) - Math.min(...this.#aims.map(({ curves }) => curves.length));
    const patience = Math.max(1_000 * helpers ** 2, this.#fullBudget * (PATIENCE[Math.max(0, helpers)] ?? 1));
    budget.limit = Math.min(this.#fullBudget, budget.nodes + patience);
    const made = replay(given, found.steps, 4 * tolerance).slice(given.length);
    search.brancher.guides = {
      curves: made.filter(isCurve).slice(0, MAX_GUIDES).map(Shape.of),
      points: made.filter(isPoint).map(placeOf),
    };
  }

  #follow({ steps: plan, goal }: Found): void {
    const { given, goals, tolerance } = this.#scene;
    this.#consider({ steps: plan, goal });
    try {
      const steps = stepsToward(given, goals[goal], expanded(plan, this.#setting), tolerance);
      if (holds(given, goals[goal], steps, tolerance)) this.#consider({ steps, goal });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    if (this.#planner && this.best) this.#planner.bound = Math.min(this.#planner.bound, priceOf(plan, PLANNING_PRICES));
  }
}
