import { seededRandom } from '../../numeric/random.ts';
import type { GeoObject } from '../objects.ts';
import { Shape } from '../shape.ts';
import type { Aim } from './aim.ts';
import { BLIND_EFFORT, Brancher, LOOKUP_EFFORT, type Position } from './brancher.ts';
import type { Budget } from './budget.ts';
import { NO_MOVE } from './direct.ts';
import { addFreePoint } from './free-points.ts';
import { PLAIN_TOOLS, type Prices } from './prices.ts';
import { type Admits, GIVEN, MAX_CURVES, type Move, Sketch, toolOf } from './sketch.ts';
import { hashTerm, type Visits } from './visits.ts';

export interface SearchSetting {
  readonly given: readonly GeoObject[];
  readonly tolerance: number;
  readonly prices: Prices;
  readonly budget: Budget;
  readonly visits: Visits;
  readonly admits?: Admits;
  readonly maxFreePoints?: number;
  /** Hears of a sketch that reaches the aim below the bound, and may lower the bound. */
  readonly onFound: (sketch: Sketch, aim: Aim) => void;
}

/** A move that passes through a wished point is worth a glance even with next to no effort. */
const LEAST_EFFORT = 0.1;
/** Drawing a curve of the goal is evidence of being on the right track. */
const PROGRESS_BONUS = 1.5;
const FREE_POINT_SHARE = 0.2;
const MAX_FREE_POINTS = 4;
/** Makes the same curves at another cost another position. */
const COST_HASH = 0x1_0001_0001;

/**
 * Depth-first search with branch and bound, limited by effort and not by depth. A position shares its effort among
 * its moves, most to those that pass through a point which the goal needs, and a move left with too little is not
 * tried. More effort thus reaches both deeper along promising lines and wider among plain ones.
 */
export class Search {
  /** Only constructions that cost less are wanted. */
  bound = Infinity;
  readonly sketch: Sketch;
  readonly brancher: Brancher;
  readonly #setting: SearchSetting;
  readonly #trial = new Shape();
  readonly #givenCurves: number;
  #seed = 0;
  #freePoints = 0;

  constructor(setting: SearchSetting) {
    this.#setting = setting;
    this.sketch = new Sketch(setting.given, setting.tolerance, setting.admits);
    this.brancher = new Brancher(this.sketch, setting.prices, setting.budget);
    this.#givenCurves = this.sketch.curveCount;
  }

  pass(aim: Aim, effort: number): void {
    this.#seed = this.#setting.visits.nextPass();
    this.#visit(aim, 0, aim.allCurves, hashTerm(this.#seed / 1024), effort, 0);
  }

  #slack(cost: number, missing: number): number {
    let slack = this.bound - 1 - cost;
    for (let rest = missing; rest !== 0; rest &= rest - 1) slack -= this.#setting.prices.unit;
    return slack;
  }

  #play(aim: Aim, move: Move, cost: number, missing: number, hash: number, effort: number): void {
    const { sketch } = this;
    const { prices, visits, budget } = this.#setting;
    const shape = sketch.shapeOf(move, this.#trial);
    let rest = missing;
    for (let g = 0; g < aim.curves.length; g++)
      if (aim.curves[g].equals(shape, 8 * sketch.tolerance)) rest &= ~(1 << g);
    const total = cost + prices.ofTool[toolOf(move)];
    const next = hash + hashTerm(shape.signature());
    if (budget.nodes >= budget.limit || this.#slack(total, rest) < 0 || sketch.curveCount === MAX_CURVES) return;
    budget.nodes += 0.01;
    if (!visits.isWorthwhile(next + total * COST_HASH, effort)) return;
    budget.nodes += (sketch.points * sketch.curveCount) / 2500;
    sketch.draw(move);
    this.#visit(aim, total, rest, next, rest === missing ? effort : PROGRESS_BONUS * effort, 0);
    sketch.erase();
  }

  #visit(aim: Aim, cost: number, missing: number, hash: number, effort: number, pending: number): void {
    const { sketch, brancher } = this;
    const { budget, prices, onFound, maxFreePoints = MAX_FREE_POINTS } = this.#setting;
    if (budget.nodes >= budget.limit) return;
    const hasMacros = (prices.cheapest & ~PLAIN_TOOLS) !== 0;
    budget.nodes += 0.04 + (sketch.points * (aim.points.length + aim.curves.length * (hasMacros ? 4 : 1))) / 1500;
    if (missing === 0 && aim.hasPoints(sketch)) {
      onFound(sketch, aim);
      return;
    }
    const slack = this.#slack(cost, missing);
    const reserved = aim.helpersNeeded(sketch, missing) * prices.unit;
    if (reserved > slack) return;
    // A goal curve must be paid for anyway, and the sooner it is there the more it helps.
    for (let g = 0; g < aim.curves.length; g++) {
      const move = missing & (1 << g) ? brancher.direct.find(aim.curves[g], prices.cheapest) : NO_MOVE;
      if (move === NO_MOVE) continue;
      this.#play(aim, move, cost, missing, hash, effort);
      return;
    }
    const position = { aim, missing, effort, pending, slack, reserved };
    if (slack >= prices.unit) this.#tryMoves(position, cost, hash);
    if ((slack >= prices.unit || hasMacros) && this.#freePoints < maxFreePoints && pending < 3)
      this.#tryFreePoints(position, cost, hash);
  }

  #tryMoves(position: Position, cost: number, hash: number): void {
    const { list } = this.brancher;
    const start = list.size;
    const blindFrom = this.brancher.gather(position);
    for (let i = start; i < list.size; i++) {
      const share = position.effort * list.weights[i];
      if (share >= (i < blindFrom ? LEAST_EFFORT : BLIND_EFFORT))
        this.#play(position.aim, list.moves[i], cost, position.missing, hash, share);
    }
    list.size = start;
  }

  #tryFreePoints({ aim, missing, effort, pending }: Position, cost: number, hash: number): void {
    const { sketch } = this;
    const { points } = sketch;
    // With few points to work from, free ones are the only way on.
    const share = points < 2 ? 1 : points < 3 ? 2 * FREE_POINT_SHARE : FREE_POINT_SHARE;
    const onGiven = (effort * share) / (1 + 2 * this.#givenCurves + 0.3 * (sketch.curveCount - this.#givenCurves));
    for (let curve = GIVEN; curve < sketch.curveCount; curve++) {
      const each = onGiven * (curve >= this.#givenCurves ? 0.15 : curve === GIVEN ? 0.5 : 1);
      for (let side = 0; side < 2 && each >= LOOKUP_EFFORT; side++) {
        // The same curve gets the same places throughout a pass, so that positions recur and are recognised.
        const place = curve === GIVEN ? 0 : (sketch.curves[curve].signature() * 4096) | 0;
        this.#setting.budget.nodes += 0.03;
        if (!addFreePoint(sketch, curve, side, seededRandom(this.#seed * 8191 + place * 2 + side))) continue;
        const next = hash + hashTerm(sketch.x[points] + 0.618 * sketch.y[points] + 40);
        this.#freePoints++;
        if (this.#setting.visits.isWorthwhile(next + cost * COST_HASH + pending + 1, each))
          this.#visit(aim, cost, missing, next, each, pending + 1);
        this.#freePoints--;
        sketch.keepPoints(points);
      }
    }
  }
}
