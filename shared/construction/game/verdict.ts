import { lookalikesOf, Trials } from '../judge/trials.ts';
import type { Puzzle } from '../puzzle.ts';
import { type Sketch, sceneOf } from '../sketch.ts';
import { type Flaw, flawOf } from './flaw.ts';

export interface Verdict {
  /** For each variant, which of its parts are constructed. */
  readonly reached: readonly (readonly boolean[])[];
  /** What is wrong with a variant that looks finished and is not. */
  readonly flaw?: Flaw;
}

export function verdictOn(puzzle: Puzzle, sketch: Sketch): Verdict {
  const { given, goals } = puzzle.figure(sketch.handles);
  const scene = sceneOf(puzzle, sketch);
  const trials = new Trials(puzzle, sketch, scene);
  const claims = goals.map((goal, variant) =>
    goal.map((object, part) => lookalikesOf(object, scene).map((index) => ({ index, variant, part }))),
  );
  const reached = claims.map((parts) => parts.map((some) => some.some((claim) => trials.holds(claim))));
  const refused = claims
    .map((parts, variant) =>
      parts
        .filter((_, part) => !reached[variant][part])
        .map((some) => some.filter(({ index }) => index >= given.length)),
    )
    .find((open) => open.length > 0 && open.every((some) => some.length > 0));
  return { reached, flaw: refused && flawOf(puzzle, sketch, scene, refused) };
}
