// A search reports every match in a window far wider than the numbers' own rounding. Accidents fall anywhere in it, so
// they show how thickly a search of this size scatters them, while a true construction lands in the very middle.

/** Later matches are weighed harder than their rank alone asks, so that the chances of all of them have a small sum. */
const RANK_POWER = 1.5;
/** After so many, no match in this window can stand out any more. */
const TOO_MANY = 100;
/** Misses that agree to this share of the window are one object, made in another way. */
const SAME_MISS = 1e-6;

export class Accidents {
  readonly #window: number;
  readonly #ranks = new Map<number, number>();

  /** `window` is the miss up to which the search reports matches. */
  constructor(window: number) {
    this.#window = window;
  }

  get areTooMany(): boolean {
    return this.#ranks.size > TOO_MANY;
  }

  /** Records a match, and says what one unit of its miss adds to the chance that it is an accident. */
  chancePerMiss(miss: number): number {
    const key = Math.round(miss / (SAME_MISS * this.#window));
    const rank = this.#ranks.get(key) ?? this.#ranks.size + 1;
    this.#ranks.set(key, rank);
    return rank ** RANK_POWER / this.#window;
  }
}
