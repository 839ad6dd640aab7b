export type Triple = readonly [number, number, number];

const determinant = (p: Triple, q: Triple, r: Triple): number =>
  p[0] * (q[1] * r[2] - q[2] * r[1]) - p[1] * (q[0] * r[2] - q[2] * r[0]) + p[2] * (q[0] * r[1] - q[1] * r[0]);

/** Weighted least squares in three unknowns, summed as the rows come, since there are thousands to a picture. */
export class LeastSquares {
  rows = 0;
  readonly #sums = new Float64Array(10);

  /** Asks that a·x + b·y + c·z be `value`. */
  add(a: number, b: number, c: number, value: number, weight = 1): void {
    const sums = this.#sums;
    sums[0] += weight * a * a;
    sums[1] += weight * a * b;
    sums[2] += weight * a * c;
    sums[3] += weight * b * b;
    sums[4] += weight * b * c;
    sums[5] += weight * c * c;
    sums[6] += weight * a * value;
    sums[7] += weight * b * value;
    sums[8] += weight * c * value;
    sums[9] += weight * value * value;
    this.rows++;
  }

  /** The root mean square by which the rows miss their solution. */
  scatter(): number {
    const [x, y, z] = this.solve();
    const [av, bv, cv, vv] = this.#sums.subarray(6);
    return Math.sqrt(Math.max(0, vv - x * av - y * bv - z * cv) / this.rows);
  }

  /** An unknown that no row mentions comes out as 0. */
  solve(): Triple {
    const [aa, ab, ac, bb, bc, cc, av, bv, cv] = this.#sums;
    const ridge = 1e-6;
    const [p, q, r, values]: Triple[] = [
      [aa + ridge, ab, ac],
      [ab, bb + ridge, bc],
      [ac, bc, cc + ridge],
      [av, bv, cv],
    ];
    const whole = determinant(p, q, r);
    return [determinant(values, q, r) / whole, determinant(p, values, r) / whole, determinant(p, q, values) / whole];
  }
}
