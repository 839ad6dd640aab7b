import { seededRandom } from '../../numeric/random.ts';
import { missOf } from '../kernel/measure.ts';
import type { GeoObject } from '../kernel/objects.ts';
import { present, run, type Scene } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import { NUDGE, type Tolerance } from '../kernel/tolerance.ts';
import { shakeBy, shakenSteps } from './shake.ts';

const NUDGED_RUNS = 8;

/**
 * By how much steps miss a goal: as they stand, and then with their free points landing a little elsewhere. The miss
 * is Infinity where a step cannot be made. `radius` is the size of the problem.
 */
export function* nudgedMisses(
  start: Scene,
  steps: readonly Step[],
  goal: readonly GeoObject[],
  tolerance: Tolerance,
  radius: number,
): Generator<number> {
  const nudge = shakeBy(NUDGE * radius, seededRandom(1));
  const runs = steps.some(({ tool }) => tool === 'point') ? NUDGED_RUNS : 0;
  for (let n = 0; n <= runs; n++) {
    const scene = run(start, n === 0 ? steps : shakenSteps(steps, nudge), tolerance);
    const objects = present(scene);
    yield scene.includes(undefined, start.length)
      ? Infinity
      : Math.max(...goal.map((part) => Math.min(...objects.map((object) => missOf(object, part)))));
  }
}

/** Whether the steps reach the goal, also when every free point lands a little elsewhere. */
export function survivesNudging(...trial: Parameters<typeof nudgedMisses>): boolean {
  const [, , , { match }] = trial;
  for (const miss of nudgedMisses(...trial)) if (!(miss <= match)) return false;
  return true;
}
