/** What a solve took. */
export interface Score {
  readonly seconds: number;
  readonly moves: number;
  readonly hints: number;
}

export interface Star {
  /** Short enough to stand beside the star. */
  readonly label: string;
  readonly meaning: string;
  readonly earned: boolean;
}

export function readScore(json: unknown): Score | undefined {
  const { seconds, moves, hints } = Object(json);
  const isSound = [seconds, moves, hints].every((value) => Number.isFinite(value) && value >= 0);
  return isSound ? { seconds, moves, hints } : undefined;
}

/** Fewer hints beat any time, or a puzzle solved by hints would hold the record for good. */
export function bestScore(latest: Score, earlier = latest): Score {
  const hints = Math.min(latest.hints, earlier.hints);
  const rivals = [latest, earlier].filter((score) => score.hints === hints);
  return {
    seconds: Math.min(...rivals.map(({ seconds }) => seconds)),
    moves: Math.min(...rivals.map(({ moves }) => moves)),
    hints,
  };
}

/** Three stars: for a solve, for one without hints, and for one without hints in at most `par` moves. */
export function starsForMoves(best: Score | undefined, par: number): Star[] {
  const isUnaided = best?.hints === 0;
  return [
    { label: 'Solved', meaning: 'solving it', earned: best !== undefined },
    { label: 'No hints', meaning: 'solving it without hints', earned: isUnaided },
    {
      label: `Within ${par} ${par === 1 ? 'move' : 'moves'}`,
      meaning: `no hints and no more moves than ${par}`,
      earned: isUnaided && best.moves <= par,
    },
  ];
}
