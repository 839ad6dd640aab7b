// Reaches subgoals from the givens, one from another, until the goal is among them. A point is reached by a move that
// makes it, or by two curves through it; only subgoals are kept and built on, which is what lets the chain grow long.
import TinyQueue from 'tinyqueue';
import { distance } from '../../../plane/point.ts';
import { meets } from '../../kernel/measure.ts';
import { type GeoObject, isCurve, isPoint, placeOf } from '../../kernel/objects.ts';
import { PackedCurve } from '../../kernel/packed.ts';
import { placeKey } from '../../kernel/snap.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import type { Budget } from '../budget.ts';
import type { Kit } from './kit.ts';
import { Known } from './known.ts';
import { atHand, crossings, type Made, type Maybe, placeIn } from './made.ts';
import { subgoalsOf } from './subgoals.ts';

/** With what the kit takes it to cost. */
interface Priced {
  readonly made: Made;
  readonly moves: number;
}

interface Target {
  readonly object: GeoObject;
  readonly curve: PackedCurve | undefined;
  /** Each way in which it came from the finished figure. */
  readonly sources: Target[][];
  /** Known curves through it. */
  readonly loci: Priced[];
  best?: Priced;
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
  readonly #kit: Kit;
  readonly #budget: Budget;
  readonly #targets: Target[] = [];
  readonly #goal: readonly Target[];
  readonly #queue = new TinyQueue<{ target: Target; moves: number }>([], (a, b) => a.moves - b.moves);
  readonly #known: Known;
  /** Points that are no subgoals. Where the chain breaks off, each in turn is built on, for one stride. */
  readonly #stones = new TinyQueue<Priced>([], (a, b) => a.moves - b.moves);
  readonly #places = new Set<string>();
  #isLearning = true;
  readonly #spots: Target[];
  readonly #curves: Target[];
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;

  constructor(given: readonly GeoObject[], goal: readonly GeoObject[], kit: Kit, budget: Budget) {
    this.#given = given;
    this.#kit = kit;
    this.#budget = budget;
    this.#goal = goal.map((part) => this.#targetFor(part));
    for (const { object, from } of subgoalsOf(given, [...goal, ...kit.impliedBy(given, goal)]))
      this.#targetFor(object).sources.push(from.map((source) => this.#targetFor(source)));
    this.#spots = this.#targets.filter(({ curve }) => !curve);
    this.#curves = this.#targets.filter(({ curve }) => curve);
    const keys = this.#spots.filter(isKey).map(({ object }) => placeIn(atHand(object)));
    this.#known = new Known(
      (made) => this.#offer(made),
      (made, known) => kit.furtherMoves(made, known, keys),
    );
    [this.#xs, this.#ys] = [0, 1].map((axis) =>
      Float64Array.from(this.#spots, ({ object }) => placeIn(atHand(object))[axis]),
    );
  }

  /** Each better way to the goal, and nothing after each stride, so that the caller can pause. */
  *plans(): Generator<readonly Made[] | undefined> {
    const start = this.#kit.startFrom(this.#given.map(atHand));
    for (const made of start) this.#offer(made);
    for (const target of this.#targets) target.isKnown = start.some((made) => made === target.best?.made);
    for (const made of start) this.#known.learn(made);
    let told = '';
    for (let next = this.#queue.pop(); ; next = this.#queue.pop()) {
      const parts = this.#goal.map(({ best }) => best);
      const state = `${parts.map((part) => part?.moves)}`;
      yield parts.every((part) => part !== undefined) && state !== told ? parts.map(({ made }) => made) : undefined;
      told = state;
      if (!next) {
        const stone = this.#stones.pop();
        if (!stone || (parts.every(Boolean) && !this.#kit.isThorough)) return;
        this.#buildOn(stone.made);
        continue;
      }
      const { target } = next;
      if (target.isKnown || !target.best || !this.#isWanted(target)) continue;
      target.isKnown = true;
      this.#known.learn(target.best.made);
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
    if (!target.curve && this.#known.points.length >= MOST_POINTS) return false;
    const moves = this.#kit.isThorough ? (target.best?.moves ?? Infinity) : Infinity;
    return target.sources.some((from) => from.some(({ best }) => !best || best.moves > moves));
  }

  #reach(target: Target, made: Made): void {
    const moves = this.#kit.movesOf(made);
    if (moves >= (target.best?.moves ?? Infinity)) return;
    target.best = { made, moves };
    this.#queue.push({ target, moves: isKey(target) ? 0 : moves });
  }

  #addLocus(target: Target, made: Made, curve: PackedCurve): void {
    const { loci } = target;
    const isOpen = this.#kit.isThorough && isKey(target);
    if (!isOpen && (target.isKnown || loci.length >= MOST_LOCI)) return;
    const moves = this.#kit.movesOf(made);
    if (moves >= (isOpen ? (target.best?.moves ?? Infinity) : Infinity)) return;
    const twin = loci.findIndex(
      ({ made: { object } }) => isCurve(object) && PackedCurve.of(object).equals(curve, PLANNING.match),
    );
    if (twin >= 0 && loci[twin].moves <= moves) return;
    if (twin >= 0) loci.splice(twin, 1);
    const place = placeIn(atHand(target.object));
    for (const other of loci) {
      for (const point of crossings(other.made, made))
        if (distance(placeIn(point), place) < PLANNING.match) this.#reach(target, point);
    }
    loci.push({ made, moves });
    if (loci.length > MOST_LOCI) loci.sort((a, b) => a.moves - b.moves).pop();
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
      if (!key || this.#places.has(key)) return;
      const moves = this.#kit.movesOf(made);
      if (moves === Infinity) return;
      this.#places.add(key);
      if (made.tool) this.#stones.push({ made, moves });
      return;
    }
    const curve = PackedCurve.of(object);
    for (const target of this.#curves)
      if (target.curve?.equals(curve, PLANNING.match) && meets(object, target.object, PLANNING))
        this.#reach(target, made);
    for (let i = 0; i < xs.length; i++)
      if (Math.abs(curve.offset(xs[i], ys[i])) < PLANNING.match) this.#addLocus(this.#spots[i], made, curve);
  }

  #buildOn(stone: Made): void {
    this.#isLearning = false;
    this.#known.combine(stone);
    this.#isLearning = true;
  }
}
