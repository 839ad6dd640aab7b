// Says why a construction that looks right was refused.

import { seededRandom } from '../../numeric/random.ts';
import { nearby, type Shake, STILL, shakeBy, shakenHandles, shakenSteps, shakeWithin } from '../judge/shake.ts';
import { type Claim, preciseTrial } from '../judge/trials.ts';
import { missOf } from '../kernel/measure.ts';
import { located, pinned, run, type Scene } from '../kernel/program.ts';
import { LOOKS_RIGHT, PRECISE } from '../kernel/tolerance.ts';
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

interface Moved {
  readonly sketch: Sketch;
  readonly miss: number;
}

/**
 * A result rests on some points if a visible move of them changes its miss by more than this. It is little, since a
 * circle that touches by eye changes only in the second order. An approximation's miss also grows with the figure.
 */
const FOLLOWS = 0.004;
const PROBES = 4;
/** Misses from the plain to the slight, and the moves that may show them. */
const VISIBLE_MISSES = [16, 8, 4, 1];
const WIDE_MOVES = [25, 50, 80];
const TRIES = 20;

const missIn = (refused: Refused, missOfClaim: (claim: Claim) => number | undefined): number =>
  Math.max(...refused.map((claims) => Math.min(...claims.map((claim) => missOfClaim(claim) ?? Number.NaN))));

/** The sketch after a wide move, which only the pins of its crossings can follow, and its miss there. */
function movedWidely(
  puzzle: Puzzle,
  sketch: Sketch,
  scene: Scene,
  refused: Refused,
  ofHandles: Shake,
  ofPoints: Shake,
): Moved {
  const handles = shakenHandles(sketch.handles, ofHandles);
  const program = shakenSteps(located(sketch.program, scene), ofPoints).map((step, i) =>
    step.tool === 'point' && step.at ? pinned(step, scene) : sketch.program[i],
  );
  const { given, goals, sound } = puzzle.figure(handles);
  const objects = sound ? run(given, program) : [];
  const miss = missIn(
    refused,
    ({ index, variant, part }) => objects[index] && missOf(objects[index], goals[variant][part]),
  );
  return { sketch: { handles, program }, miss };
}

function plainestMiss(move: (shake: Shake) => Moved): Sketch | undefined {
  const random = seededRandom(2);
  const tried: Moved[] = [];
  for (const radius of WIDE_MOVES.flatMap((each) => Array<number>(TRIES).fill(each))) {
    tried.push(move(shakeWithin(radius, random)));
    if (tried[tried.length - 1].miss > VISIBLE_MISSES[0]) break;
  }
  return VISIBLE_MISSES.flatMap((visible) => tried.find(({ miss }) => miss > visible) ?? [])[0]?.sketch;
}

export function flawOf(puzzle: Puzzle, sketch: Sketch, scene: Scene, refused: Refused): Flaw {
  const move = (ofHandles: Shake, ofPoints = ofHandles): Moved =>
    movedWidely(puzzle, sketch, scene, refused, ofHandles, ofPoints);
  const trial = preciseTrial(puzzle, nearby(sketch, scene, STILL));
  const miss = missIn(refused, (claim) => trial?.(claim));
  const shake = shakeBy(LOOKS_RIGHT, seededRandom(1));
  const restsOn = (ofHandles: Shake, ofPoints: Shake, least: number): boolean =>
    Array.from({ length: PROBES }).some(() => Math.abs(move(ofHandles, ofPoints).miss - miss) > least);
  const isByEye = restsOn(STILL, shake, FOLLOWS);
  const isApproximation = !isByEye && miss > PRECISE.match && !restsOn(shake, STILL, FOLLOWS + miss / 4);
  return {
    kind: isByEye ? 'by-eye' : isApproximation ? 'approximation' : 'this-position',
    miss,
    sketch: isApproximation ? sketch : (plainestMiss(move) ?? sketch),
    variant: refused[0][0].variant,
    culprits: refused.flat().map(({ index }) => index),
  };
}
