export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const sum = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const difference = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const scaled = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const product = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const reciprocal = ({ re, im }: Complex): Complex =>
  complex(re / (re * re + im * im), -im / (re * re + im * im));

/** a·b + c·d */
export const twoProducts = (a: Complex, b: Complex, c: Complex, d: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im + c.re * d.re - c.im * d.im, a.re * b.im + a.im * b.re + c.re * d.im + c.im * d.re);

/** Between the modulus and √2 times that. */
export const bulk = ({ re, im }: Complex): number => Math.abs(re) + Math.abs(im);

/** The one whose real part is not negative. */
export function squareRoot({ re, im }: Complex): Complex {
  const larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
  if (larger === 0) return complex(0);
  const smaller = im / (2 * larger);
  return re >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), im < 0 ? -larger : larger);
}
