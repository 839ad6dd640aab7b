// How many constructions are no more elaborate than a given one. Each was a chance to meet the goal by accident.

import { intersections } from '../kernel/intersection.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../kernel/objects.ts';
import { ancestry } from '../kernel/program.ts';
import { placeKey } from '../kernel/snap.ts';
import type { Step } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import { DRAWING_TOOLS, type DrawingTool, isDrawingTool, type Tool } from '../kernel/tools.ts';

/** How many curves a tool can draw among so many points and lines. */
function usesOf(tool: DrawingTool, points: number, lines: number): number {
  const pairs = (points * (points - 1)) / 2;
  if (tool === 'perpendicular' || tool === 'parallel') return points * lines;
  if (tool === 'angle-bisector' || tool === 'compass') return pairs * (points - 2);
  return tool === 'circle' ? 2 * pairs : pairs;
}

/** The objects that each had to agree with a part of the goal in one number, for the object at `index` to meet it. */
function witnessesOf(index: number, stepOf: (index: number) => Step | undefined): readonly number[] {
  const { tool, args = [] } = stepOf(index) ?? {};
  if (tool === 'circle' || tool === 'compass') return [...witnessesOf(args[tool === 'circle' ? 0 : 2], stepOf), index];
  return tool === 'perpendicular-bisector' || tool === 'angle-bisector' ? [index] : args;
}

/** What there is to build on: curves, and every place that is marked or could be. */
class Stock {
  readonly curves: Curve[] = [];
  readonly #tolerance: Tolerance;
  readonly #earlierPlaces: ReadonlySet<string>;
  readonly #places = new Set<string>();

  constructor(tolerance: Tolerance, earlier?: Stock) {
    this.#tolerance = tolerance;
    this.#earlierPlaces = earlier ? earlier.#places : new Set();
    this.curves.push(...(earlier?.curves ?? []));
  }

  get points(): number {
    return this.#places.size + this.#earlierPlaces.size;
  }

  /** How many moves are as simple as one with `tool`: as many for each other tool as it has, or all that there are. */
  choicesLike(tool: DrawingTool, tools: readonly DrawingTool[]): number {
    const uses = (each: DrawingTool): number => usesOf(each, this.points, this.curves.filter(isStraight).length);
    return Math.max(
      1,
      Math.min(
        tools.length * uses(tool),
        tools.reduce((sum, each) => sum + uses(each), 0),
      ),
    );
  }

  add(object: GeoObject): void {
    const places = isPoint(object)
      ? [placeOf(object)]
      : this.curves.flatMap((curve) => intersections(curve, object, this.#tolerance));
    for (const key of places.map((place) => placeKey(place, this.#tolerance))) {
      if (!this.#earlierPlaces.has(key)) this.#places.add(key);
    }
    if (isCurve(object)) this.curves.push(object);
  }
}

export class Census {
  readonly #start: Stock;
  readonly #tools: readonly Tool[];
  readonly #tolerance: Tolerance;

  constructor(start: readonly GeoObject[], tools: readonly Tool[], tolerance: Tolerance) {
    this.#start = new Stock(tolerance);
    this.#tools = tools;
    this.#tolerance = tolerance;
    for (const object of start) this.#start.add(object);
  }

  /**
   * The count for the objects at `reached`, which `steps` made last of `objects`. One witness may be right and the next
   * an accident, as the line AB is right for the doubled cube. So they are counted one by one, the simplest first, each
   * by itself or with those before it taken as known, and the most elaborate decides.
   */
  countFor(steps: readonly Step<Tool>[], objects: readonly GeoObject[], reached: readonly number[]): number {
    const before = objects.length - steps.length;
    const madeFor = (index: number): number[] =>
      [...ancestry(steps, [index], before)].filter((each) => each >= before).sort((a, b) => a - b);
    const tools = DRAWING_TOOLS.filter(
      (tool) => this.#tools.includes(tool) || steps.some((step) => step.tool === tool),
    );

    /**
     * The choices at each move, multiplied, and divided by the orders in which the moves could have come. Every length
     * of construction has its own try, so longer ones are weighed harder, to keep the sum of all their chances small.
     */
    const waysToMake = (indices: readonly number[], stock: Stock): number => {
      const isMove = (index: number): boolean => indices.includes(index) && isCurve(objects[index]);
      let [count, orders, moves] = [1, 1, 0];
      for (const index of indices) {
        const { tool } = steps[index - before];
        if (isDrawingTool(tool)) {
          count *= stock.choicesLike(tool, tools);
          orders *= ++moves / madeFor(index).filter(isMove).length;
        } else if (tool === 'point' || index === indices.at(-1)) count *= 1 + stock.curves.length;
        stock.add(objects[index]);
      }
      return (count * Math.max(1, moves) ** 2) / Math.max(1, orders);
    };

    const known = new Set<number>();
    const knownStock = new Stock(this.#tolerance, this.#start);
    const counts = reached
      .flatMap((index) => witnessesOf(index, (each) => steps[each - before]))
      .map(madeFor)
      .sort((a, b) => a.length - b.length)
      .map((indices) => {
        const unknown = indices.filter((index) => !known.has(index));
        for (const index of unknown) known.add(index);
        return Math.min(waysToMake(indices, new Stock(this.#tolerance, this.#start)), waysToMake(unknown, knownStock));
      });
    return Math.max(1, this.#start.curves.length, ...counts);
  }
}
