import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { resultOf } from '../progress/results.ts';
import { formatClock, plural } from '../widgets/format.ts';
import type { AnyGame } from './game.ts';

function Clock({ game }: { readonly game: AnyGame }): JSX.Element {
  const [, tick] = useState('');
  useEffect(() => {
    const timer = setInterval(() => tick(formatClock(game.result.seconds)), 250);
    return (): void => clearInterval(timer);
  }, [game]);
  return (
    <span role="timer" aria-label="Time">
      {formatClock(game.result.seconds)}
    </span>
  );
}

/** The clock, and then the puzzle's own figures, or else the moves made and the best time. */
export function Tally({
  game,
  children,
}: {
  readonly game: AnyGame;
  readonly children?: ComponentChildren;
}): JSX.Element {
  const best = resultOf(game);
  return (
    <>
      <Clock game={game} />
      {children ?? (
        <>
          <span>{plural(game.result.moves, 'move')}</span>
          {best && <span>Best: {formatClock(best.seconds)}</span>}
        </>
      )}
    </>
  );
}
