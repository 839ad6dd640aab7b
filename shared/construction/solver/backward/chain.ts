// Reaches subgoals from the givens, one from another, until the goal is among them. A point is reached by a move that
// makes it, or by two curves through it; only subgoals are kept and built on, which is what lets the chain grow long.
import TinyQueue from 'tinyqueue';
import { distance } from '../../../plane/point.ts';
import { gap, meets } from '../../kernel/measure.ts';
import { type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../../kernel/objects.ts';
import { PackedCurve } from '../../kernel/packed.ts';
import { placeKey } from '../../kernel/snap.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import type { Budget } from '../budget.ts';
import { centreOf, type Round } from './macros.ts';
import { atHand, crossings, type Made, type Maybe, placeIn } from './made.ts';
import {
  fromLineAndRound,
  fromPointAndLine,
  fromPointAndRound,
  fromThreePoints,
  fromTwoLines,
  fromTwoPoints,
  fromTwoRounds,
} from './moves.ts';
import { subgoalsOf } from './subgoals.ts';

interface Target {
  readonly object: GeoObject;
  readonly curve: PackedCurve | undefined;
  /** Each way in which it came from the finished figure. */
  readonly sources: Target[][];
  /** Known curves through it. */
  readonly loci: Made[];
  best?: Made;
  isKnown: boolean;
}

const MOST_LOCI = 12;
const MOST_POINTS = 30;
const MOST_STONES = 3_000;
const NODES_PER_MOVE = 0.5;

/** A part of the goal, or one of its key points. */
const isKey = (target: Target): boolean => target.sources.some((from) => from.length === 1 && from[0] === target);

export class Chain {
  readonly #given: readonly GeoObject[];
  readonly #budget: Budget;
  readonly #targets: Target[] = [];
  readonly #goal: readonly Target[];
  readonly #queue = new TinyQueue<{ target: Target; moves: number }>([], (a, b) => a.moves - b.moves);
  readonly #points: Made[] = [];
  readonly #lines: Made[] = [];
  readonly #circles: Made[] = [];
  readonly #rounds: Round[] = [];
  /** Points that are no subgoals. Where the chain breaks off, each in turn is built on, for one stride. */
  readonly #stones = new TinyQueue<Made>([], (a, b) => a.moves - b.moves);
  readonly #places = new Set<string>();
  #isLearning = true;
  readonly #spots: Target[];
  readonly #curves: Target[];
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;

  constructor(given: readonly GeoObject[], goal: readonly GeoObject[], budget: Budget) {
    this.#given = given;
    this.#budget = budget;
    this.#goal = goal.map((part) => this.#targetFor(part));
    for (const { object, from } of subgoalsOf(given, goal))
      this.#targetFor(object).sources.push(from.map((source) => this.#targetFor(source)));
    this.#spots = this.#targets.filter(({ curve }) => !curve);
    this.#curves = this.#targets.filter(({ curve }) => curve);
    [this.#xs, this.#ys] = [0, 1].map((axis) =>
      Float64Array.from(this.#spots, ({ object }) => placeIn(atHand(object))[axis]),
    );
  }

  /** Each better way to the goal, and nothing after each stride, so that the caller can pause. */
  *plans(): Generator<readonly Made[] | undefined> {
    const given = this.#given.map(atHand);
    for (const made of given) this.#offer(made);
    for (const target of this.#targets) target.isKnown = target.best?.moves === 0 && !target.best.tool;
    for (const made of given) this.#learn(made);
    let told = '';
    for (let next = this.#queue.pop(); ; next = this.#queue.pop()) {
      const parts = this.#goal.map(({ best }) => best);
      const state = `${parts.map((part) => part?.moves)}`;
      yield parts.every((part) => part !== undefined) && state !== told ? parts : undefined;
      told = state;
      if (!next) {
        const stone = this.#stones.pop();
        if (!stone || parts.every(Boolean)) return;
        this.#buildOn(stone);
        continue;
      }
      const { target } = next;
      if (target.isKnown || !target.best || !this.#isWanted(target)) continue;
      target.isKnown = true;
      this.#learn(target.best);
    }
  }

  #targetFor(object: GeoObject): Target {
    const curve = isCurve(object) ? PackedCurve.of(object) : undefined;
    const known = this.#targets.find((other) =>
      curve ? other.curve?.equals(curve, PLANNING.match) : !other.curve && meets(other.object, object, PLANNING),
    );
    if (known) return known;
    const target = { object, curve, sources: [], loci: [], isKnown: false };
    this.#targets.push(target);
    return target;
  }

  #isWanted(target: Target): boolean {
    if (isKey(target)) return true;
    if (!target.curve && this.#points.length >= MOST_POINTS) return false;
    return target.sources.some((from) => from.some(({ best }) => !best));
  }

  #reach(target: Target, made: Made): void {
    if (target.best && target.best.moves <= made.moves) return;
    target.best = made;
    this.#queue.push({ target, moves: isKey(target) ? 0 : made.moves });
  }

  #addLocus(target: Target, made: Made, curve: PackedCurve): void {
    const { loci } = target;
    if (target.isKnown || loci.length >= MOST_LOCI) return;
    const twin = loci.findIndex(
      ({ object }) => isCurve(object) && PackedCurve.of(object).equals(curve, PLANNING.match),
    );
    if (twin >= 0 && loci[twin].moves <= made.moves) return;
    if (twin >= 0) loci.splice(twin, 1);
    const place = placeIn(atHand(target.object));
    for (const other of loci) {
      for (const point of crossings(other, made))
        if (distance(placeIn(point), place) < PLANNING.match) this.#reach(target, point);
    }
    loci.push(made);
  }

  #offer(made: Maybe): void {
    if (!made) return;
    this.#budget.nodes += NODES_PER_MOVE;
    const [xs, ys] = [this.#xs, this.#ys];
    const { object } = made;
    if (isPoint(object)) {
      for (let i = 0; i < xs.length; i++)
        if (Math.abs(xs[i] - object.x) + Math.abs(ys[i] - object.y) < PLANNING.match) this.#reach(this.#spots[i], made);
      const key = this.#isLearning && this.#places.size < MOST_STONES && placeKey(placeOf(object), PLANNING);
      if (key && !this.#places.has(key)) {
        this.#places.add(key);
        if (made.tool) this.#stones.push(made);
      }
      return;
    }
    const curve = PackedCurve.of(object);
    for (const target of this.#curves)
      if (target.curve?.equals(curve, PLANNING.match) && meets(object, target.object, PLANNING))
        this.#reach(target, made);
    for (let i = 0; i < xs.length; i++)
      if (Math.abs(curve.offset(xs[i], ys[i])) < PLANNING.match) this.#addLocus(this.#spots[i], made, curve);
  }

  #offerAll(all: readonly Maybe[]): void {
    for (const made of all) this.#offer(made);
  }

  #buildOn(stone: Made): void {
    this.#isLearning = false;
    this.#combine(stone);
    this.#isLearning = true;
  }

  #combine(point: Made): void {
    for (const [i, a] of this.#points.entries()) {
      this.#offerAll(fromTwoPoints(a, point));
      for (const b of this.#points.slice(0, i)) this.#offerAll(fromThreePoints(a, b, point));
    }
    for (const straight of this.#lines) this.#offerAll(fromPointAndLine(point, straight));
    for (const about of this.#rounds) this.#offerAll(fromPointAndRound(point, about));
  }

  /** Makes all that can be made of it with what was known before. */
  #learn(made: Made): void {
    const [points, lines, rounds] = [this.#points, this.#lines, this.#rounds];
    if (isPoint(made.object)) {
      this.#combine(made);
      for (const rim of this.#circles) this.#pairUp(rim, made);
      points.push(made);
    } else if (isStraight(made.object)) {
      for (const p of points) this.#offerAll(fromPointAndLine(p, made));
      for (const other of lines) {
        const aside = points.find((p) => [made, other].some(({ object }) => gap(object, placeIn(p)) > PLANNING.match));
        if (aside) this.#offerAll(fromTwoLines(other, made, aside));
      }
      for (const about of rounds) this.#offerAll(fromLineAndRound(made, about));
      lines.push(made);
    } else {
      for (const centre of points) this.#pairUp(made, centre);
      if (!made.tool) this.#offer(centreOf(made));
      this.#circles.push(made);
    }
  }

  #pairUp(circle: Made, centre: Made): void {
    if (distance(placeIn(circle), placeIn(centre)) >= PLANNING.match) return;
    const about = { circle, centre };
    for (const p of this.#points) this.#offerAll(fromPointAndRound(p, about));
    for (const straight of this.#lines) this.#offerAll(fromLineAndRound(straight, about));
    for (const other of this.#rounds) this.#offerAll(fromTwoRounds(other, about));
    this.#rounds.push(about);
  }
}
