import type { Point } from '../../../plane/point.ts';
import { distance } from '../../../plane/point.ts';
import { type PackedCurve, ROUND, STRAIGHT } from '../../kernel/packed.ts';
import type { Tool } from '../../kernel/tools.ts';
import { apart, type Candidate } from './candidates.ts';
import { cosineBetween, drawingMisses, sineBetween } from './lookahead.ts';
import { centreOf, crossingsInView, hasPlace, type SeenCurve, type Spot, type Survey } from './survey.ts';

/** Numbers for the network, nested under names that say what they are. */
export type Features = number | readonly Features[] | { readonly [name: string]: Features };

/** A count, squashed so that the first few matter most. */
export const few = (amount: number): number => Math.log1p(amount) / 2;
export const flag = Number;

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
  readonly survey: Survey;
  readonly tools: readonly Tool[];
  readonly lines: readonly SeenCurve[];
  readonly circles: readonly SeenCurve[];
  readonly goalLines: readonly SeenCurve[];
  readonly goalCircles: readonly SeenCurve[];
  /** The goal's points and centres. */
  readonly focus: readonly Point[];
  readonly marked: readonly Spot[];
  /** The size of the figure, by which lengths are divided. */
  readonly scale: number;
  /** The spots that looking ahead builds on, and how nearly each goal curve can be drawn from them alone. */
  readonly known: readonly Spot[];
  readonly knownPlaces: readonly Point[];
  readonly drawable: readonly (readonly number[])[];
  /** Where the plainest candidates cross the goal. */
  readonly cuts: readonly { readonly at: Point; readonly by: Candidate }[];
  readonly #chance: number;

  constructor(survey: Survey, tools: readonly Tool[], candidates: readonly Candidate[]) {
    const { curves, goalCurves, goalPoints, spots, noise } = survey;
    this.survey = survey;
    this.tools = tools;
    this.#chance = Math.min(0.8, 40 * noise);
    [this.lines, this.circles] = [STRAIGHT, ROUND].map((kind) => curves.filter((curve) => curve.kind === kind));
    [this.goalLines, this.goalCircles] = [STRAIGHT, ROUND].map((kind) =>
      goalCurves.filter((curve) => curve.kind === kind),
    );
    this.focus = [...goalPoints, ...this.goalCircles.map(centreOf)];
    this.marked = spots.filter(({ kind }) => kind === 'marked');
    const reach = Math.max(0, ...this.marked.flatMap((a) => this.marked.map((b) => distance(a.at, b.at))));
    this.scale = reach > 10 ? reach : 80;
    this.known = spots.filter(({ kind }) => kind !== 'free').slice(0, LOOKAHEAD_SPOTS);
    this.knownPlaces = this.known.map(({ at }) => at);
    this.drawable = goalCurves.map((goal) =>
      drawingMisses(goal, this.knownPlaces, this.lines, tools).map(this.closeness),
    );
    const plain = candidates.filter(
      ({ spots: used }) => used.length < 3 && used.every(({ kind }) => kind === 'marked'),
    );
    this.cuts = plain.slice(0, MAX_PLAIN).flatMap((by) => this.cutsOf(by).map((at) => ({ at, by })));
  }

  /** How unlikely a coincidence is to be chance: 1 for a miss within the picture's noise, 0 for one far beyond it. */
  readonly closeness = (miss: number): number =>
    miss < this.#chance
      ? Math.min(1, Math.log(this.#chance / miss) / Math.log((2 * this.#chance) / this.survey.noise))
      : 0;

  finishMiss({ drawn, spots }: Candidate): number {
    const { goalCurves, goalPoints } = this.survey;
    return drawn
      ? least(goalCurves, (goal) => apart(drawn, goal))
      : least(goalPoints, (point) => distance(point, spots[0].at));
  }

  cutsOf({ drawn }: Candidate): Point[] {
    const { survey } = this;
    const places = drawn ? survey.goalCurves.slice(0, 2).flatMap((goal) => crossingsInView(survey, drawn, goal)) : [];
    return places.filter((place) => !hasPlace(survey.spots, place, 2));
  }

  /** Which multiples of 15°, from 0° to 90°, lie between a line and any of the others. */
  anglesTo(line: PackedCurve | undefined, others: readonly PackedCurve[]): number[] {
    const angles =
      line?.kind === STRAIGHT
        ? others.map((other) => Math.atan2(sineBetween(line, other), cosineBetween(line, other)))
        : [];
    return [0, 1, 2, 3, 4, 5, 6].map((step) =>
      this.closeness(40 * least(angles, (angle) => Math.abs(angle - (step * Math.PI) / 12))),
    );
  }
}
