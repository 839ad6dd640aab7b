import { distance } from '../../../plane/point.ts';
import { gap } from '../../kernel/measure.ts';
import { isPoint, isStraight } from '../../kernel/objects.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import { centreOf, type Round } from './macros.ts';
import { type Made, type Maybe, placeIn } from './made.ts';
import {
  fromLineAndRound,
  fromPointAndLine,
  fromPointAndRound,
  fromThreePoints,
  fromTwoLines,
  fromTwoPoints,
  fromTwoRounds,
} from './moves.ts';

type Offer = (made: Maybe) => void;
type FurtherMoves = (made: Made, known: Known) => Maybe[];

/** The objects that a chain has reached. It combines each new one with the others, and offers all that comes of it. */
export class Known {
  readonly points: Made[] = [];
  readonly lines: Made[] = [];
  readonly circles: Made[] = [];
  readonly #rounds: Round[] = [];
  readonly #offer: Offer;
  readonly #furtherMoves: FurtherMoves;

  constructor(offer: Offer, furtherMoves: FurtherMoves) {
    this.#offer = offer;
    this.#furtherMoves = furtherMoves;
  }

  /** Builds on a point without keeping it. */
  combine(point: Made): void {
    for (const [i, a] of this.points.entries()) {
      this.#offerAll(fromTwoPoints(a, point));
      for (const b of this.points.slice(0, i)) this.#offerAll(fromThreePoints(a, b, point));
    }
    for (const straight of this.lines) this.#offerAll(fromPointAndLine(point, straight));
    for (const about of this.#rounds) this.#offerAll(fromPointAndRound(point, about));
    this.#offerAll(this.#furtherMoves(point, this));
  }

  learn(made: Made): void {
    const { points, lines, circles } = this;
    if (isPoint(made.object)) {
      this.combine(made);
      for (const rim of circles) this.#pairUp(rim, made);
      points.push(made);
      return;
    }
    this.#offerAll(this.#furtherMoves(made, this));
    if (isStraight(made.object)) {
      for (const p of points) this.#offerAll(fromPointAndLine(p, made));
      for (const other of lines) {
        const aside = points.find((p) => [made, other].some(({ object }) => gap(object, placeIn(p)) > PLANNING.match));
        if (aside) this.#offerAll(fromTwoLines(other, made, aside));
      }
      for (const about of this.#rounds) this.#offerAll(fromLineAndRound(made, about));
      lines.push(made);
    } else {
      for (const centre of points) this.#pairUp(made, centre);
      if (!made.tool) this.#offer(centreOf(made));
      circles.push(made);
    }
  }

  #pairUp(circle: Made, centre: Made): void {
    if (distance(placeIn(circle), placeIn(centre)) >= PLANNING.match) return;
    const about = { circle, centre };
    for (const p of this.points) this.#offerAll(fromPointAndRound(p, about));
    for (const straight of this.lines) this.#offerAll(fromLineAndRound(straight, about));
    for (const other of this.#rounds) this.#offerAll(fromTwoRounds(other, about));
    this.#rounds.push(about);
  }

  #offerAll(all: readonly Maybe[]): void {
    for (const made of all) this.#offer(made);
  }
}
