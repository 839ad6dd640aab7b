import { boundAt } from '../exact/number.ts';
import { traceOutline } from '../exact/outline.ts';
import type { Tan } from '../exact/tan.ts';
import { coursesOf, fingerprintOf } from '../measure/shape.ts';
import { isClean, isWithin, LARGEST } from './clean.ts';
import { type Assembly, BARE, joining, type Plan, placesOf, type Stage, stagesOf } from './plan.ts';

function* completions(assembly: Assembly, [stage, ...later]: readonly Stage[]): Generator<readonly Tan[]> {
  if (!stage) {
    yield assembly.tans;
    return;
  }
  for (const choice of stage.choices.get(assembly.left) ?? []) {
    for (const at of choice.stock === 0 ? [undefined] : placesOf(assembly, stage.socket)) {
      const next = joining(assembly, choice, at);
      if (next) yield* completions(next, later);
    }
  }
}

/** Every figure that the plans allow, by its fingerprint. Mirror images, and other tans in one silhouette, count once. */
export function censusOf(plans: readonly Plan[]): Map<number, readonly Tan[]> {
  const figures = new Map<number, readonly Tan[]>();
  for (const plan of plans) {
    for (const tans of completions(BARE, stagesOf(plan))) {
      const courses = coursesOf(traceOutline(tans).rings);
      if (isClean(courses) && isWithin(tans, boundAt(LARGEST))) figures.set(fingerprintOf(courses), tans);
    }
  }
  return figures;
}
