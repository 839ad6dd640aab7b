// A construction is right if it meets the goal to a hundred digits on other instances. An identity does; an
// approximation, a point placed by eye and a coincidence of nice numbers do not.
import { seededRandom } from '../../numeric/random.ts';
import { missOf } from '../kernel/measure.ts';
import type { GeoObject } from '../kernel/objects.ts';
import { runPrecisely, type Scene } from '../kernel/program.ts';
import { LOOKS_RIGHT, PRECISE, SHAKE } from '../kernel/tolerance.ts';
import type { Puzzle } from '../puzzle.ts';
import type { Sketch } from '../sketch.ts';
import { nearby, shakeBy } from './shake.ts';

/** An object of the scene that is held to be a part of a variant of the goal. */
export interface Claim {
  readonly index: number;
  readonly variant: number;
  readonly part: number;
}

/** How far a claim is from true in one instance; undefined where its object does not exist there. */
type Trial = (claim: Claim) => number | undefined;

/** Trials come in opposite pairs, so that a point at the very end of a segment is also moved away from it. */
const HITS = { enough: 4, least: 2 };
const MOST_TRIALS = 12;

/** The objects worth a trial as a part of the goal. Doubles only narrow them down, so their rounding refuses nothing. */
export const lookalikesOf = (part: GeoObject, scene: Scene): number[] =>
  scene.flatMap((object, index) => (object && missOf(object, part) <= LOOKS_RIGHT ? [index] : []));

/** Undefined for an instance that the puzzle's own rules refuse. */
export function preciseTrial(puzzle: Puzzle, { handles, program }: Sketch): Trial | undefined {
  const { given, goals, sound } = puzzle.preciseFigure(handles);
  if (!sound) return undefined;
  const objectAt = runPrecisely(given, program);
  return ({ index, variant, part }: Claim): number | undefined => {
    const object = objectAt(index);
    return object && missOf(object, goals[variant][part]);
  };
}

/** The seeded instances next to a sketch, each worked out when it is first needed. */
export class Trials {
  readonly #make: (n: number) => Trial | undefined;
  readonly #trials: (Trial | undefined)[] = [];

  constructor(puzzle: Puzzle, sketch: Sketch, scene: Scene) {
    this.#make = (n: number): Trial | undefined =>
      preciseTrial(puzzle, nearby(sketch, scene, shakeBy(n % 2 ? -SHAKE : SHAKE, seededRandom(n >> 1))));
  }

  /**
   * `always` if the claim holds on every side of the sketch; `where-it-exists` if a crossing under it vanishes on some
   * side, as one does at the end of a segment.
   */
  holds(claim: Claim): 'always' | 'where-it-exists' | undefined {
    let [hits, holes] = [0, 0];
    for (let n = 0; n < MOST_TRIALS && hits < HITS.enough; n++) {
      if (n === this.#trials.length) this.#trials.push(this.#make(n));
      const trial = this.#trials[n];
      if (!trial) continue;
      const miss = trial(claim);
      if (miss === undefined) holes++;
      else if (miss <= PRECISE.match) hits++;
      else return undefined;
    }
    if (hits < HITS.least) return undefined;
    return holes === 0 ? 'always' : 'where-it-exists';
  }
}
