import { type GeoObject, isStraight } from '../kernel/objects.ts';
import { replay, run } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import { COARSEST_ROUNDING, EXACT_SHARE, forRounded, type Tolerance, WINDOW, within } from '../kernel/tolerance.ts';
import { distance } from '../kernel/vector.ts';
import type { Problem } from '../problem.ts';
import { discOf } from '../problem.ts';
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
  /** How many times its miss a goal line may be off elsewhere in the scene, if its ends are near each other. */
  readonly lever: number;
  readonly #problem: Problem;

  constructor(problem: Problem) {
    const { centre, radius } = discOf(problem);
    const largest = Math.max(...centre.map(Math.abs)) + radius;
    this.#problem = problem;
    this.radius = radius;
    const lines = problem.goals.flat().filter(isStraight);
    this.lever = Math.max(1, ...lines.map(({ a, b }) => (2 * this.radius) / distance(a, b)));
    this.ofDoubles = Number.EPSILON * largest;
    this.exact = within(EXACT_SHARE.ofRadius * this.radius + EXACT_SHARE.ofLargest * largest);
    const { givens, goals } = lastPlacesOf(problem);
    const ifTyped = (lastPlace: number): number => (lastPlace > this.exact.match ? lastPlace : 0);
    this.lastPlaces = { givens: ifTyped(givens), goals: ifTyped(goals) };
    const rounded = this.lastPlaces.givens > 0 ? [forRounded(this.radius, givens / 2)] : [];
    this.forReplay = [this.exact, ...rounded];
  }

  /**
   * One for the numbers as they stand. Typed digits add a wide window, in which accidents measure chance, and a narrow
   * one, in which they do not lead the search astray. A miss that the caller allows is a window by itself.
   */
  forSearch(allowedMiss?: number): Tolerance[] {
    const { radius, exact, lastPlaces, lever } = this;
    const capped = (window: number): number => Math.min(window, COARSEST_ROUNDING * radius);
    const typed = [WINDOW.wide * lastPlaces.givens, WINDOW.narrow * lastPlaces.goals, WINDOW.wide * lastPlaces.goals];
    const windows =
      allowedMiss === undefined ? typed.map((each) => capped(lever * each)) : [Math.min(lever * allowedMiss, radius)];
    const givens = Math.max(exact.match, lastPlaces.givens / 2);
    return [
      forRounded(radius, exact.match, capped(WINDOW.wide * exact.match)),
      ...windows.sort((a, b) => a - b).map((window) => forRounded(radius, givens, window)),
    ].filter(({ match }, i, all) => all.slice(0, i).every((stricter) => stricter.match < match));
  }

  /** The caller's steps on its givens, within the strictest tolerance that lets them all be made. Throws `InputError`. */
  replay(steps: readonly Step[]): { readonly objects: GeoObject[]; readonly tolerance: Tolerance } {
    const { given } = this.#problem;
    const tolerance =
      this.forReplay.find((each) => !run(given, steps, each).includes(undefined)) ??
      forRounded(this.radius, Math.max(this.exact.match, this.lastPlaces.givens / 2));
    return { objects: replay(given, steps, tolerance), tolerance };
  }
}
