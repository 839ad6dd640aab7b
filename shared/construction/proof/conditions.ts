// Reads what a level says of its givens and its goal, and ties it to the points and curves of one construction.
// docs/proofs.md gives the notation.
import { isStraight } from '../kernel/objects.ts';
import {
  angle,
  angles,
  type Claim,
  corner,
  equidistant,
  isSpan,
  measures,
  ratio,
  type Span,
  type Spot,
  type Trace,
  type Turn,
  type Way,
} from './claim.ts';
import { type Exhibit, type Extra, liesOn } from './exhibit.ts';
import { alongOf, anywhereOn, crossingsOf, footOf } from './extras.ts';
import type { Fact } from './fact.ts';
import type { TheoremName } from './theorems/names.ts';
import { sideOf } from './theorems/sightings.ts';
import { wayName } from './wording.ts';

export type Bindings = ReadonlyMap<string, Spot | Trace>;

/** A clause is false in this figure, or cannot be stated in it. */
export class Mismatch extends Error {}

function need<Value>(value: Value | null | undefined | false): Value {
  if (!value) throw new Mismatch();
  return value;
}

/** The claim, if the figure shows it with one of the values; by default 0. */
function shown(claim: Claim, ...values: number[]): Claim[] {
  need((values.length > 0 ? values : [0]).some((value) => measures(claim, value)));
  return [claim];
}

/** Turns clauses into the claims that have to be proved, and checks that the figure shows each of them. */
export class Reading {
  /** What some of the claims come to, in the words of the task. */
  readonly closings: Fact[] = [];
  readonly bindings: Map<string, Spot | Trace>;
  /** The parts of the goal that a clause has spoken of. */
  readonly named = new Set<Spot | Trace>();
  readonly #exhibit: Exhibit;
  readonly #goal: readonly (Spot | Trace)[];

  constructor(exhibit: Exhibit, bindings: Bindings, goal: readonly (Spot | Trace)[]) {
    this.#exhibit = exhibit;
    this.bindings = new Map(bindings);
    this.#goal = goal;
  }

  /** The claims that a clause comes to. */
  read(clause: string): Claim[] {
    const words = clause.split(' ');
    const [first, second, third] = words;
    const on = words.indexOf('on');
    if (first === 'let') return this.#define(second, words.slice(3));
    if (first === 'draws') return words.slice(1).flatMap((name) => this.#draws(this.#span(name)));
    if (second === 'touches') return words.slice(2).flatMap((name) => this.#touches(this.#way(first), this.#way(name)));
    if (second === 'centres') return this.#centres(this.#spot(first), this.#trace(third));
    if (second === '⊥' || second === '∥')
      return shown(angle(this.#way(first), this.#way(third)), second === '⊥' ? 90 : 0);
    if (on >= 0)
      return words
        .slice(0, on)
        .flatMap((name) => words.slice(on + 1).flatMap((curve) => this.#on(this.#spot(name), this.#way(curve))));
    const sides = clause.split(' = ');
    return sides
      .slice(1)
      .flatMap((side, i) => (clause.startsWith('∠') ? this.#angles(sides[i], side) : this.#lengths(sides[i], side)));
  }

  #spot(name: string): Spot {
    const bound = need(this.bindings.get(name));
    this.named.add(bound);
    return need('on' in bound && bound);
  }

  #trace(name: string): Trace {
    const bound = need(this.bindings.get(name));
    this.named.add(bound);
    return need('index' in bound && bound);
  }

  #span(name: string): Span {
    const [a, b] = [...name].map((letter) => this.#spot(letter));
    return [a, need(a !== b && b)];
  }

  #way(name: string): Way {
    return name.length === 1 ? this.#trace(name) : this.#span(name);
  }

  #define(letter: string, [kind, first, second]: readonly string[]): Claim[] {
    const exhibit = this.#exhibit;
    if (kind === 'point') {
      const trace = this.#trace(first);
      this.bindings.set(letter, exhibit.spotsOn(trace)[0] ?? exhibit.add(anywhereOn(trace)));
      return [];
    }
    const extra =
      kind === 'middle'
        ? alongOf(this.#span(first), 0.5)
        : kind === 'foot'
          ? footOf(this.#spot(first), this.#way(second))
          : need(crossingsOf(this.#way(first), this.#way(second))[0]);
    const spot = exhibit.add(extra);
    this.bindings.set(letter, spot);
    return this.#isIt(spot, extra);
  }

  /** A point that is on the board already was made in another way, so its definition has to be proved of it. */
  #isIt(spot: Spot, extra: Extra): Claim[] {
    need(!extra.from.includes(spot));
    return spot.meaning === extra ? [] : [...extra.on.flatMap((trace) => this.#on(spot, trace)), ...extra.claims(spot)];
  }

  #closed(theorem: TheoremName, headline: string, premises: Claim[], because?: string): Claim[] {
    this.closings.push({ theorem, headline, premises, claims: [], because });
    return premises;
  }

  #on(spot: Spot, way: Way): Claim[] {
    if (isSpan(way)) return way.includes(spot) ? [] : shown(angle(way, [way[0], spot]));
    need(liesOn(way, spot.at));
    if (spot.on.includes(way)) return [];
    if (way.bisects)
      return this.#closed(
        'on-the-bisector',
        `${spot.name} lies on ${way.name}`,
        shown(equidistant(spot, ...way.bisects)),
      );
    const [a, b, c] = this.#exhibit.spotsOn(way);
    if (isStraight(way.object)) return shown(angle(way, [need(a), spot]));
    const radius = this.#exhibit.radiusOf(way);
    return shown(
      way.centre && radius ? ratio([way.centre, spot], radius) : angles(corner(a, need(c), b), corner(a, spot, b)),
    );
  }

  #draws(span: Span): Claim[] {
    const lines = this.#goal.filter((part) => 'index' in part).filter(({ object }) => isStraight(object));
    const line = need(lines.find((part) => span.every(({ at }) => liesOn(part, at))));
    this.named.add(line);
    return span.flatMap((end) => this.#on(end, line));
  }

  #centres(spot: Spot, circle: Trace): Claim[] {
    need(!circle.centre || circle.centre === spot);
    if (circle.centre) return [];
    const [a, b, c] = this.#exhibit.spotsOn(circle);
    const premises = [b, need(c)].flatMap((other) => shown(equidistant(spot, a, other)));
    return this.#closed(
      'centre',
      `${spot.name} is the centre of ${circle.name}`,
      premises,
      'only the centre is equally far from three points of a circle',
    );
  }

  /** A line touches where the perpendicular from the centre meets it, and a circle on the line of the centres. */
  #touches(one: Way, other: Way): Claim[] {
    const [circle, second] = [one, other].filter((way): way is Trace => !isSpan(way) && !isStraight(way.object));
    const rest = circle === one ? other : one;
    const centre = need(circle?.centre);
    const extra = second
      ? need(crossingsOf([centre, need(second.centre)], circle).find(({ at }) => liesOn(second, at)))
      : footOf(centre, rest);
    const touch = this.#exhibit.add(extra);
    const defined = touch.meaning === extra ? extra.claims(touch) : this.#isIt(touch, extra);
    const headline = `${wayName(rest)} touches ${circle.name} at ${touch.name}`;
    return this.#closed(second ? 'touching-circles' : 'tangent', headline, [
      ...defined,
      ...this.#on(touch, second ?? circle),
    ]);
  }

  #turn(text: string): Turn {
    const [from, to] = text.split(',');
    return to ? [this.#way(from), this.#way(to)] : [this.#span(text[1] + text[0]), this.#span(text.slice(1))];
  }

  #angles(left: string, right: string): Claim[] {
    const turn = this.#turn(left.slice(1));
    const [factor, text] = right.split('∠');
    if (!text) return shown(angle(...turn), Number(factor), -Number(factor));
    const other = this.#turn(text);
    // Three letters name an angle without a sense; two lines name a turn.
    const senseOf = ([from, to]: Turn): number =>
      isSpan(from) && isSpan(to) && !text.includes(',') ? Math.sign(sideOf(...from, to[1])) : 1;
    return shown(angles(turn, other, Number(factor || 1) * senseOf(turn) * senseOf(other)));
  }

  #lengths(left: string, right: string): Claim[] {
    const [ones, others] = [left, right].map((side) =>
      side.split(/ \+ |:/).map((term) => need(/^(√?)([\d.]*) ?([A-Z]{2})(²?)$/.exec(term))),
    );
    const factorOf = ([, root, digits]: RegExpExecArray): number => Number(digits || 1) ** (root ? 0.5 : 1);
    const spans = [...ones, ...others].map((term) => this.#span(term[3]));
    if (left.includes(':')) return shown({ kind: 'proportion', spans: [spans[0], spans[1], spans[2], spans[3]] });
    if (spans.length === 2) return shown(ratio(spans[0], spans[1]), Math.log(factorOf(others[0]) / factorOf(ones[0])));
    const terms = [...ones, ...others].map(
      (term, i) => [(i < ones.length ? 1 : -1) * factorOf(term), spans[i]] as const,
    );
    return shown({ kind: 'sum', power: ones[0][4] ? 2 : 1, terms });
  }
}
