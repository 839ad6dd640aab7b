import { gap } from '../kernel/measure.ts';
import { type GeoObject, isCurve, isPoint, placeOf } from '../kernel/objects.ts';
import type { Scene } from '../kernel/program.ts';
import { crossingsAmong, objectsNear } from '../kernel/snap.ts';
import type { Step } from '../kernel/step.ts';
import { BOARD } from '../kernel/tolerance.ts';
import type { Puzzle } from '../puzzle.ts';
import { pinnedAll, type Sketch, sceneOf } from '../sketch.ts';
import { type Verdict, verdictOn } from './verdict.ts';

function markFor(scene: Scene, part: GeoObject): Step | undefined {
  if (!isPoint(part)) return undefined;
  const curves = objectsNear(scene, placeOf(part), BOARD.match, isCurve);
  return crossingsAmong(scene, curves).find(({ at }) => gap(part, at) <= BOARD.match);
}

/** How many crossings the player has only to mark to finish a variant; 0 if there is more to do. */
export function unmarkedPoints(puzzle: Puzzle, sketch: Sketch, { reached }: Verdict): number {
  const scene = sceneOf(puzzle, sketch);
  for (const [variant, goal] of puzzle.figure(sketch.handles).goals.entries()) {
    const marks = goal.filter((_, part) => !reached[variant][part]).map((part) => markFor(scene, part));
    if (marks.length === 0 || !marks.every((mark) => mark !== undefined)) continue;
    // The curves may cross there only in this position.
    const marked = { ...sketch, program: [...sketch.program, ...pinnedAll(marks, scene)] };
    if (verdictOn(puzzle, marked).reached[variant].every(Boolean)) return marks.length;
  }
  return 0;
}
