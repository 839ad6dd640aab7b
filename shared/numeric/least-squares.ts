import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** One of the unknowns, and how fast a quantity changes with it. */
export type Term = readonly [unknown: number, slope: number];

/** A sum of parabolas in a few dozen unknowns, and the place where it is least. */
export class Quadratic {
  readonly #size: number;
  readonly #curvature: Float64Array;
  readonly #slope: Float64Array;

  /** `damping` holds still whatever nothing else decides. */
  constructor(size: number, damping: number) {
    this.#size = size;
    this.#curvature = new Float64Array(size * size);
    this.#slope = new Float64Array(size);
    for (let i = 0; i < size; i++) this.#curvature[i * size + i] = damping;
  }

  /** Adds `weight` times the square of a quantity that is now `value`. */
  add(terms: readonly Term[], value: number, weight: number): void {
    for (const [i, slope] of terms) {
      this.#slope[i] += weight * value * slope;
      for (const [j, other] of terms) this.#curvature[i * this.#size + j] += weight * (slope * other);
    }
  }

  copy(): Quadratic {
    const twin = new Quadratic(this.#size, 0);
    twin.#curvature.set(this.#curvature);
    twin.#slope.set(this.#slope);
    return twin;
  }

  /** The change of each unknown that leads to the least sum; none if rounding has spoilt the system. */
  bestStep(): number[] {
    const system = new CholeskyDecomposition(Matrix.from1DArray(this.#size, this.#size, this.#curvature));
    if (!system.isPositiveDefinite()) return Array(this.#size).fill(0);
    return system.solve(Matrix.columnVector(this.#slope)).neg().to1DArray();
  }
}

const ROUNDS = 6;
const PROBE = 1e-5;

/** The few parameters, from 0, that make the squares of the residuals least, by Gauss and Newton. */
export function leastSquares(count: number, residualsAt: (parameters: readonly number[]) => number[]): number[] {
  let parameters: number[] = Array(count).fill(0);
  for (let round = 0; round < ROUNDS; round++) {
    const here = residualsAt(parameters);
    const probed = parameters.map((value, i) => residualsAt(parameters.with(i, value + PROBE)));
    const sum = new Quadratic(count, 0.02);
    here.forEach((value, row) => {
      const terms = probed.map((there, i): Term => [i, (there[row] - value) / PROBE]);
      if (terms.every(([, slope]) => Number.isFinite(slope))) sum.add(terms, value, 1);
    });
    const step = sum.bestStep();
    parameters = parameters.map((value, i) => value + step[i]);
  }
  return parameters;
}
