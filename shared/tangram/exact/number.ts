/**
 * A number a + b√2 with integer a and b, held as the single integer a·Q + b·P.
 *
 * P/Q is a convergent of √2, so no fraction with a denominator below Q lies between the two. While
 * |b| ≤ MAX_COEFFICIENT the code is therefore unique and keeps the order of the numbers: `+`, `-`, `<`,
 * `===` and integer multiples are exact on codes. Only products and division by √2 need the functions below.
 */
export type Exact = number;

const Q = 33_461;
const P = 47_321;
/** P² ≡ -1 (mod Q), so -P is the inverse of P. */
const P_INVERSE = Q - (P % Q);
export const MAX_COEFFICIENT = (Q - 1) / 2;

export function exact(whole: number, roots = 0): Exact {
  if (!Number.isInteger(whole) || !Number.isInteger(roots) || Math.abs(roots) > MAX_COEFFICIENT) {
    throw new RangeError(`${whole} + ${roots}√2 is outside the exact range`);
  }
  const code = whole * Q + roots * P;
  // An engine keeps what `| 0` gives as a small integer, never as -0 or a boxed double.
  return Math.abs(code) < 2 ** 31 ? code | 0 : code;
}

/** b of a + b√2. */
export function rootPart(x: Exact): number {
  const residue = ((x < 0 ? Q - (-x % Q) : x % Q) * P_INVERSE) % Q;
  return residue > MAX_COEFFICIENT ? residue - Q : residue;
}

/** a of a + b√2. */
export function wholePart(x: Exact): number {
  return (x - rootPart(x) * P) / Q;
}

export function toNumber(x: Exact): number {
  const roots = rootPart(x);
  return (x - roots * P) / Q + roots * Math.SQRT2;
}

export function multiply(x: Exact, y: Exact): Exact {
  const [a, b, c, d] = [wholePart(x), rootPart(x), wholePart(y), rootPart(y)];
  return exact(a * c + 2 * b * d, a * d + b * c);
}

export function timesRoot2(x: Exact): Exact {
  const roots = rootPart(x);
  return 2 * roots * Q + ((x - roots * P) / Q) * P;
}

export function divideByRoot2(x: Exact): Exact {
  return exact(rootPart(x), wholePart(x) / 2);
}

/** The sign of p·q - r·s, also where the products leave the range of codes. */
export function compareProducts(p: Exact, q: Exact, r: Exact, s: Exact): number {
  // A code is within 0.2 of Q times its number, which settles all but near ties.
  const rough = p * q - r * s;
  if (Math.abs(rough) > Math.abs(p) + Math.abs(q) + Math.abs(r) + Math.abs(s) + 1) return Math.sign(rough);
  // Points on one of the eight directions make most ties, and need no coefficients.
  if (rough === 0 && (p === 0 || q === 0 || Math.abs(p) === Math.abs(r) || Math.abs(p) === Math.abs(s))) return 0;
  const [pa, pb, qa, qb] = [wholePart(p), rootPart(p), wholePart(q), rootPart(q)];
  const [ra, rb, sa, sb] = [wholePart(r), rootPart(r), wholePart(s), rootPart(s)];
  const whole = pa * qa + 2 * pb * qb - ra * sa - 2 * rb * sb;
  const roots = pa * qb + pb * qa - ra * sb - rb * sa;
  if (whole * roots >= 0) return Math.sign(whole + roots) + 0;
  return BigInt(whole) ** 2n > 2n * BigInt(roots) ** 2n ? Math.sign(whole) : Math.sign(roots);
}

/** The number within `tolerance` of `value` that has the smallest |b|, up to `maxRoots`. */
export function recognise(value: number, tolerance: number, maxRoots: number): Exact | undefined {
  for (let step = 0; step <= 2 * maxRoots; step++) {
    const roots = step % 2 === 0 ? step / 2 : -(step + 1) / 2;
    const rest = value - roots * Math.SQRT2;
    if (Math.abs(rest - Math.round(rest)) <= tolerance) return exact(Math.round(rest), roots);
  }
  return undefined;
}

/** A bound to compare exact numbers with, for a `value` that need not be one. */
export function boundAt(value: number): Exact {
  return Math.floor(value * Q) + 1;
}

/** Within a millionth or so for the numbers of a figure, and far quicker than `toNumber`. */
export function approximately(x: Exact): number {
  return x / Q;
}
