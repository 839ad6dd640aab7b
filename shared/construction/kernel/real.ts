// The kernel's two number types: doubles to draw and to search, and fixed-point integers of 512 binary places to judge.
// An operation is precise as soon as one operand is, so a formula is written once and may hold plain constants such
// as 0.5. What does not exist is the double NaN in both types, and fails every comparison.

export type Real = number | bigint;

const PLACES = 512n;
const ONE = 2 ** Number(PLACES);

/** The same value, without rounding, as a precise number. */
export function precise(value: Real): Real {
  if (typeof value === 'bigint') return value;
  return Number.isFinite(value * ONE) ? BigInt(Math.round(value * ONE)) : Number.NaN;
}

/** The nearest double. Decisions compare these: a difference that was taken precisely keeps its smallness. */
export const toDouble = (value: Real): number => (typeof value === 'number' ? value : Number(value) / ONE);

function precisely(a: Real, b: Real, operation: (a: bigint, b: bigint) => Real): Real {
  const x = precise(a);
  const y = precise(b);
  return typeof x === 'bigint' && typeof y === 'bigint' ? operation(x, y) : Number.NaN;
}

const sum = (a: bigint, b: bigint): Real => a + b;
const difference = (a: bigint, b: bigint): Real => a - b;
const product = (a: bigint, b: bigint): Real => (a * b) >> PLACES;
const quotient = (a: bigint, b: bigint): Real => (b === 0n ? Number.NaN : (a << PLACES) / b);

export const plus = <N extends Real>(a: N, b: N | number): N =>
  (typeof a === 'number' && typeof b === 'number' ? a + b : precisely(a, b, sum)) as N;
export const minus = <N extends Real>(a: N, b: N | number): N =>
  (typeof a === 'number' && typeof b === 'number' ? a - b : precisely(a, b, difference)) as N;
export const times = <N extends Real>(a: N, b: N | number): N =>
  (typeof a === 'number' && typeof b === 'number' ? a * b : precisely(a, b, product)) as N;
export const over = <N extends Real>(a: N, b: N | number): N =>
  (typeof a === 'number' && typeof b === 'number' ? a / b : precisely(a, b, quotient)) as N;
export const negated = <N extends Real>(a: N): N => -a as N;

function preciseRoot(value: bigint): Real {
  const seed = Math.sqrt(Number(value)) * Math.sqrt(ONE);
  if (value === 0n || !Number.isFinite(seed)) return value === 0n ? 0n : Number.NaN;
  const square = value << PLACES;
  let guess = BigInt(seed);
  // Each of Newton's rounds doubles the 52 bits that the seed has right.
  for (let round = 0; round < 4; round++) guess = (guess + square / guess) >> 1n;
  return guess;
}

export const root = <N extends Real>(value: N): N =>
  (typeof value === 'number' ? Math.sqrt(value) : preciseRoot(value)) as N;

/** `value` in the number type of `model`. */
export const like = <N extends Real>(model: N, value: Real): N =>
  (typeof model === 'number' ? toDouble(value) : precise(value)) as N;
