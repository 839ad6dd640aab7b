// How many constructions are no more elaborate than a given one. Each was a chance to meet the goal by accident.
import { intersections } from '../kernel/intersection.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../kernel/objects.ts';
import { ancestry } from '../kernel/program.ts';
import { placeKey } from '../kernel/snap.ts';
import type { Step } from '../kernel/step.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import { type DrawingTool, isDrawingTool, type Tool } from '../kernel/tools.ts';

/** How many curves a tool can draw among so many points and lines. */
export function usesOf(tool: DrawingTool, points: number, lines: number): number {
  const pairs = (points * (points - 1)) / 2;
  if (tool === 'perpendicular' || tool === 'parallel') return points * lines;
  if (tool === 'angle-bisector' || tool === 'compass') return pairs * (points - 2);
  return tool === 'circle' ? 2 * pairs : pairs;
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
   * The count for the objects at `reached`, which `steps` made last of `objects`. One curve through a goal point may be
   * right and the other an accident, as the line AB is right for the doubled cube. So curves are counted singly, and the
   * most elaborate one decides.
   */
  countFor(steps: readonly Step<Tool>[], objects: readonly GeoObject[], reached: readonly number[]): number {
    const before = objects.length - steps.length;
    const curves = reached.flatMap((index) =>
      isPoint(objects[index]) ? (steps[index - before]?.args ?? []) : [index],
    );
    const counts = curves.map((curve) => this.#asElaborateAs(curve, steps, objects, curves));
    return Math.max(1, this.#start.curves.length, ...counts);
  }

  /** The choices at each move that leads to a curve, multiplied, and divided by the orders in which they could come. */
  #asElaborateAs(
    curve: number,
    steps: readonly Step<Tool>[],
    objects: readonly GeoObject[],
    onGoal: readonly number[],
  ): number {
    const before = objects.length - steps.length;
    const madeFor = (index: number): number[] =>
      [...ancestry(steps, [index], before)].filter((each) => each >= before).sort((a, b) => a - b);
    const isChosen = (index: number): boolean =>
      isCurve(objects[index]) && (index === curve || !onGoal.includes(index));
    const tools = new Set([...this.#tools, ...steps.map(({ tool }) => tool)].filter(isDrawingTool)).size;
    const stock = new Stock(this.#tolerance, this.#start);
    let [count, orders, moves] = [1, 1, 0];
    for (const index of madeFor(curve)) {
      const { tool } = steps[index - before];
      if (tool === 'point') count *= 1 + stock.curves.length;
      // Another curve that meets the goal is no free choice: it has been weighed on its own.
      if (isDrawingTool(tool) && isChosen(index)) {
        count *= tools * Math.max(1, usesOf(tool, stock.points, stock.curves.filter(isStraight).length));
        orders *= ++moves / madeFor(index).filter(isChosen).length;
      }
      stock.add(objects[index]);
    }
    return count / Math.max(1, orders);
  }
}
