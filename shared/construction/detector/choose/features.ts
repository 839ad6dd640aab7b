// Describes each candidate by numbers that do not depend on where the figure lies, how it is turned or how large it is.
import { distance } from '../../../plane/point.ts';
import { ROUND, type Shape, STRAIGHT } from '../../shape.ts';
import { DRAWING_TOOLS, type Tool } from '../../tools.ts';
import { apart, type Candidate, span } from './candidates.ts';
import { crossingsInView, hasPlace, type Layout, ON_CURVE, type SeenStroke, type Spot, WISH_KINDS } from './layout.ts';
import {
  cosineBetween,
  drawingMisses,
  nextHitMiss,
  type Place,
  parallelMiss,
  sineBetween,
  squareMiss,
  WAYS,
} from './lookahead.ts';

/** From 0 for a miss of half a pixel to 1 for a hundredth: how unlikely a coincidence is to be chance. */
const closeness = (miss: number): number => (miss < 0.5 ? Math.min(1, Math.log(0.5 / miss) / Math.log(50)) : 0);
const few = (count: number): number => Math.log1p(count) / 2;
const flag = Number;

function least<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  let result = Infinity;
  for (const item of items) result = Math.min(result, measure(item));
  return result;
}

function count<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let result = 0;
  for (const item of items) if (test(item)) result++;
  return result;
}

const off = (shape: Shape, { x, y }: Place): number => Math.abs(shape.offset(x, y));
const centreOf = ({ u, v }: Shape): Place => ({ x: u, y: v });

function tangentMiss(a: Shape, b: Shape): number {
  if (a.kind === STRAIGHT) return b.kind === STRAIGHT ? Infinity : tangentMiss(b, a);
  if (b.kind === STRAIGHT) return Math.abs(off(b, centreOf(a)) - a.w);
  const between = span(centreOf(a), centreOf(b));
  return Math.min(Math.abs(between - a.w - b.w), Math.abs(between - Math.abs(a.w - b.w)));
}

/** Which multiple of 15°, from 0° to 90°, lies between a line and any of the others. */
function anglesTo(line: Shape | undefined, others: readonly Shape[]): number[] {
  const angles =
    line?.kind === STRAIGHT
      ? others.map((other) => Math.atan2(sineBetween(line, other), cosineBetween(line, other)))
      : [];
  return [0, 1, 2, 3, 4, 5, 6].map((step) =>
    closeness(60 * least(angles, (angle) => Math.abs(angle - (step * Math.PI) / 12))),
  );
}

const SPOT_FEATURES = 20;
const LOOKAHEAD_SPOTS = 14;
const PARTNER_SPOTS = 7;

export class Describer {
  readonly #layout: Layout;
  readonly #tools: readonly Tool[];
  readonly #lines: readonly SeenStroke[];
  readonly #circles: readonly SeenStroke[];
  readonly #goalLines: readonly SeenStroke[];
  readonly #goalCircles: readonly SeenStroke[];
  /** The goal's points and centres, or failing those the middles of its lines. */
  readonly #focus: readonly Place[];
  readonly #scale: number;
  readonly #known: readonly Spot[];
  readonly #drawable: readonly (readonly number[])[];
  /** Where the plainest candidates cross the goal. */
  readonly #cuts: readonly (Place & { by: Candidate })[];
  readonly #scene: readonly number[];
  readonly #spotFeatures = new Map<Spot, number[]>();

  constructor(layout: Layout, tools: readonly Tool[], candidates: readonly Candidate[]) {
    const { strokes, goalStrokes, goalPoints, spots } = layout;
    this.#layout = layout;
    this.#tools = tools;
    [this.#lines, this.#circles] = [STRAIGHT, ROUND].map((kind) => strokes.filter((stroke) => stroke.kind === kind));
    [this.#goalLines, this.#goalCircles] = [STRAIGHT, ROUND].map((kind) =>
      goalStrokes.filter((stroke) => stroke.kind === kind),
    );
    this.#focus = [...goalPoints.map(([x, y]) => ({ x, y })), ...this.#goalCircles.map(centreOf)];
    const marked = spots.filter(({ kind }) => kind === 'marked');
    const reach = Math.max(0, ...marked.flatMap((a) => marked.map((b) => span(a, b))));
    this.#scale = reach > 10 ? reach : 80;
    this.#known = spots.filter(({ kind }) => kind !== 'free').slice(0, LOOKAHEAD_SPOTS);
    this.#drawable = goalStrokes.map((goal) => drawingMisses(goal, this.#known, this.#lines, tools).map(closeness));
    const plain = candidates
      .filter(({ spots: used }) => used.length < 3 && used.every(({ kind }) => kind === 'marked'))
      .slice(0, 250);
    this.#cuts = plain.flatMap((by) => this.#cutsOf(by).map((place) => ({ ...place, by })));
    this.#scene = this.#describeScene(candidates);
  }

  describe(candidate: Candidate): number[] {
    const { tool, spots, shape } = candidate;
    const row = [...this.#scene, ...['point', ...DRAWING_TOOLS].map((other) => flag(other === tool))];
    for (let i = 0; i < 3; i++)
      row.push(...(spots[i] ? this.#describeSpot(spots[i]) : new Array(SPOT_FEATURES).fill(0)));
    row.push(
      ...this.#describeArguments(candidate),
      ...this.#towardGoal(candidate),
      ...this.#towardState(candidate),
      ...this.#ahead(candidate),
    );
    row.push(...anglesTo(shape, this.#goalLines), ...anglesTo(shape, this.#lines));
    return row;
  }

  #finishMiss({ shape, spots }: Candidate): number {
    const { goalStrokes, goalPoints } = this.#layout;
    return shape
      ? least(goalStrokes, (goal) => apart(shape, goal))
      : least(goalPoints, (point) => distance(point, [spots[0].x, spots[0].y]));
  }

  #cutsOf({ shape }: Candidate): Place[] {
    const layout = this.#layout;
    const places = shape ? layout.goalStrokes.slice(0, 2).flatMap((goal) => crossingsInView(layout, shape, goal)) : [];
    return places.filter(([x, y]) => !hasPlace(layout.spots, x, y, 2)).map(([x, y]) => ({ x, y }));
  }

  #describeScene(candidates: readonly Candidate[]): number[] {
    const { strokes, goalStrokes, goalPoints, spots, wishes, hasHistory } = this.#layout;
    const types = ['line', 'ray', 'segment', 'circle'];
    return [
      ...DRAWING_TOOLS.map((tool) => flag(this.#tools.includes(tool))),
      ...types.map((type) => few(count(strokes, (stroke) => stroke.type === type))),
      ...types.map((type) => few(count(goalStrokes, (stroke) => stroke.type === type))),
      ...['marked', 'crossing', 'free'].map((kind) => few(count(spots, (spot) => spot.kind === kind))),
      few(goalPoints.length),
      flag(hasHistory),
      flag(this.#lines.some(({ isNew }) => isNew)),
      flag(this.#circles.some(({ isNew }) => isNew)),
      closeness(least(candidates, (candidate) => this.#finishMiss(candidate)) / 3),
      few(count(wishes, ({ kind, strokes: through }) => WISH_KINDS.indexOf(kind) < 2 && through.length > 0)),
      few(count(spots, (spot) => least(goalStrokes, (goal) => off(goal, spot)) < ON_CURVE)),
      ...anglesTo(this.#goalLines[0], this.#lines),
    ];
  }

  #describeSpot(spot: Spot): number[] {
    const known = this.#spotFeatures.get(spot);
    if (known) return known;
    const { goalStrokes } = this.#layout;
    const isEndOf = ({ type, ends }: SeenStroke): boolean =>
      type !== 'line' && ends.some((end) => distance(end, [spot.x, spot.y]) < 1.5);
    const toGoal = Math.min(
      least(goalStrokes, (goal) => off(goal, spot)),
      least(this.#focus, (place) => span(place, spot)),
    );
    const [first, second] = spot.strokes;
    const normalAt = (stroke: Shape): Shape =>
      stroke.kind === ROUND
        ? ({ u: (spot.x - stroke.u) / stroke.w, v: (spot.y - stroke.v) / stroke.w } as Shape)
        : stroke;
    const features = [
      ...['marked', 'crossing', 'free'].map((kind) => flag(spot.kind === kind)),
      flag(spot.isNew),
      few(count(spot.strokes, ({ type }) => type === 'line')),
      few(count(spot.strokes, ({ type }) => type === 'ray' || type === 'segment')),
      few(count(spot.strokes, ({ kind }) => kind === ROUND)),
      flag(spot.strokes.some(({ isNew }) => isNew)),
      few(count(this.#lines, isEndOf)),
      few(count(this.#circles, (circle) => span(centreOf(circle), spot) < 0.6)),
      flag(this.#circles.some((circle) => circle.isNew && span(centreOf(circle), spot) < 0.6)),
      closeness(least(goalStrokes, (goal) => off(goal, spot))),
      few(count(goalStrokes, (goal) => off(goal, spot) < ON_CURVE)),
      flag(goalStrokes.some((goal) => goal.passes(spot.x, spot.y))),
      flag(this.#goalLines.some(isEndOf)),
      closeness(least(this.#focus, (place) => span(place, spot)) / 2),
      Math.min(2, toGoal / this.#scale),
      // Shallow crossings are placed less precisely.
      second ? sineBetween(normalAt(first), normalAt(second)) : 0,
      few(count(this.#layout.spots, (other) => other.kind === 'marked' && span(other, spot) < 0.6 * this.#scale)),
      flag(this.#layout.spots.some((other) => other !== spot && span(other, spot) < 3)),
    ];
    this.#spotFeatures.set(spot, features);
    return features;
  }

  #describeArguments({ spots, line, derivations }: Candidate): number[] {
    const [a, b = a, c = b] = spots;
    const [goal] = this.#layout.goalStrokes;
    const shared = (p: Spot, q: Spot, type: string): number =>
      flag(p !== q && p.strokes.some((stroke) => stroke.type === type && q.strokes.includes(stroke)));
    const types = ['line', 'ray', 'segment', 'circle'];
    const [ab, bc] = [span(a, b), span(b, c)];
    const [sideA, sideB] = [a, b].map(({ x, y }) => goal?.offset(x, y) ?? 0);
    return [
      few(derivations - 1),
      ...types.flatMap((type) => [shared(a, b, type), shared(b, c, type)]),
      Math.min(2, ab / this.#scale),
      Math.min(2, bc / this.#scale),
      Math.min(1, ab / 30),
      bc > 0 ? ((a.x - b.x) * (c.x - b.x) + (a.y - b.y) * (c.y - b.y)) / (ab * bc) : 0,
      flag(a !== b) * closeness(goal ? Math.abs(Math.abs(sideA) - Math.abs(sideB)) : Infinity),
      Math.tanh(sideA) * Math.tanh(sideB),
      flag(a !== b) *
        closeness(
          least(this.#goalLines, ({ type, ends }) =>
            type === 'segment' ? Math.abs(distance(ends[0], ends[1]) - ab) / 4 : Infinity,
          ),
        ),
      flag(line?.isNew ?? false),
      flag(line?.isWhole === false),
      flag(line !== undefined && a.strokes.includes(line)),
    ];
  }

  #towardGoal(candidate: Candidate): number[] {
    const { shape } = candidate;
    const { wishes, goalStrokes } = this.#layout;
    const row = [closeness(this.#finishMiss(candidate) / 3), closeness(this.#finishMiss(candidate))];
    for (const kind of WISH_KINDS) {
      const hits = shape ? wishes.filter((wish) => wish.kind === kind && off(shape, wish) < 0.5) : [];
      const scores = hits.map((wish) => closeness(shape ? off(shape, wish) : 1));
      const marks = scores.filter((_, i) => shape && hits[i].strokes.some((stroke) => apart(shape, stroke) > 1));
      row.push(Math.max(0, ...scores), Math.max(0, ...marks), few(scores.reduce((sum, score) => sum + score, 0)));
    }
    const round = shape?.kind === ROUND ? shape : undefined;
    const toFocus = round && this.#focus[0] ? span(centreOf(round), this.#focus[0]) : undefined;
    const toLine = round && this.#goalLines[0] ? off(this.#goalLines[0], centreOf(round)) : undefined;
    const reach = toFocus ?? toLine;
    row.push(
      closeness(shape ? least(goalStrokes, (goal) => tangentMiss(shape, goal)) : 1),
      closeness(round ? least(this.#goalCircles, ({ w }) => Math.abs(w - round.w)) : 1),
      shape ? Math.min(2, least(this.#focus, (place) => off(shape, place)) / this.#scale) : 0,
      round && reach !== undefined ? Math.min(3, reach / round.w) : 0,
      ...[0.5, Math.SQRT1_2, Math.sqrt(3) / 2, Math.SQRT2, Math.sqrt(3), 2].map((ratio) =>
        closeness(round && reach !== undefined ? Math.abs(reach - ratio * round.w) : 1),
      ),
    );
    return row;
  }

  #towardState({ shape, spots: used }: Candidate): number[] {
    const { spots, strokes } = this.#layout;
    const passed = shape ? spots.filter((spot) => !used.includes(spot) && off(shape, spot) < ON_CURVE / 2) : [];
    const round = shape?.kind === ROUND ? shape : undefined;
    const straight = shape?.kind === STRAIGHT ? shape : undefined;
    const newLines = this.#lines.filter(({ isNew }) => isNew);
    return [
      few(count(passed, ({ kind }) => kind === 'marked')),
      few(count(passed, ({ kind }) => kind === 'crossing')),
      closeness(shape ? least(strokes, (stroke) => tangentMiss(shape, stroke)) : 1),
      closeness(shape ? least(strokes, (stroke) => apart(shape, stroke)) / 3 : 1),
      closeness(round ? least(this.#circles, ({ w }) => Math.abs(w - round.w)) : 1),
      closeness(shape ? least(this.#circles, (circle) => off(shape, centreOf(circle))) : 1),
      closeness(
        straight ? least(newLines, (line) => Math.min(parallelMiss(line, straight), squareMiss(line, straight))) : 1,
      ),
    ];
  }

  #ahead(candidate: Candidate): number[] {
    const { shape, spots: used } = candidate;
    const layout = this.#layout;
    const tools = this.#tools;
    const fresh: Place[] = used.filter(({ kind }) => kind === 'free');
    for (const [x, y] of shape ? layout.strokes.flatMap((stroke) => crossingsInView(layout, shape, stroke)) : []) {
      if (!hasPlace(this.#known, x, y) && !hasPlace(fresh, x, y) && fresh.length < 14) fresh.push({ x, y });
    }
    const places = [...this.#known, ...fresh];
    const lines = shape?.kind === STRAIGHT ? [...this.#lines, shape] : this.#lines;
    const gains = layout.goalStrokes.map((goal, g) =>
      drawingMisses(goal, places, lines, tools).map((miss, way) =>
        Math.max(0, closeness(miss) - this.#drawable[g][way]),
      ),
    );
    const partners = this.#known.slice(0, PARTNER_SPOTS);
    const nextHit = (kinds: readonly string[], needsStroke: boolean): number => {
      const wishes = layout.wishes
        .filter((wish) => kinds.includes(wish.kind) && (!needsStroke || wish.strokes.length > 0))
        .slice(0, 4);
      const miss = shape
        ? least(wishes, (wish) =>
            off(shape, wish) < ON_CURVE && needsStroke
              ? Infinity
              : nextHitMiss(
                  wish,
                  shape,
                  fresh.filter((place) => span(place, wish) > 2).slice(0, 8),
                  partners,
                  this.#lines.slice(0, 5),
                  tools,
                ),
          )
        : Infinity;
      return closeness(3 * miss);
    };
    const meeting = least(this.#cutsOf(candidate), (cut) =>
      least(this.#cuts, (other) =>
        other.by === candidate ? Infinity : Math.abs(other.x - cut.x) + Math.abs(other.y - cut.y),
      ),
    );
    return [
      few(fresh.length),
      few(count(fresh, (place) => least(layout.goalStrokes, (goal) => off(goal, place)) < ON_CURVE / 2)),
      ...Array.from({ length: WAYS }, (_, way) => Math.max(0, ...gains.map((gain) => gain[way]))),
      few(gains.reduce((sum, gain) => sum + Math.max(...gain), 0)),
      nextHit(['goal-point', 'centre'], false),
      nextHit(['goal-point', 'centre', 'end'], true),
      nextHit(['first-on-goal', 'next-on-goal'], true),
      closeness(2 * meeting),
    ];
  }
}
