import { seededRandom } from '../../numeric/random.ts';
import { located, numbersPresent, present, renumbered, run, type Scene } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import { BOARD, forRounded, STAND_IN, type Tolerance } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';
import { checkProblem, type Problem, radiusOf } from '../problem.ts';
import type { Figure, Puzzle } from '../puzzle.ts';
import { isPlace, type Sketch, sceneOf } from '../sketch.ts';
import type { Judge, Proposal, Ruling } from './judge.ts';
import { survivesNudging } from './nudge.ts';
import { nearby, shakeBy } from './shake.ts';
import { lookalikesOf, Trials } from './trials.ts';

const STAND_IN_TRIES = 8;

/** Whether steps after a sketch finish a variant of the goal, on every instance next to it. */
export function finishes(puzzle: Puzzle, sketch: Sketch, steps: readonly Step[], variant: number): boolean {
  const finished = { handles: sketch.handles, program: [...sketch.program, ...steps] };
  const scene = sceneOf(puzzle, finished);
  const trials = new Trials(puzzle, finished, scene);
  return puzzle
    .figure(sketch.handles)
    .goals[variant].every((object, part) =>
      lookalikesOf(object, scene).some((index) => trials.holds({ index, variant, part }) === 'always'),
    );
}

/** With the program behind a problem at hand, other instances settle it, and nothing is left to chance. */
export class PuzzleJudge implements Judge {
  readonly problem: Problem;
  readonly tolerances: readonly Tolerance[];
  readonly acceptsMiss = false;
  readonly #puzzle: Puzzle;
  readonly #sketch: Sketch;
  readonly #figure: Figure;
  readonly #scene: Scene;
  readonly #numbers: readonly number[];

  /** Throws `InputError` where the sketch holds more objects than a search takes. */
  constructor(puzzle: Puzzle, sketch: Sketch, tools: readonly Tool[] = puzzle.tools) {
    this.#puzzle = puzzle;
    this.#sketch = sketch;
    this.#figure = puzzle.figure(sketch.handles);
    this.#scene = sceneOf(puzzle, sketch);
    const standIn = this.#standIn(STAND_IN * radiusOf({ ...this.#figure, tools }));
    const scene = sceneOf(puzzle, standIn).map((object, index) => this.#scene[index] && object);
    this.#numbers = numbersPresent(scene);
    this.problem = { given: present(scene), goals: puzzle.figure(standIn.handles).goals, tools };
    checkProblem(this.problem);
    this.tolerances = [forRounded(radiusOf(this.problem), 0)];
  }

  isSwamped(): boolean {
    return false;
  }

  rule({ steps: proposed, goal }: Proposal): Ruling | undefined {
    const numbered = renumbered(proposed, this.#numbers, this.#scene.length);
    const steps = located(numbered, run(this.#scene, numbered));
    const isSolution =
      steps.every(({ at }) => !at || isPlace(at)) &&
      survivesNudging(this.#scene, steps, this.#figure.goals[goal], BOARD, radiusOf(this.problem)) &&
      finishes(this.#puzzle, this.#sketch, steps, goal);
    return isSolution ? { steps, goal, fit: 'exact', miss: 0, chance: 0, doubt: 0 } : undefined;
  }

  #standIn(distance: number): Sketch {
    const shake = shakeBy(distance, seededRandom(1));
    for (let n = 0; n < STAND_IN_TRIES; n++) {
      const sketch = nearby(this.#sketch, this.#scene, shake);
      if (this.#puzzle.figure(sketch.handles).sound) return sketch;
    }
    return this.#sketch;
  }
}
