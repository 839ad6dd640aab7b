// What has been drawn so far while a plan is spelled out. Recipes draw on it as if nothing could go wrong: a move that
// cannot be made is a dead end, and the sheet rubs out that way and tries the next.
import type { Random } from '../../../../numeric/random.ts';
import { distance, type Point } from '../../../../plane/point.ts';
import { crossings, spans } from '../../../kernel/intersection.ts';
import { type Curve, type GeoObject, isPoint, placeOf, pointAt } from '../../../kernel/objects.ts';
import { PackedCurve } from '../../../kernel/packed.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { type DrawingTool, draw, type Tool } from '../../../kernel/tools.ts';
import type { Budget } from '../../budget.ts';
import type { Made } from '../made.ts';
import { type Shadowed, shadowed, shadowedGiven } from './shadows.ts';

export interface Mark extends Made, Shadowed {
  readonly place: Point;
}

export interface Stroke extends Made, Shadowed {
  readonly object: Curve;
  readonly curve: PackedCurve;
}

export type Drawn = Mark | Stroke;
export type Way<Result> = () => Result;

/** How one try at spelling goes about it. */
export interface Manner {
  readonly random: Random;
  /** How many placements of a recipe are compared. */
  readonly breadth: number;
  /** How many moves it is worth to halve an error. */
  readonly caution: number;
  /** The nodes for one step of a plan, after which any way that works is taken. */
  readonly patience: number;
  /** The count of nodes at which the try is given up. */
  readonly deadline: number;
}

/** A harmless error is no reason to choose. A grave one may lose the answer, so each doubling counts many times. */
const ERROR = { harmless: 8, grave: 200, weightIfGrave: 6 };
const NODES = { perMove: 1, perWay: 0.3, perLook: 0.002 };

// One instance serves, since a stack trace would cost more than the way that failed.
const DEAD_END = new Error('This way cannot be drawn.');

const doublingsOver = (least: number, error: number): number => Math.log2(Math.max(1, error / least));
const harmOf = (error: number): number =>
  doublingsOver(ERROR.harmless, error) + ERROR.weightIfGrave * doublingsOver(ERROR.grave, error);

export function deadEnd(): never {
  throw DEAD_END;
}

export const isAt = (p: Point, q: Point): boolean => Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]) < PLANNING.match;
export const passes = (curve: PackedCurve, [x, y]: Point): boolean => Math.abs(curve.offset(x, y)) < PLANNING.match;

export class Sheet {
  readonly marks: Mark[] = [];
  readonly strokes: Stroke[] = [];
  readonly tools: readonly Tool[];
  readonly random: Random;
  readonly #manner: Manner;
  readonly #budget: Budget;
  /** How many calls of `best` are under way. */
  #choices = 0;
  #hurryAt = Infinity;
  /** A way that needs so many strokes on the sheet is no better than one in hand. */
  #ceiling = Infinity;
  #cutOffs = 0;

  constructor(given: readonly GeoObject[], tools: readonly Tool[], manner: Manner, budget: Budget) {
    this.tools = tools;
    this.random = manner.random;
    this.#manner = manner;
    this.#budget = budget;
    for (const object of given) {
      const made = { ...shadowedGiven(object, this.random), inputs: [], moves: 0 };
      if (isPoint(object)) this.marks.push({ ...made, place: placeOf(object) });
      else this.strokes.push({ ...made, object, curve: PackedCurve.of(object) });
    }
  }

  get breadth(): number {
    return this.#manner.breadth;
  }

  get #isHurried(): boolean {
    return this.#budget.nodes > this.#hurryAt;
  }

  /** Counts so many comparisons of numbers against the budget. */
  look(times: number): void {
    this.#budget.nodes += NODES.perLook * times;
  }

  markAt(place: Point): Mark | undefined {
    return this.marks.find((mark) => isAt(mark.place, place));
  }

  /** The latest, which is the whole line where a segment has been extended. */
  strokeLike(curve: PackedCurve): Stroke | undefined {
    return this.strokes.findLast((stroke) => stroke.curve.equals(curve, PLANNING.match));
  }

  draw(tool: DrawingTool, ...inputs: readonly Drawn[]): Stroke {
    const objects = inputs.map(({ object }) => object);
    const object = draw(tool, objects, PLANNING);
    if (typeof object === 'string') deadEnd();
    return this.strokeLike(PackedCurve.of(object)) ?? this.#addStroke(object, tool, inputs);
  }

  /** The whole line through two points, although a segment or ray may lie there. */
  extend(a: Mark, b: Mark): Stroke {
    if (isAt(a.place, b.place)) deadEnd();
    return this.#addStroke({ type: 'line', a: a.place, b: b.place }, 'line', [a, b]);
  }

  freePoint(place: Point, on?: Stroke): Mark {
    return this.#addMark(place, 'point', on ? [on] : []) ?? deadEnd();
  }

  /** The crossing nearest to a place. The other one is marked too, since later moves may have a use for it. */
  crossNear(one: Stroke, other: Stroke, near: Point): Mark {
    const places = crossings(one.object, other.object, PLANNING).sort((p, q) => distance(p, near) - distance(q, near));
    const [mark] = places.map((place) => {
      const isThere = spans(one.object, place, PLANNING) && spans(other.object, place, PLANNING);
      return this.markAt(place) ?? (isThere ? this.#addMark(place, 'intersection', [one, other]) : undefined);
    });
    return mark ?? deadEnd();
  }

  /** What a way gives, or nothing, with the sheet as it was, at a dead end. */
  attempt<Result>(way: Way<Result>): Result | undefined {
    const [marks, strokes] = [this.marks.length, this.strokes.length];
    this.#budget.nodes += NODES.perWay;
    if (this.#budget.nodes > this.#manner.deadline || (this.#isHurried && this.#ceiling < Infinity)) return undefined;
    try {
      return way();
    } catch (error) {
      if (error !== DEAD_END) throw error;
      this.marks.length = marks;
      this.strokes.length = strokes;
      return undefined;
    }
  }

  first<Result>(ways: Iterable<Way<Result>>): Result {
    for (const way of ways) {
      const result = this.attempt(way);
      if (result) return result;
    }
    return deadEnd();
  }

  /** Keeps the way with the fewest new moves and the least error, out of the first `enough` that work. */
  best<Result extends Drawn | readonly Drawn[]>(ways: Iterable<Way<Result>>, enough = Infinity): Result {
    const [marks, strokes, ceiling] = [this.marks.length, this.strokes.length, this.#ceiling];
    let kept: { result: Result; score: number; marks: Mark[]; strokes: Stroke[] } | undefined;
    const { caution, patience } = this.#manner;
    let tried = 0;
    if (this.#choices++ === 0) this.#hurryAt = this.#budget.nodes + patience;
    for (const way of ways) {
      const cutOffs = this.#cutOffs;
      const result = this.attempt(way);
      if (result) {
        const moves = this.strokes.length - strokes;
        const error = Math.max(...[result].flat().map((each) => each.error));
        const score = moves + caution * harmOf(error);
        const added = { marks: this.marks.splice(marks), strokes: this.strokes.splice(strokes) };
        if (!kept || score < kept.score) {
          kept = { result, score, ...added };
          this.#ceiling = Math.min(
            ceiling,
            strokes + Math.min(score, error > ERROR.grave ? Infinity : moves + 1 + 2 * caution),
          );
        }
      }
      // A way that was cut off for its length has had its turn, if something shorter is in hand.
      if ((result || (this.#cutOffs > cutOffs && this.#ceiling < Infinity)) && ++tried >= enough) break;
    }
    this.#choices--;
    this.#ceiling = ceiling;
    if (!kept) deadEnd();
    this.marks.push(...kept.marks);
    this.strokes.push(...kept.strokes);
    return kept.result;
  }

  /** The best of a few placements of one recipe. */
  bestOf<Choice, Result extends Drawn | readonly Drawn[]>(
    choices: readonly Choice[],
    recipe: (choice: Choice) => Result,
    enough = this.breadth,
  ): Result {
    const ways = choices.slice(0, 2 * enough + 2).map((choice) => (): Result => recipe(choice));
    return this.best(ways, enough);
  }

  #shadowed(object: GeoObject, tool: Tool, inputs: readonly Drawn[]): Shadowed | undefined {
    this.#budget.nodes += NODES.perMove;
    return shadowed(object, tool, inputs, this.random);
  }

  #addMark(place: Point, tool: Tool, inputs: readonly Stroke[]): Mark | undefined {
    const shadows = this.#shadowed(pointAt(place), tool, inputs);
    if (!shadows) return undefined;
    const { object, blurred, nudged, error } = shadows;
    const mark = { object, blurred, nudged, error, tool, inputs, moves: 0, place };
    this.marks.push(mark);
    return mark;
  }

  #addStroke(object: Curve, tool: Tool, inputs: readonly Drawn[]): Stroke {
    if (this.strokes.length + 1 >= this.#ceiling) {
      this.#cutOffs++;
      deadEnd();
    }
    const { blurred, nudged, error } = this.#shadowed(object, tool, inputs) ?? deadEnd();
    const stroke = { object, blurred, nudged, error, tool, inputs, moves: 0, curve: PackedCurve.of(object) };
    this.strokes.push(stroke);
    return stroke;
  }
}
