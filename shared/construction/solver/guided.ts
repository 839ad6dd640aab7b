import { InputError } from '../../input/errors.ts';
import type { Ruling } from '../judge/judge.ts';
import { isCurve, isPoint, placeOf } from '../kernel/objects.ts';
import { PackedCurve, ROUND } from '../kernel/packed.ts';
import { present, run } from '../kernel/program.ts';
import type { Cost, Step } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import { DRAWING_TOOLS, isDrawingTool, TOOLS, type Tool } from '../kernel/tools.ts';
import { Aim } from './aim.ts';
import { Backward } from './backward/backward.ts';
import { CIRCLE, COMPASS } from './bits.ts';
import type { SearchStats } from './contract.ts';
import { expanded, stepsToward } from './expand.ts';
import { stepsOf } from './extract.ts';
import type { Inquiry } from './inquiry.ts';
import { Prices } from './prices.ts';
import { Search, type SearchSetting } from './search.ts';
import { Visits } from './visits.ts';

/** The searches at one of the judge's tolerances. */
interface Track {
  readonly index: number;
  readonly setting: Omit<SearchSetting, 'onFound'>;
  readonly aims: readonly Aim[];
  readonly search: Search;
  /** Where macros are dear or not allowed, plans with them and has each plan spelled out. */
  readonly planner?: Search;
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
/** A track with so fine a window finds nearly all that a stricter one would, which then gets only a share of the effort. */
const FINE_WINDOW = 1e-5;
const STRICTER_SHARE = 0.1;

const priceOf = (steps: readonly Step[], { ofTool }: Prices): number =>
  steps.reduce((sum, { tool }) => sum + (isDrawingTool(tool) ? ofTool[DRAWING_TOOLS.indexOf(tool)] : 0), 0);

/** Runs ever longer passes of the search over every goal, and keeps the cheapest construction that the judge accepts. */
export class GuidedSolver {
  readonly #inquiry: Inquiry;
  readonly #prices: Prices;
  readonly #takesFirst: boolean;
  readonly #fullBudget: number;
  readonly #tracks: readonly Track[];
  readonly #lowerBounds: readonly number[];
  readonly #backward: Backward;
  #bound = Infinity;

  constructor(inquiry: Inquiry, measure: keyof Cost, takesFirst = false) {
    const { problem, tolerances, budget } = inquiry;
    this.#inquiry = inquiry;
    this.#takesFirst = takesFirst;
    this.#prices = new Prices(
      DRAWING_TOOLS.map((tool) => (!problem.tools.includes(tool) ? Infinity : measure === 'L' ? 1 : TOOLS[tool].e)),
    );
    this.#fullBudget = budget.limit;
    const visits = new Visits();
    this.#tracks = tolerances.map((tolerance, index) => this.#trackAt(index, tolerance, visits));
    this.#backward = new Backward(inquiry, takesFirst, (plan, goal) => this.#follow(this.#tracks[0], plan, goal));
    this.#lowerBounds = this.#tracks.map(({ aims, search }) =>
      Math.min(...aims.map((aim) => this.#leastCostOf(aim, search))),
    );
  }

  /** No solution of the fit that was found costs less. Infinity where the tools cannot draw what every goal lacks. */
  get lowerBound(): number {
    return this.#isExactEnough ? this.#lowerBounds[0] : Math.min(...this.#lowerBounds);
  }

  get stats(): Pick<SearchStats, 'crossings'> {
    const { isCrowded, all, room } = this.#tracks[0].search.workspace.givenCrossings;
    return isCrowded ? { crossings: { given: all.length, atOnce: room } } : {};
  }

  /** With an exact answer in hand, typed digits are taken as they stand. */
  get #isExactEnough(): boolean {
    return this.#inquiry.solution?.fit === 'exact' && !this.#inquiry.acceptsMiss;
  }

  get #isOver(): boolean {
    const { nodes, limit } = this.#inquiry.budget;
    return nodes >= limit || this.#bound <= this.lowerBound;
  }

  run(onPass: () => void): void {
    for (let effort = FIRST_EFFORT; effort < LAST_EFFORT && !this.#isOver; effort *= GROWTH) {
      for (const track of this.#tracks) {
        if (track.index > 0 && this.#isExactEnough) continue;
        const own =
          this.#tracks[track.index + 1]?.setting.tolerance.match < FINE_WINDOW && !this.#isExactEnough
            ? STRICTER_SHARE * effort
            : effort;
        this.#pass(track, track.search, own);
        onPass();
        if (track.planner) this.#pass(track, track.planner, this.#inquiry.solution ? PLANNER_SHARE * own : own);
        onPass();
      }
      this.#backward.catchUp();
      onPass();
    }
  }

  #pass({ index, aims }: Track, search: Search, effort: number): void {
    const favourite = this.#inquiry.solution?.goal ?? 0;
    for (const [goal, aim] of aims.entries()) {
      if (!this.#isOver && !this.#inquiry.isSwamped(index))
        search.pass(aim, effort * (goal === favourite ? 1 : OTHER_GOALS_SHARE / (aims.length - 1)));
    }
  }

  #trackAt(index: number, tolerance: Tolerance, visits: Visits): Track {
    const { problem, budget } = this.#inquiry;
    const { given, goals, tools } = problem;
    const prices = this.#prices;
    const setting = { given, tolerance, prices, budget, visits };
    const aims = goals.map((goal) => new Aim(goal, given, tolerance));
    const searchAt = (at: Prices, take: (steps: readonly Step<Tool>[], goal: number) => void): Search =>
      new Search({
        ...setting,
        prices: at,
        onFound: (workspace, aim): void => {
          const steps = stepsOf(workspace, aim, given);
          budget.nodes += steps.length;
          take(steps, aims.indexOf(aim));
        },
      });
    const plans = tools.includes('line') && tools.includes('circle') && prices.ofTool.some((price) => price > 1);
    const searchPrices = plans ? new Prices(prices.ofTool.map((price) => (price > 1 ? Infinity : price))) : prices;
    const track: Track = {
      index,
      setting,
      aims,
      search: searchAt(searchPrices, (steps, goal) => this.#consider(track, steps, goal)),
      planner: plans ? searchAt(PLANNING_PRICES, (plan, goal) => this.#follow(track, plan, goal)) : undefined,
    };
    return track;
  }

  /** Each missing curve must be drawn, and each missing point of the goal needs two curves through it. */
  #leastCostOf(aim: Aim, { workspace }: Search): number {
    const { ofTool, unit } = this.#prices;
    const cheapest = (round: boolean): number =>
      Math.min(...ofTool.filter((_, tool) => (tool === CIRCLE || tool === COMPASS) === round));
    const helpers = aim.helpersNeeded(workspace, aim.allCurves);
    if (helpers > 0 && !ofTool.some(Number.isFinite)) return Infinity;
    return aim.curves.reduce((sum, { kind }) => sum + cheapest(kind === ROUND), unit * helpers);
  }

  #consider(track: Track, steps: readonly Step<Tool>[], goal: number, rule?: () => Ruling | undefined): void {
    const inquiry = this.#inquiry;
    const { budget } = inquiry;
    const cost = priceOf(steps, this.#prices);
    if (cost >= this.#bound || !inquiry.keep(rule ? rule() : inquiry.rule({ steps, goal, track: track.index }))) return;
    this.#bound = cost;
    for (const { search } of this.#tracks) search.bound = cost;
    const helpers =
      Math.floor((cost - 1) / this.#prices.unit) - Math.min(...track.aims.map(({ curves }) => curves.length));
    const patience = Math.max(1_000 * helpers ** 2, this.#fullBudget * (PATIENCE[Math.max(0, helpers)] ?? 1));
    budget.limit = Math.min(this.#fullBudget, budget.nodes + (this.#takesFirst ? 0 : patience));
    const { given, tolerance } = track.setting;
    const made = present(run(given, steps, tolerance).slice(given.length));
    track.search.brancher.guides = {
      curves: made.filter(isCurve).slice(0, MAX_GUIDES).map(PackedCurve.of),
      points: made.filter(isPoint).map(placeOf),
    };
  }

  #follow(track: Track, plan: readonly Step<Tool>[], goal: number): void {
    const inquiry = this.#inquiry;
    const ruling = inquiry.rule({ steps: plan, goal, track: track.index });
    this.#consider(track, plan, goal, () => ruling);
    if (!ruling?.fit) return;
    const { given, tolerance } = track.setting;
    try {
      const steps = stepsToward(given, inquiry.problem.goals[goal], expanded(plan, track.setting), tolerance);
      this.#consider(track, steps, goal, () => inquiry.rule({ steps, goal, track: track.index, plan: ruling }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    const { planner } = track;
    if (planner && inquiry.solution) planner.bound = Math.min(planner.bound, priceOf(plan, PLANNING_PRICES));
  }
}
