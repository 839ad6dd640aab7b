import { pairsOf } from '../../numeric/choices.ts';
import { isStraight } from '../kernel/objects.ts';
import { type Claim, isSpan, type Span, type Trace, type Way } from './claim.ts';
import type { Exhibit } from './exhibit.ts';
import type { Fact } from './fact.ts';
import { type Form, isTrivial, Table } from './table.ts';

export type Quantity = 'direction' | 'logarithm' | 'length' | 'square';

export interface Equation {
  readonly fact: Fact;
  readonly claim: Claim;
  readonly form: Form;
  /** It rests on equations of earlier rounds only. */
  readonly round: number;
}

export function quantityOf(claim: Claim): Quantity {
  if (claim.kind === 'sum') return claim.power === 1 ? 'length' : 'square';
  return claim.kind === 'angle' || claim.kind === 'angles' ? 'direction' : 'logarithm';
}

/** What has been derived about a figure: linear equations in its directions, its lengths, their logarithms and their squares. */
export class Knowledge {
  readonly equations: Record<Quantity, Equation[]> = { direction: [], logarithm: [], length: [], square: [] };
  readonly #tables: Record<Quantity, Table>;
  readonly #spots: number;
  /** Two points of one line by their making share its unknown, so that no proof has to say so. */
  readonly #lines = new Map<number | Trace, number>();

  constructor(exhibit: Exhibit) {
    const { spots, traces } = exhibit;
    this.#spots = spots.length;
    const size = spots.length ** 2 + traces.length;
    this.#tables = {
      direction: new Table(size),
      logarithm: new Table(size),
      length: new Table(size),
      square: new Table(size),
    };
    const lines: { traces: Trace[]; spots: Set<Span[0]> }[] = [];
    for (const trace of traces.filter(({ object }) => isStraight(object))) {
      const on = exhibit.spotsOn(trace);
      const same = lines.find((line) => on.filter((spot) => line.spots.has(spot)).length > 1);
      same?.traces.push(trace);
      for (const spot of on) same?.spots.add(spot);
      if (!same) lines.push({ traces: [trace], spots: new Set(on) });
    }
    for (const [i, line] of lines.entries())
      for (const key of [...line.traces, ...pairsOf([...line.spots]).map((span) => this.#spanNumber(span))])
        this.#lines.set(key, spots.length ** 2 + i);
  }

  formOf(claim: Claim): Form {
    const ways = (pairs: readonly (readonly [Way, number])[]): Form =>
      pairs.map(([way, factor]) => [this.#wayNumber(way), factor]);
    if (claim.kind === 'sum') return claim.terms.map(([factor, span]) => [this.#spanNumber(span), factor]);
    if (claim.kind === 'angle') return ways(claim.turn.map((way, i) => [way, 2 * i - 1]));
    if (claim.kind === 'angles')
      return ways(claim.turns.flat().map((way, i) => [way, [-1, 1, claim.times, -claim.times][i]]));
    return claim.spans.map((span, i) => [this.#spanNumber(span), [1, -1, -1, 1][i]]);
  }

  /** Equal for two claims of one kind exactly when their difference is known, and 0 for a known one. */
  keyOf(claim: Claim): number {
    return this.#tables[quantityOf(claim)].valueOf(this.formOf(claim));
  }

  /** The key of a length in the table of ratios. */
  logarithmOf(span: Span): number {
    return this.#tables.logarithm.valueOf([[this.#spanNumber(span), 1]]);
  }

  knows(claim: Claim): boolean {
    return this.#tables[quantityOf(claim)].implies(this.formOf(claim));
  }

  /** It holds by the way the points were made, and needs no word. */
  isPlain(claim: Claim): boolean {
    return isTrivial(this.formOf(claim));
  }

  learn(fact: Fact, round: number): void {
    for (const claim of fact.claims) {
      const form = this.formOf(claim);
      if (isTrivial(form)) continue;
      this.equations[quantityOf(claim)].push({ fact, claim, form, round });
      this.#tables[quantityOf(claim)].add(form);
    }
  }

  #spanNumber([a, b]: Span): number {
    return Math.min(a.id, b.id) * this.#spots + Math.max(a.id, b.id);
  }

  #wayNumber(way: Way): number {
    return isSpan(way)
      ? (this.#lines.get(this.#spanNumber(way)) ?? this.#spanNumber(way))
      : (this.#lines.get(way) ?? 0);
  }
}
