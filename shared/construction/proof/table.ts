// Linear equations in unknowns that the figure gives numbers to, such as the directions of its lines. Their constants
// are left out: a form that is a combination of the equations is constant too, and the figure tells which constant.
import { type Random, seededRandom } from '../../numeric/random.ts';

/** Pairs of an unknown's number and its coefficient. An unknown may come more than once. */
export type Form = readonly (readonly [number, number])[];

const ZERO = 1e-8;
const MOST_EXCHANGES = 12;

export class Table {
  /** One random solution of all the equations. A form that is 0 on it follows from them. */
  readonly #values: Float64Array;
  /** Each unknown that is no longer free, in terms of those that are. */
  readonly #bound = new Map<number, Map<number, number>>();

  constructor(size: number, random: Random = seededRandom(size)) {
    this.#values = Float64Array.from({ length: size }, () => 1 + random());
  }

  valueOf(form: Form): number {
    let value = 0;
    for (const [unknown, factor] of form) value += factor * this.#values[unknown];
    return value;
  }

  implies(form: Form): boolean {
    return Math.abs(this.valueOf(form)) < ZERO;
  }

  add(form: Form): void {
    if (this.implies(form)) return;
    const row = new Map<number, number>();
    for (const [unknown, factor] of form) addTo(row, this.#bound.get(unknown) ?? [[unknown, 1]], factor);
    if (row.size === 0) return;
    const [pivot, size] = [...row].reduce((best, other) => (Math.abs(other[1]) > Math.abs(best[1]) ? other : best));
    const shift = -this.valueOf([...row]) / size;
    for (const other of this.#bound.keys()) {
      const terms = this.#bound.get(other);
      const factor = terms?.get(pivot);
      if (!terms || !factor) continue;
      addTo(terms, row, -factor / size);
      this.#values[other] += factor * shift;
    }
    this.#values[pivot] += shift;
    this.#bound.set(pivot, addTo(new Map([[pivot, 1]]), row, -1 / size));
  }
}

function addTo(
  sum: Map<number, number>,
  terms: Iterable<readonly [number, number]>,
  factor: number,
): Map<number, number> {
  for (const [key, value] of terms) {
    const total = (sum.get(key) ?? 0) + factor * value;
    if (Math.abs(total) < ZERO) sum.delete(key);
    else sum.set(key, total);
  }
  return sum;
}

export const isTrivial = (form: Form): boolean => addTo(new Map(), form, 1).size === 0;

interface Row {
  readonly terms: Map<number, number>;
  /** Which equations it is made of, by number. */
  readonly parts: Map<number, number>;
}

/**
 * The numbers of some of the `forms`, listed cheapest first, that `wanted` is a combination of. Elimination finds one
 * such set; each equation that it had no use for then offers an exchange, which is taken if `priceOf` falls.
 */
export function supportOf(
  wanted: Form,
  forms: readonly Form[],
  priceOf: (chosen: Iterable<number>) => number,
): number[] | undefined {
  const basis: (Row & { readonly pivot: number })[] = [];
  const reduced = (form: Form, parts: Map<number, number>): Row => {
    const terms = addTo(new Map(), form, 1);
    for (const row of basis) {
      const factor = (terms.get(row.pivot) ?? 0) / (row.terms.get(row.pivot) ?? 1);
      if (factor === 0) continue;
      addTo(terms, row.terms, -factor);
      addTo(parts, row.parts, -factor);
    }
    return { terms, parts };
  };
  const circuits: Map<number, number>[] = [];
  for (const [i, form] of forms.entries()) {
    const row = reduced(form, new Map([[i, 1]]));
    if (row.terms.size === 0) circuits.push(row.parts);
    else basis.push({ ...row, pivot: Math.max(...row.terms.keys()) });
  }
  const found = reduced(wanted, new Map());
  if (found.terms.size > 0) return undefined;
  let best = found.parts;
  let least = priceOf(best.keys());
  for (let round = 0, before = Infinity; round < MOST_EXCHANGES && least < before; round++) {
    before = least;
    const start = best;
    for (const circuit of circuits) {
      const factors = new Set([...circuit].map(([key, value]) => Math.fround((start.get(key) ?? 0) / value)));
      for (const [key, value] of circuit) {
        const factor = (start.get(key) ?? 0) / value;
        if (factor === 0 || !factors.delete(Math.fround(factor))) continue;
        const other = addTo(new Map(start), circuit, -factor);
        const price = priceOf(other.keys());
        if (price < least) [best, least] = [other, price];
      }
    }
  }
  return [...best.keys()];
}
