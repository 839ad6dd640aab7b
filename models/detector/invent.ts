// Problems that are no level: a few random moves on random givens, with the last results as the goal.

import { degenerationOf } from '../../shared/construction/degeneration.ts';
import { intersections } from '../../shared/construction/kernel/intersection.ts';
import { footOn, missOf } from '../../shared/construction/kernel/measure.ts';
import {
  type Curve,
  type GeoObject,
  isCurve,
  isPoint,
  isStraight,
  type LineObject,
  placeOf,
  pointAt,
} from '../../shared/construction/kernel/objects.ts';
import { BOARD } from '../../shared/construction/kernel/tolerance.ts';
import { DRAWING_TOOLS, type DrawingTool, draw, TOOLS } from '../../shared/construction/kernel/tools.ts';
import { quarterTurn } from '../../shared/construction/kernel/vector.ts';
import { mirrored, outline, segment } from '../../shared/construction/levels/shapes.ts';
import type { Problem } from '../../shared/construction/problem.ts';
import { FRAME } from '../../shared/construction/puzzle.ts';
import { InputError } from '../../shared/input/errors.ts';
import { pick, type Random, randomBelow, seededRandom } from '../../shared/numeric/random.ts';
import { add, between, distance, type Point, rotate, subtract } from '../../shared/plane/point.ts';

const polygon = (...corners: Point[]): GeoObject[] => [...corners.map(pointAt), ...outline(...corners)];
const circle = (center: Point, radius: number): Curve => ({ type: 'circle', center, radius });

/** Kinds of givens, each over four random places. */
const OPENINGS: readonly ((a: Point, b: Point, c: Point, d: Point) => GeoObject[])[] = [
  (a, b) => [pointAt(a), pointAt(b), segment(a, b)],
  (a, b, c) => [pointAt(a), pointAt(b), pointAt(c)],
  (a, b, c) => polygon(a, b, c),
  (a, b, c) => polygon(c, b, a),
  (a, b, c) => polygon(a, b, add(c, subtract(b, a)), c),
  (a, b) => polygon(a, b, add(b, quarterTurn(subtract(b, a))), add(a, quarterTurn(subtract(b, a)))),
  (a, b, c) => [pointAt(a), pointAt(b), pointAt(c), segment(a, b)],
  (a, b, c, d) => [{ type: 'line', a, b }, pointAt(c), pointAt(d)],
  (a, b) => [pointAt(a), pointAt(b), pointAt(between(a, b, 0.5 + Math.sin(a[0]) / 4)), { type: 'ray', a, b }],
  (a, b, c) => [
    pointAt(a),
    { type: 'ray', a, b },
    { type: 'ray', a, b: c },
    pointAt(between(a, between(b, c, 0.35), 0.8)),
  ],
  (a, b, c) => [pointAt(a), { type: 'ray', a, b }, { type: 'ray', a, b: c }, pointAt(between(a, b, 0.6))],
  (a, b) => [circle(a, distance(a, b) / 2), pointAt(a), pointAt(between(a, b, 0.5))],
  (a, b, c) => [circle(a, distance(a, b) / 2), pointAt(a), pointAt(c)],
  (a, b, c, d) => [circle(a, distance(a, c) / 2), pointAt(a), circle(b, distance(b, d) / 3), pointAt(b)],
  (a, b, c, d) => [circle(a, distance(a, b) / 2), pointAt(a), { type: 'line', a: c, b: d }],
];

const isInFrame = ([x, y]: Point): boolean => Math.min(x, y) > 20 && Math.max(x, y) < FRAME - 20;

function crossingsOf(curve: Curve, objects: readonly GeoObject[]): GeoObject[] {
  const places = objects.filter(isCurve).flatMap((other) => intersections(curve, other, BOARD));
  return places
    .filter(isInFrame)
    .map(pointAt)
    .filter((point) => !objects.some((object) => missOf(object, point) <= 8));
}

const apex = (a: Point, b: Point): GeoObject => pointAt(add(a, rotate(subtract(b, a), Math.PI / 3)));
const onDiameter = (a: Point, b: Point): Curve => circle(between(a, b, 0.5), distance(a, b) / 2);

type Idea = (point: () => Point, line: () => LineObject) => GeoObject;

/** What a textbook takes as one thought, though it is several moves. */
const IDEAS: readonly Idea[] = [
  (point) => pointAt(between(point(), point(), 0.5)),
  (point) => pointAt(between(point(), point(), 0.5)),
  (point) => pointAt(between(point(), point(), 2)),
  (point, line) => pointAt(footOn(line(), point())),
  (point, line) => pointAt(mirrored(point(), line())),
  (point) => apex(point(), point()),
  (point) => onDiameter(point(), point()),
];

/** A line of moves that build on each other. */
interface Branch {
  readonly curves: readonly Curve[];
  /** The last curve and its new crossings. */
  readonly last: readonly GeoObject[];
}

export interface Invention extends Problem {
  /** The curves that were drawn on the way to the goal. */
  readonly curves: readonly Curve[];
}

function branchFrom(random: Random, given: readonly GeoObject[], tools: readonly DrawingTool[], moves: number): Branch {
  const objects = [...given];
  const curves: Curve[] = [];
  let recent: GeoObject[] = [];
  // The first argument mostly comes from the last move, so that the moves build on each other.
  const choose = <Kind extends GeoObject>(suits: (object: GeoObject) => object is Kind): Kind => {
    const pools = [random() < 0.85 ? recent : [], random() < 0.75 ? given : objects, objects].map((pool) =>
      pool.filter(suits),
    );
    const chosen = pick<Kind | undefined>(random, pools.find((pool) => pool.length > 0) ?? []);
    if (!chosen) throw new InputError('There is nothing of that kind yet.');
    if (pools[0].length > 0) recent = [];
    return chosen;
  };
  for (let move = moves; move > 0; move--) {
    const tool = pick<DrawingTool>(random, [...tools, 'line', 'line', 'line', 'circle']);
    const made =
      move > 1 && random() < 0.5
        ? pick(random, IDEAS)(
            () => placeOf(choose(isPoint)),
            () => choose(isStraight),
          )
        : draw(
            tool,
            TOOLS[tool].takes.map((kind) => (kind === 'line' ? choose(isStraight) : choose(isPoint))),
            BOARD,
          );
    if (typeof made === 'string') throw new InputError(made);
    const isUseless = isPoint(made) ? !isInFrame(placeOf(made)) : made.type === 'circle' && made.radius < 15;
    if (isUseless || objects.some((object) => missOf(object, made) <= 3))
      throw new InputError('The move adds nothing.');
    recent = [made, ...(isCurve(made) ? crossingsOf(made, objects) : [])];
    objects.push(...recent);
    if (isCurve(made)) curves.push(made);
  }
  return { curves, last: recent };
}

type Plot = (random: Random, given: readonly GeoObject[], tools: readonly DrawingTool[]) => [GeoObject[], Curve[]];

const chain: Plot = (random, given, tools) => {
  const { curves, last } = branchFrom(random, given, tools, 2 + randomBelow(random, 4));
  return [random() < 0.45 ? last.slice(1, 2) : curves.slice(random() < 0.8 ? -1 : -2), [...curves]];
};

/** The goal is where two curves cross, or hangs on that point. The second is often the first, from the next corner. */
const twoLoci: Plot = (random, given, tools) => {
  const [seed, moves] = [randomBelow(random, 2 ** 31), pick(random, [1, 2, 2, 2, 3])];
  const shifted = [given.filter(isPoint), given.filter(isCurve)].flatMap((some) => [
    ...some.slice(1),
    ...some.slice(0, 1),
  ]);
  const [first, second] = [
    branchFrom(seededRandom(seed), given, tools, moves),
    random() < 0.6 ? branchFrom(seededRandom(seed), shifted, tools, moves) : branchFrom(random, given, tools, 2),
  ];
  const curves = [...first.curves, ...second.curves];
  const [crossing] = crossingsOf(first.curves[first.curves.length - 1], second.curves.slice(-1));
  if (!crossing || !isPoint(crossing) || given.some((object) => missOf(object, crossing) <= 8)) return [[], curves];
  const [place, other] = [placeOf(crossing), pick(random, given)];
  const far = isPoint(other) ? placeOf(other) : isStraight(other) ? footOn(other, place) : undefined;
  if (!far || random() < 0.6) return [[crossing], curves];
  return [[random() < 0.6 ? circle(place, distance(place, far)) : { type: 'line', a: place, b: far }], curves];
};

function attempt(random: Random, plot: Plot): Invention | undefined {
  const place = (): Point => add([FRAME / 2, FRAME / 2], rotate([40 + 130 * random(), 0], 7 * random()));
  const given = pick(random, OPENINGS)(place(), place(), place(), place());
  if (degenerationOf(given) || !given.filter(isPoint).map(placeOf).every(isInFrame)) return undefined;
  const tools = random() < 0.75 ? DRAWING_TOOLS : DRAWING_TOOLS.slice(0, 2 + randomBelow(random, 5));
  const [goal, curves] = plot(random, given, tools);
  return goal.length > 0 && !degenerationOf([...given, ...goal]) ? { given, goals: [goal], tools, curves } : undefined;
}

export function inventProblem(random: Random): Invention {
  const plot = random() < 0.35 ? twoLoci : chain;
  for (;;) {
    try {
      const problem = attempt(random, plot);
      if (problem) return problem;
    } catch (error) {
      // Random arguments often coincide.
      if (!(error instanceof InputError)) throw error;
    }
  }
}
