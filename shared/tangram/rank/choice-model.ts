import { Matrix, solve } from 'ml-matrix';
import { softmax } from '../../numeric/softmax.ts';
import type { Measures } from '../measure/measures.ts';
import { FEATURE_NAMES, FEATURES, RANKINGS, type Weights } from './features.ts';

export interface Choice {
  /** In the order shown. */
  readonly shown: readonly Measures[];
  readonly chosen: number;
}

/** The pull toward the blend: a normal prior on each weight, with a standard deviation of about 0.3. */
const PRIOR_PRECISION = 10;
const MAX_STEPS = 30;

/** The last column is the place on the page. People favour early places, and that must not be learnt as taste. */
function designOf({ shown }: Choice): number[][] {
  return shown.map((measures, place) => [
    ...FEATURE_NAMES.map((name) => FEATURES[name](measures)),
    place / shown.length,
  ]);
}

function probabilities(rows: readonly number[][], weights: readonly number[]): number[] {
  return softmax(rows.map((row) => row.reduce((sum, value, i) => sum + value * weights[i], 0)));
}

class Posterior {
  readonly prior: readonly number[] = [...FEATURE_NAMES.map((name) => (RANKINGS.blend as Weights)[name] ?? 0), 0];
  readonly #cases: readonly { rows: number[][]; chosen: number }[];

  constructor(choices: readonly Choice[]) {
    this.#cases = choices.map((choice) => ({ rows: designOf(choice), chosen: choice.chosen }));
  }

  loss(weights: readonly number[]): number {
    const penalty = weights.reduce((sum, weight, i) => sum + (PRIOR_PRECISION * (weight - this.prior[i]) ** 2) / 2, 0);
    return this.#cases.reduce(
      (sum, { rows, chosen }) => sum - Math.log(probabilities(rows, weights)[chosen] + 1e-300),
      penalty,
    );
  }

  newtonStep(weights: readonly number[]): number[] {
    const ascent = weights.map((weight, i) => PRIOR_PRECISION * (this.prior[i] - weight));
    const curvature = Matrix.eye(weights.length, weights.length, PRIOR_PRECISION).to2DArray();
    for (const { rows, chosen } of this.#cases) {
      const shares = probabilities(rows, weights);
      const mean = weights.map((_, i) => rows.reduce((sum, row, r) => sum + shares[r] * row[i], 0));
      for (let i = 0; i < mean.length; i++) {
        ascent[i] += rows[chosen][i] - mean[i];
        for (let r = 0; r < rows.length; r++) {
          const pull = shares[r] * (rows[r][i] - mean[i]);
          for (let j = 0; j < mean.length; j++) curvature[i][j] += pull * (rows[r][j] - mean[j]);
        }
      }
    }
    return solve(curvature, Matrix.columnVector(ascent)).to1DArray();
  }
}

/** The most probable weights of a conditional logit model, by Newton's method. With no choices they are the blend. */
export function fitChoiceModel(choices: readonly Choice[]): Weights {
  const posterior = new Posterior(choices);
  let weights = posterior.prior;
  let loss = posterior.loss(weights);
  for (let step = 0; step < MAX_STEPS; step++) {
    const direction = posterior.newtonStep(weights);
    const along = (length: number): number[] => weights.map((weight, i) => weight + length * direction[i]);
    const length = [1, 0.3, 0.1, 0.01, 0.001].find((tried) => posterior.loss(along(tried)) < loss - 1e-6);
    if (length === undefined) break;
    weights = along(length);
    loss = posterior.loss(weights);
  }
  return Object.fromEntries(FEATURE_NAMES.map((name, i) => [name, weights[i]]));
}
