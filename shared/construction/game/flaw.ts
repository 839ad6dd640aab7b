// Says why a construction that looks right was refused.
import { seededRandom } from '../../numeric/random.ts';
import { nearby, type Shake, STILL, shakeBy, shakenHandles, shakenSteps, shakeWithin } from '../judge/shake.ts';
import { type Claim, preciseTrial } from '../judge/trials.ts';
import { missOf } from '../kernel/measure.ts';
import { located, pinned, run, type Scene } from '../kernel/program.ts';
import { PRECISE, SHAKE } from '../kernel/tolerance.ts';
import type { Puzzle } from '../puzzle.ts';
import type { Sketch } from '../sketch.ts';

export interface Flaw {
  /**
   * `by-eye`: it rests on where a free point was put. `this-position`: it rests on where the givens happen to lie.
   * `approximation`: it is near the goal wherever they lie, and never on it.
   */
  readonly kind: 'by-eye' | 'this-position' | 'approximation';
  /** In units of the frame, as the sketch stands. */
  readonly miss: number;
  /** An instance in which the miss is as plain as could be found. */
  readonly sketch: Sketch;
  readonly variant: number;
  /** The numbers of the objects that passed for parts of the goal. */
  readonly culprits: readonly number[];
}

/** For each part that is refused, the objects that looked like it. */
type Refused = readonly (readonly Claim[])[];

/** A result rests on some points if its miss changes by more than this share of their move. */
const FOLLOWS = 0.05;
const PROBES = 3;
/** Misses from the plain to the slight, and the moves that may show them. */
const VISIBLE_MISSES = [16, 8, 4, 1];
const WIDE_MOVES = [25, 50, 80];
const TRIES = 20;

const missIn = (refused: Refused, missOfClaim: (claim: Claim) => number | undefined): number =>
  Math.max(...refused.map((claims) => Math.min(...claims.map((claim) => missOfClaim(claim) ?? Number.NaN))));

function plainestMiss(puzzle: Puzzle, sketch: Sketch, scene: Scene, refused: Refused): Sketch {
  const random = seededRandom(2);
  const steps = located(sketch.program, scene);
  const tried: { readonly moved: Sketch; readonly miss: number }[] = [];
  for (const radius of WIDE_MOVES.flatMap((each) => Array<number>(TRIES).fill(each))) {
    const shake = shakeWithin(radius, random);
    const handles = shakenHandles(sketch.handles, shake);
    const { given, goals, sound } = puzzle.figure(handles);
    if (!sound) continue;
    // So wide a move leaves a crossing far from where it was, and only its pin can follow it.
    const program = shakenSteps(steps, shake).map((step, i) =>
      step.tool === 'point' && step.at ? pinned(step, scene) : sketch.program[i],
    );
    const objects = run(given, program);
    const miss = missIn(
      refused,
      ({ index, variant, part }) => objects[index] && missOf(objects[index], goals[variant][part]),
    );
    if (miss > VISIBLE_MISSES[0]) return { handles, program };
    tried.push({ moved: { handles, program }, miss });
  }
  return VISIBLE_MISSES.flatMap((visible) => tried.find(({ miss }) => miss > visible) ?? [])[0]?.moved ?? sketch;
}

export function flawOf(puzzle: Puzzle, sketch: Sketch, scene: Scene, refused: Refused): Flaw {
  const missWhen = (ofHandles: Shake, ofPoints: Shake): number => {
    const trial = preciseTrial(puzzle, nearby(sketch, scene, ofHandles, ofPoints));
    return missIn(refused, (claim) => trial?.(claim));
  };
  const miss = missWhen(STILL, STILL);
  const shake = shakeBy(SHAKE, seededRandom(1));
  const restsOn = (ofHandles: Shake, ofPoints: Shake): boolean =>
    Array.from({ length: PROBES }).some(() => Math.abs(missWhen(ofHandles, ofPoints) - miss) > FOLLOWS * SHAKE);
  const isByEye = sketch.program.some(({ tool }) => tool === 'point') && restsOn(STILL, shake);
  const isApproximation = !isByEye && miss > PRECISE.match && !restsOn(shake, STILL);
  return {
    kind: isByEye ? 'by-eye' : isApproximation ? 'approximation' : 'this-position',
    miss,
    sketch: isApproximation ? sketch : plainestMiss(puzzle, sketch, scene, refused),
    variant: refused[0][0].variant,
    culprits: refused.flat().map(({ index }) => index),
  };
}
