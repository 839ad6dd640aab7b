import type { Star } from '../../play/score.ts';
import type { Cost } from '../kernel/step.ts';
import type { Puzzle } from '../puzzle.ts';

/** The best that a player has done on a puzzle, over all attempts. L and E may come from different ones. */
export interface Achievement extends Cost {
  readonly variants: readonly number[];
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
  const meanings = { L: 'moves', E: 'plain lines and circles' };
  const stars = (['L', 'E'] as const).flatMap((name) =>
    best
      ? [
          {
            label: `${best[name]}${name}`,
            meaning: `${meanings[name]}, at most ${best[name]}`,
            earned: !!done && done[name] <= best[name],
          },
        ]
      : [],
  );
  if (variants === 1) return stars;
  return [
    ...stars,
    { label: `${variants}V`, meaning: `all ${variants} variants`, earned: !!done && done.variants.length >= variants },
  ];
}
