import { distance } from '../../../plane/point.ts';
import { ROUND, Shape, STRAIGHT } from '../../shape.ts';
import type { DrawingTool, Tool } from '../../tools.ts';
import { type Layout, type SeenStroke, type Spot, span } from './layout.ts';

/** A move that the network will score. */
export interface Candidate {
  readonly tool: DrawingTool | 'point';
  readonly line?: SeenStroke;
  /** In the order of the tool's arguments. */
  readonly spots: readonly Spot[];
  /** What it draws, unless it marks a point. */
  readonly shape?: Shape;
  /** How many moves draw the same curve. */
  derivations: number;
  /** Decides which of those stands for them all, and which candidates are kept when there are too many. */
  readonly merit: number;
}

/** How many of the most prominent spots are combined even where the result aims at nothing. */
const BLIND = { pairs: 12, triples: 6 };
const TRIPLE_SPOTS = { outer: 18, middle: 8 };
const NEAR_GOAL = 1.5;
const MAX_CANDIDATES = 500;
const SHORTEST = 2.5;

/** How far apart, in pixels, a curve and a stroke get where the stroke is visible. */
export function apart(shape: Shape, stroke: SeenStroke): number {
  if (shape.kind !== stroke.kind) return Infinity;
  if (shape.kind === ROUND)
    return Math.abs(shape.u - stroke.u) + Math.abs(shape.v - stroke.v) + Math.abs(shape.w - stroke.w);
  const { ends } = stroke;
  return Math.max(Math.abs(shape.offset(ends[0][0], ends[0][1])), Math.abs(shape.offset(ends[1][0], ends[1][1])));
}

export function isPlainlyNew({ strokes }: Layout, { shape }: Candidate): boolean {
  return shape !== undefined && strokes.every((stroke) => apart(shape, stroke) > SHORTEST);
}

class Collector {
  readonly #layout: Layout;
  readonly #byCurve = new Map<number, Candidate>();
  /** Moves that seem to draw a part of the goal. They are not merged, since some only come close. */
  readonly #finishing: Candidate[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Considers a move that draws `shape`. Unless it is `natural`, it must come near the goal or a wish. */
  offer(shape: Shape, tool: DrawingTool, natural: boolean, a: Spot, b?: Spot, c?: Spot, line?: SeenStroke): void {
    const { goalStrokes, wishes, strokes, width, height, noise } = this.#layout;
    let toGoal = Infinity;
    let toWish = Infinity;
    for (const goal of goalStrokes) toGoal = Math.min(toGoal, apart(shape, goal));
    for (const wish of wishes) toWish = Math.min(toWish, Math.abs(shape.offset(wish.x, wish.y)));
    const nearWish = Math.min(0.3, 16 * noise);
    const toDrawn = (): number =>
      Math.min(...strokes.map((stroke) => (stroke.isWhole ? apart(shape, stroke) : Infinity)));
    // A near miss of the goal that is already drawn has been tried.
    const finishes = toGoal < NEAR_GOAL && toDrawn() > Math.min(toGoal / 2, 10 * noise);
    if (!finishes && ((!natural && toWish > nearWish) || toDrawn() < 0.5)) return;

    const spots = c && b ? [a, b, c] : b ? [a, b] : [a];
    const least = Math.min(...spots.map(({ prominence }) => prominence));
    const merit =
      least -
      0.7 * spots.length +
      (b ? Math.min(span(a, b), 60) / 100 : 0.3) +
      (natural ? 3 : 0) +
      Math.max(0, 2 - (2 * toWish) / nearWish);
    const candidate = {
      tool,
      line,
      spots,
      shape: new Shape().set(shape.kind, shape.u, shape.v, shape.w),
      derivations: 1,
      merit: finishes ? merit / 20 - toGoal : merit,
    };
    if (finishes) {
      this.#finishing.push(candidate);
      return;
    }
    const [p, q, r] =
      shape.kind === ROUND
        ? [shape.u, shape.v, shape.w]
        : [150 * shape.u, 150 * shape.v, shape.offset(width / 2, height / 2)];
    const key = ((Math.round(p / 0.7) * 2048 + Math.round(q / 0.7)) * 2048 + Math.round(r / 0.7)) * 2 + shape.kind;
    const known = this.#byCurve.get(key);
    const kept = known && known.merit >= merit ? known : candidate;
    kept.derivations = (known?.derivations ?? 0) + 1;
    this.#byCurve.set(key, kept);
  }

  best(): Candidate[] {
    const top = (candidates: Candidate[], count: number): Candidate[] =>
      candidates.sort((a, b) => b.merit - a.merit).slice(0, count);
    return [...top(this.#finishing, 24), ...top([...this.#byCurve.values()], MAX_CANDIDATES)];
  }
}

function offerPairs(out: Collector, { spots, strokes }: Layout, tools: readonly Tool[]): void {
  const shape = new Shape();
  const [line, circle, bisector, perpendicular, parallel] = (
    ['line', 'circle', 'perpendicular-bisector', 'perpendicular', 'parallel'] as const
  ).map((tool) => tools.includes(tool));
  spots.forEach((b, i) => {
    const natural = i < BLIND.pairs;
    for (const a of spots.slice(0, i)) {
      const length = span(a, b);
      if (length < SHORTEST) continue;
      if (line) out.offer(shape.line(a.x, a.y, a.y - b.y, b.x - a.x), 'line', natural, a, b);
      if (bisector)
        out.offer(
          shape.line((a.x + b.x) / 2, (a.y + b.y) / 2, a.x - b.x, a.y - b.y),
          'perpendicular-bisector',
          natural,
          a,
          b,
        );
      if (circle) out.offer(shape.circle(a.x, a.y, length), 'circle', natural, a, b);
      if (circle) out.offer(shape.circle(b.x, b.y, length), 'circle', natural, b, a);
    }
    for (const stroke of strokes) {
      if (stroke.kind !== STRAIGHT) continue;
      if (perpendicular)
        out.offer(shape.line(b.x, b.y, -stroke.v, stroke.u), 'perpendicular', natural, b, undefined, undefined, stroke);
      if (parallel)
        out.offer(shape.line(b.x, b.y, stroke.u, stroke.v), 'parallel', natural, b, undefined, undefined, stroke);
    }
  });
}

function offerTriples(out: Collector, { spots }: Layout, tools: readonly Tool[]): void {
  const shape = new Shape();
  const [bisector, compass] = [tools.includes('angle-bisector'), tools.includes('compass')];
  const outer = bisector || compass ? spots.slice(0, TRIPLE_SPOTS.outer) : [];
  outer.forEach((b, i) => {
    for (const a of outer.slice(0, i)) {
      outer.slice(0, TRIPLE_SPOTS.middle).forEach((middle, k) => {
        const [toA, toB] = [span(middle, a), span(middle, b)];
        if (Math.min(toA, toB, span(a, b)) < SHORTEST) return;
        const natural = Math.max(i, k) < (spots.length <= 8 ? 8 : BLIND.triples);
        if (compass) out.offer(shape.circle(middle.x, middle.y, span(a, b)), 'compass', natural, a, b, middle);
        const [ax, ay, bx, by] = [
          (a.x - middle.x) / toA,
          (a.y - middle.y) / toA,
          (b.x - middle.x) / toB,
          (b.y - middle.y) / toB,
        ];
        // The bisector of a closed angle is just the line along it.
        if (bisector && ax * bx + ay * by < 0.9999)
          out.offer(shape.line(middle.x, middle.y, ax - bx, ay - by), 'angle-bisector', natural, a, middle, b);
      });
    }
  });
}

/** The moves worth scoring: all among the most prominent spots, and any other that comes near what the goal wants. */
export function candidatesFor(layout: Layout, tools: readonly Tool[]): Candidate[] {
  const collector = new Collector(layout);
  offerPairs(collector, layout, tools);
  offerTriples(collector, layout, tools);
  const marks = layout.spots.filter(
    ({ x, y, kind }) => kind === 'crossing' && layout.goalPoints.some((point) => distance(point, [x, y]) < NEAR_GOAL),
  );
  return [
    ...marks.map((spot): Candidate => ({ tool: 'point', spots: [spot], derivations: 1, merit: 0 })),
    ...collector.best(),
  ];
}
