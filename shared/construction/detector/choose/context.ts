import { distance } from '../../../plane/point.ts';
import { ROUND, type Shape, STRAIGHT } from '../../shape.ts';
import type { Tool } from '../../tools.ts';
import { apart, type Candidate } from './candidates.ts';
import { crossingsInView, hasPlace, type Layout, type Place, type SeenStroke, type Spot, span } from './layout.ts';
import { cosineBetween, drawingMisses, sineBetween } from './lookahead.ts';

export const few = (amount: number): number => Math.log1p(amount) / 2;
export const flag = Number;
export const off = (shape: Shape, { x, y }: Place): number => Math.abs(shape.offset(x, y));
export const centreOf = ({ u, v }: Shape): Place => ({ x: u, y: v });

export function least<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  let result = Infinity;
  for (const item of items) result = Math.min(result, measure(item));
  return result;
}

export function count<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let result = 0;
  for (const item of items) if (test(item)) result++;
  return result;
}

const LOOKAHEAD_SPOTS = 14;
const MAX_PLAIN = 250;

/** What the features of all candidates of one picture have in common. */
export class Context {
  readonly layout: Layout;
  readonly tools: readonly Tool[];
  readonly lines: readonly SeenStroke[];
  readonly circles: readonly SeenStroke[];
  readonly goalLines: readonly SeenStroke[];
  readonly goalCircles: readonly SeenStroke[];
  /** The goal's points and centres. */
  readonly focus: readonly Place[];
  readonly marked: readonly Spot[];
  /** The size of the figure, by which lengths are divided. */
  readonly scale: number;
  /** The spots that looking ahead builds on, and how nearly each goal curve can be drawn from them alone. */
  readonly known: readonly Spot[];
  readonly drawable: readonly (readonly number[])[];
  /** Where the plainest candidates cross the goal. */
  readonly cuts: readonly (Place & { readonly by: Candidate })[];
  readonly #chance: number;

  constructor(layout: Layout, tools: readonly Tool[], candidates: readonly Candidate[]) {
    const { strokes, goalStrokes, goalPoints, spots, noise } = layout;
    this.layout = layout;
    this.tools = tools;
    this.#chance = Math.min(0.8, 40 * noise);
    [this.lines, this.circles] = [STRAIGHT, ROUND].map((kind) => strokes.filter((stroke) => stroke.kind === kind));
    [this.goalLines, this.goalCircles] = [STRAIGHT, ROUND].map((kind) =>
      goalStrokes.filter((stroke) => stroke.kind === kind),
    );
    this.focus = [...goalPoints.map(([x, y]) => ({ x, y })), ...this.goalCircles.map(centreOf)];
    this.marked = spots.filter(({ kind }) => kind === 'marked');
    const reach = Math.max(0, ...this.marked.flatMap((a) => this.marked.map((b) => span(a, b))));
    this.scale = reach > 10 ? reach : 80;
    this.known = spots.filter(({ kind }) => kind !== 'free').slice(0, LOOKAHEAD_SPOTS);
    this.drawable = goalStrokes.map((goal) => drawingMisses(goal, this.known, this.lines, tools).map(this.closeness));
    const plain = candidates.filter(
      ({ spots: used }) => used.length < 3 && used.every(({ kind }) => kind === 'marked'),
    );
    this.cuts = plain.slice(0, MAX_PLAIN).flatMap((by) => this.cutsOf(by).map((place) => ({ ...place, by })));
  }

  /** How unlikely a coincidence is to be chance: 1 for a miss within the picture's noise, 0 for one far beyond it. */
  readonly closeness = (miss: number): number =>
    miss < this.#chance
      ? Math.min(1, Math.log(this.#chance / miss) / Math.log((2 * this.#chance) / this.layout.noise))
      : 0;

  finishMiss({ shape, spots }: Candidate): number {
    const { goalStrokes, goalPoints } = this.layout;
    return shape
      ? least(goalStrokes, (goal) => apart(shape, goal))
      : least(goalPoints, (point) => distance(point, [spots[0].x, spots[0].y]));
  }

  cutsOf({ shape }: Candidate): Place[] {
    const { layout } = this;
    const places = shape ? layout.goalStrokes.slice(0, 2).flatMap((goal) => crossingsInView(layout, shape, goal)) : [];
    return places.filter(([x, y]) => !hasPlace(layout.spots, x, y, 2)).map(([x, y]) => ({ x, y }));
  }

  /** Which multiples of 15°, from 0° to 90°, lie between a line and any of the others. */
  anglesTo(line: Shape | undefined, others: readonly Shape[]): number[] {
    const angles =
      line?.kind === STRAIGHT
        ? others.map((other) => Math.atan2(sineBetween(line, other), cosineBetween(line, other)))
        : [];
    return [0, 1, 2, 3, 4, 5, 6].map((step) =>
      this.closeness(40 * least(angles, (angle) => Math.abs(angle - (step * Math.PI) / 12))),
    );
  }
}
