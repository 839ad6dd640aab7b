// A construction counts only if it still reaches the goal when everything that was free to lie elsewhere does.

import { type Random, seededRandom } from '../../numeric/random.ts';
import { add, cross, distance } from '../../plane/point.ts';
import { crossings, directionOf, meets } from '../geometry.ts';
import { randomOffset, shaken } from '../instances.ts';
import { type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../objects.ts';
import { type Instruction, isPlace, link, present, run, type Scene } from '../program.ts';
import { type Figure, type Puzzle, TOLERANCE } from '../puzzle.ts';
import type { Sketch } from '../sketch.ts';

/** An instance in which a construction that looked right misses the goal. */
export interface Counterexample {
  readonly sketch: Sketch;
  readonly variant: number;
  /** The numbers of the objects that passed for parts of the goal. */
  readonly culprits: readonly number[];
  /** It was exact in the player's instance, and not merely close. */
  readonly wasExact: boolean;
}

export interface Verdict {
  /** For each variant, which of its parts are constructed. */
  readonly reached: readonly (readonly boolean[])[];
  readonly counterexample?: Counterexample;
}

interface Trial {
  readonly sketch: Sketch;
  readonly figure: Figure;
  readonly scene: Scene;
}

/** How far points are moved, in units of the frame. A smaller move is tried only where a larger one cannot be followed. */
const SHAKES = [3, 0.3, 0.03, 0.003];
const TRIALS = 10;
const ENOUGH_TRIALS = 3;
/** What the eye takes for a hit. */
const LOOKS_RIGHT = 3;
/** Misses from the plain to the slight: a counterexample shows the plainest that can be found. */
const VISIBLE_MISSES = [16, 8, 4, 1, TOLERANCE];

function trialOf(puzzle: Puzzle, sketch: Sketch): Trial {
  const figure = puzzle.figure(sketch.handles);
  return { sketch, figure, scene: run(figure.given, sketch.program) };
}

function shakenTrials(puzzle: Puzzle, base: Trial, random: Random, radius: number, count: number): Trial[] {
  const shake = (instruction: Instruction, i: number): Instruction => {
    const point = base.scene[base.figure.given.length + i];
    if (instruction.tool !== 'point' || point?.type !== 'point') return instruction;
    const at = add(placeOf(point), randomOffset(random, radius));
    return isPlace(at) ? link({ ...instruction, at }, base.scene) : instruction;
  };
  return Array.from({ length: count }, () =>
    trialOf(puzzle, { handles: shaken(base.sketch.handles, random, radius), program: base.sketch.program.map(shake) }),
  ).filter(({ figure }) => figure.sound);
}

/** Whether an object may have changed branch: a crossing went far towards its twin, or a line swung round. */
function hasJumped({ tool, args }: Instruction, before: GeoObject, after: GeoObject, base: Scene): boolean {
  if (isStraight(before) && isStraight(after)) return Math.abs(cross(directionOf(before), directionOf(after))) > 0.5;
  if (tool !== 'intersection' || !isPoint(before) || !isPoint(after)) return false;
  const [first, second] = present(args.map((arg) => base[arg])).filter(isCurve);
  const [one, twin] = crossings(first, second, TOLERANCE);
  return twin !== undefined && distance(placeOf(before), placeOf(after)) > distance(one, twin) / 3;
}

/** The trial without the objects that cannot be said to follow by continuity from those of the base. */
function continuous(base: Trial, trial: Trial): Trial {
  const scene = [...trial.scene];
  for (const [i, instruction] of base.sketch.program.entries()) {
    const index = base.figure.given.length + i;
    const [before, after] = [base.scene[index], scene[index]];
    const isFollowed = before && after && instruction.args.every((arg) => scene[arg]);
    if (!isFollowed || hasJumped(instruction, before, after, base.scene)) scene[index] = undefined;
  }
  return { ...trial, scene };
}

const matching = (scene: Scene, part: GeoObject, tolerance: number): number[] =>
  scene.flatMap((object, index) => (object && meets(object, part, tolerance) ? [index] : []));

function counterexampleOf(
  puzzle: Puzzle,
  base: Trial,
  variant: number,
  reached: readonly boolean[],
): Counterexample | undefined {
  const goal = base.figure.goals[variant];
  const open = goal.flatMap((_, part) => (reached[part] ? [] : [part]));
  const lookalikes = open.map((part) =>
    matching(base.scene, goal[part], LOOKS_RIGHT).filter((index) => index >= base.figure.given.length),
  );
  if (open.length === 0 || lookalikes.some((indices) => indices.length === 0)) return undefined;
  const random = seededRandom(2);
  const trials = [25, 50, 80].flatMap((radius) => shakenTrials(puzzle, base, random, radius, 2 * TRIALS));
  const missesBy = ({ scene, figure }: Trial, miss: number): boolean =>
    open.some((part, n) =>
      lookalikes[n].every((index) => scene[index] && !meets(scene[index], figure.goals[variant][part], miss)),
    );
  const shown = VISIBLE_MISSES.flatMap((miss) => trials.find((trial) => missesBy(trial, miss)) ?? [])[0] ?? base;
  const wasExact = open.every((part) => matching(base.scene, goal[part], TOLERANCE).length > 0);
  return { sketch: shown.sketch, variant, culprits: lookalikes.flat(), wasExact };
}

export function judge(puzzle: Puzzle, sketch: Sketch): Verdict {
  const base = trialOf(puzzle, sketch);
  const rounds: Trial[][] = [];
  const holds = (index: number, variant: number, part: number): boolean => {
    let misses = 0;
    for (const [n, radius] of SHAKES.entries()) {
      rounds[n] ??= shakenTrials(puzzle, base, seededRandom(n), radius, TRIALS).map((trial) => continuous(base, trial));
      const hits = rounds[n].flatMap(({ scene, figure }) =>
        scene[index] ? [meets(scene[index], figure.goals[variant][part], TOLERANCE)] : [],
      );
      if (hits.length < ENOUGH_TRIALS) continue;
      if (hits.every(Boolean)) return true;
      // Two close crossings can swap unnoticed, so a miss counts only if a smaller move shows one too.
      if (++misses === 2) break;
    }
    return false;
  };
  const reached = base.figure.goals.map((goal, variant) =>
    goal.map((object, part) => matching(base.scene, object, TOLERANCE).some((index) => holds(index, variant, part))),
  );
  const [counterexample] = reached.flatMap((parts, variant) => counterexampleOf(puzzle, base, variant, parts) ?? []);
  return { reached, counterexample };
}
