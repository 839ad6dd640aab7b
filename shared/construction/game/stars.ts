import type { Cost } from '../kernel/step.ts';
import type { Puzzle } from '../puzzle.ts';

/** The best that a player has done on a puzzle, over all attempts. L and E may come from different ones. */
export interface Achievement extends Cost {
  readonly variants: readonly number[];
}

export interface Star {
  readonly name: 'L' | 'E' | 'V';
  /** The cost to reach, or the number of variants. */
  readonly target: number;
  readonly earned: boolean;
}

export function bestOf(latest: Achievement, earlier = latest): Achievement {
  return {
    L: Math.min(latest.L, earlier.L),
    E: Math.min(latest.E, earlier.E),
    variants: [...new Set([...earlier.variants, ...latest.variants])],
  };
}

/** L and E where a best cost is known, and V where the goal has several variants. */
export function starsOf({ best, figure, handles }: Puzzle, done?: Achievement): Star[] {
  const variants = figure(handles).goals.length;
  const stars: Star[] = best
    ? (['L', 'E'] as const).map((name) => ({ name, target: best[name], earned: !!done && done[name] <= best[name] }))
    : [];
  return variants > 1 ? [...stars, { name: 'V', target: variants, earned: done?.variants.length === variants }] : stars;
}
