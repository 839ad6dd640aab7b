import { type GeoObject, isStraight, numbersOf } from '../kernel/objects.ts';
import { replay, run } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import { COARSEST_ROUNDING, EXACT_SHARE, forRounded, type Tolerance, within } from '../kernel/tolerance.ts';
import { distance } from '../kernel/vector.ts';
import { type Problem, radiusOf } from '../problem.ts';
import { type LastPlaces, lastPlacesOf } from './digits.ts';

/** The tolerances that follow from how a problem's numbers were written. */
export class Rounding {
  readonly radius: number;
  /** The spacing of doubles at the largest coordinate. */
  readonly ofDoubles: number;
  /** For the numbers as they stand. */
  readonly exact: Tolerance;
  /** Both are 0 for numbers that have all the digits of a double. */
  readonly lastPlaces: LastPlaces;
  /** `exact`, and then one that allows for rounded givens if they may be. */
  readonly forReplay: readonly Tolerance[];
  readonly #problem: Problem;

  constructor(problem: Problem) {
    const largest = Math.max(...[...problem.given, ...problem.goals.flat()].flatMap(numbersOf).map(Math.abs));
    this.#problem = problem;
    this.radius = radiusOf(problem);
    this.ofDoubles = Number.EPSILON * largest;
    this.exact = within(EXACT_SHARE * largest);
    const { givens, goals } = lastPlacesOf(problem);
    const ifTyped = (lastPlace: number): number => (lastPlace > this.exact.match ? lastPlace : 0);
    this.lastPlaces = { givens: ifTyped(givens), goals: ifTyped(goals) };
    const rounded = this.lastPlaces.givens > 0 ? [forRounded(this.radius, givens / 2, 0)] : [];
    this.forReplay = [this.exact, ...rounded];
  }

  /** For the numbers as they stand, for rounded givens, and for a goal that is typed or has a miss allowed. */
  forSearch(allowedMiss?: number): Tolerance[] {
    const { radius, exact, lastPlaces } = this;
    // Between ends that are near each other, a small miss turns a line far aside.
    const lines = this.#problem.goals.flat().filter(isStraight);
    const lever = Math.max(1, ...lines.map(({ a, b }) => (2 * radius) / distance(a, b)));
    const goals =
      allowedMiss === undefined
        ? Math.min(lever * lastPlaces.goals, COARSEST_ROUNDING * radius)
        : Math.min(lever * allowedMiss, radius);
    const givens = Math.max(exact.match, lastPlaces.givens / 2);
    return [
      forRounded(radius, exact.match, 0),
      ...(lastPlaces.givens > 0 ? [forRounded(radius, givens, Math.min(goals, lever * lastPlaces.givens))] : []),
      ...(goals > lever * lastPlaces.givens ? [forRounded(radius, givens, goals)] : []),
    ];
  }

  /** The caller's steps on its givens, within the strictest tolerance that lets them all be made. Throws `InputError`. */
  replay(steps: readonly Step[]): { readonly objects: GeoObject[]; readonly tolerance: Tolerance } {
    const { given } = this.#problem;
    const tolerance =
      this.forReplay.find((each) => !run(given, steps, each).includes(undefined)) ??
      forRounded(this.radius, Math.max(this.exact.match, this.lastPlaces.givens / 2), 0);
    return { objects: replay(given, steps, tolerance), tolerance };
  }
}
