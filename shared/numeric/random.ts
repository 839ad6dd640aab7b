/** Uniform in [0, 1). */
export type Random = () => number;

/** The same seed gives the same stream on every platform: a Weyl sequence through an integer hash. */
export function seededRandom(seed: number): Random {
  let state = scramble(seed | 0);
  return (): number => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

export function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

export function seedFromText(text: string): number {
  let seed = text.length;
  for (let i = 0; i < text.length; i++) seed = scramble(seed + text.charCodeAt(i));
  return seed >>> 0;
}

export function randomBelow(random: Random, bound: number): number {
  return (random() * bound) | 0;
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[randomBelow(random, items.length)];
}

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = items.slice();
  for (let i = result.length - 1; i > 0; i--) {
    const j = randomBelow(random, i + 1);
    const held = result[i];
    result[i] = result[j];
    result[j] = held;
  }
  return result;
}
