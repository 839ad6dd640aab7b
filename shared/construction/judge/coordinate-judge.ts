// With coordinates alone there is no other instance to try. A match counts if it is as close as the numbers can
// state, and closer than is likely by accident. That chance is estimated twice, from how elaborate the construction is
// and from the accidents that the search has met; either may clear it.

import { InputError } from '../../input/errors.ts';
import { seededRandom } from '../../numeric/random.ts';
import { discAround } from '../kernel/disc.ts';
import { missOf, nearestTo } from '../kernel/measure.ts';
import { type GeoObject, isStraight, numbersOf, withNumbers } from '../kernel/objects.ts';
import { ancestry, located, numbersPresent, present, renumbered, run } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import { CHANCE, STAND_IN, slightFor, type Tolerance, WINDOW } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';
import { distance } from '../kernel/vector.ts';
import { checkProblem, type Problem } from '../problem.ts';
import { Accidents } from './accidents.ts';
import { Census } from './census.ts';
import { asMade, couldBeTypedAs } from './digits.ts';
import type { Fit, Judge, Proposal, Ruling } from './judge.ts';
import { nudgedMisses } from './nudge.ts';
import { Rounding } from './rounding.ts';
import { settled } from './settle.ts';
import { shakeBy, shakenSteps } from './shake.ts';

/** The least length over which a goal is stated: a miss is small or large only beside that. */
const sizeOf = (givens: readonly GeoObject[], goal: readonly GeoObject[]): number =>
  Math.min(discAround([...givens, ...goal]).radius, ...goal.filter(isStraight).map(({ a, b }) => distance(a, b)));

export class CoordinateJudge implements Judge {
  readonly problem: Problem;
  readonly tolerances: readonly Tolerance[];
  readonly acceptsMiss: boolean;
  readonly #stated: Problem;
  readonly #done: readonly Step<Tool>[];
  readonly #allowedMiss: number | undefined;
  readonly #rounding: Rounding;
  readonly #numbers: readonly number[];
  readonly #census: Census;
  readonly #accidents: readonly Accidents[];

  /** `done` is the caller's work so far. Throws `InputError` for a problem that is malformed or past a limit. */
  constructor(problem: Problem, done: readonly Step<Tool>[] = [], allowedMiss?: number) {
    checkProblem(problem);
    if (allowedMiss !== undefined && !(Number.isFinite(allowedMiss) && allowedMiss >= 0)) {
      throw new InputError('tolerance must be a length of 0 or more.');
    }
    this.#stated = problem;
    this.#allowedMiss = allowedMiss;
    this.#rounding = new Rounding(problem);
    const { objects, tolerance } = this.#rounding.replay(done);
    this.#done = located(done, objects);
    const shake = shakeBy(STAND_IN * this.#rounding.radius, seededRandom(1));
    const standIn = run(problem.given, shakenSteps(this.#done, shake), tolerance);
    this.#numbers = numbersPresent(standIn);
    this.problem = { given: present(standIn), goals: problem.goals, tools: problem.tools };
    checkProblem(this.problem);
    this.tolerances = this.#rounding.forSearch(allowedMiss);
    this.#accidents = this.tolerances.map(({ match }) => new Accidents(match / this.#rounding.lever));
    this.acceptsMiss = allowedMiss !== undefined;
    this.#census = new Census(objects, problem.tools, this.#rounding.forReplay.at(-1) ?? tolerance);
  }

  lenient(): Judge {
    return new CoordinateJudge(this.#stated, this.#done, WINDOW.lastLookShare * this.#rounding.radius);
  }

  isSwamped(track: number): boolean {
    return !this.acceptsMiss && this.#accidents[track].areTooMany;
  }

  rule(proposal: Proposal): Ruling | undefined {
    const steps = renumbered(proposal.steps, this.#numbers, this.#stated.given.length + this.#done.length);
    let nearThing: Ruling | undefined;
    for (const tolerance of this.#rounding.forReplay) {
      const ruling = this.#ruleWithin(tolerance, { ...proposal, steps });
      if (ruling?.fit) return ruling;
      nearThing ??= ruling;
    }
    return nearThing;
  }

  #ruleWithin(tolerance: Tolerance, { steps, goal, track, plan }: Proposal): Ruling | undefined {
    const { given, goals } = this.#stated;
    const { exact, radius } = this.#rounding;
    const parts = goals[goal];
    let [first, worst] = [Infinity, 0];
    for (const miss of nudgedMisses(run(given, this.#done, tolerance), steps, parts, tolerance, radius)) {
      first = first === Infinity ? miss : first;
      worst = Math.max(worst, miss);
      // A result that moves with a free point was placed by eye.
      if (!(miss < Infinity && miss <= Math.max(first + tolerance.match, this.#allowedMiss ?? 0))) return undefined;
    }
    const program = [...this.#done, ...steps];
    const objects = present(run(given, program, tolerance));
    if (objects.length < given.length + program.length) return undefined;
    const reached = parts.map((part) => nearestTo(part, objects, tolerance));
    const used = [...ancestry(program, reached, given.length)].filter((index) => index < given.length);
    const size = sizeOf(
      used.map((index) => given[index]),
      parts,
    );

    const count = this.#census.countFor(steps, objects, reached);
    const chancePerMiss = Math.min(count / size, Math.max(1 / size, this.#accidents[track].chancePerMiss(first)));
    // Curves that were let touch for the rounding of the givens may have missed each other by that much.
    const unseen = tolerance === exact ? this.#rounding.ofDoubles : tolerance.coincide;
    const chance = Math.min(chancePerMiss * Math.max(worst, unseen), plan?.chance ?? Infinity);
    const isAsTyped = this.#isAsTyped(parts, program, objects, reached, used);
    const fit = this.#fitOf(tolerance === exact, worst, chance, isAsTyped);
    // Steps that agree with every digit come first. Otherwise a smaller miss has to be worth the more elaborate steps.
    const doubt = isAsTyped ? -1 / (count * worst) : worst * Math.sqrt(count);
    const ruling = { steps: located(steps, objects), goal, miss: first, chance, doubt };
    if (!fit) return ruling;

    const { lastPlaces, ofDoubles } = this.#rounding;
    const slight = slightFor(Math.max(worst, exact.match) / size, Math.max(lastPlaces.givens, ofDoubles) / size);
    const precisely = settled({ given, steps: program, reached, goal: parts }, tolerance, size, slight);
    if (!precisely || precisely.miss > Math.max(worst, exact.match) + tolerance.match) return undefined;
    const final = { ...ruling, steps: precisely.steps.slice(this.#done.length), miss: precisely.miss };
    // Steps that converge come near by design, and count only if the caller allows the miss.
    return { ...final, fit: precisely.isConvergent ? this.#fitOf(tolerance === exact, worst, 1, isAsTyped) : fit };
  }

  #fitOf(isStrict: boolean, miss: number, chance: number, isAsTyped: boolean): Fit | undefined {
    if (isStrict && miss <= this.#rounding.exact.match && chance <= CHANCE.exact) return 'exact';
    const isUnlikely = chance <= CHANCE.approximate;
    const isEnough =
      this.#allowedMiss === undefined ? isAsTyped && isUnlikely : miss <= this.#allowedMiss && (isStrict || isUnlikely);
    return isEnough ? 'approximate' : undefined;
  }

  /** Whether what was made agrees with every typed digit, allowing for what the rounding of the givens does to it. */
  #isAsTyped(
    parts: readonly GeoObject[],
    program: readonly Step[],
    objects: readonly GeoObject[],
    reached: readonly number[],
    used: readonly number[],
  ): boolean {
    const { given } = this.#stated;
    const { lastPlaces, forReplay, exact } = this.#rounding;
    if (lastPlaces.goals === 0) return false;
    const spreads = parts.map(() => 0);
    for (const index of lastPlaces.givens > 0 ? used : []) {
      for (const [n, value] of numbersOf(given[index]).entries()) {
        if (Number.isInteger(value)) continue;
        const moved = withNumbers(given[index], (each, i) => (i === n ? each + lastPlaces.givens / 2 : each));
        const scene = run(given.with(index, moved), program, forReplay.at(-1));
        for (const [part, made] of reached.entries()) {
          const after = scene[made];
          if (after) spreads[part] += missOf(after, asMade(parts[part], objects[made]));
        }
      }
    }
    return parts.every((part, i) =>
      couldBeTypedAs(objects[reached[i]], part, lastPlaces.goals, spreads[i] + exact.match),
    );
  }
}
