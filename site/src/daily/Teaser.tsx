import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { today } from '../../../shared/play/calendar.ts';
import { tangramRules } from '../../../shared/tangram/game/rules.ts';
import { useLoaded } from '../hooks/use-task.ts';
import { dailyResultOf } from '../progress/dailies.ts';
import { hasWon } from '../progress/results.ts';
import { OccasionContext } from '../shell/occasion.ts';
import { WithGame } from '../shell/WithGame.tsx';
import { Board } from '../tangram/board/Board.tsx';
import { type TangramPlay, useGameTable } from '../tangram/play/use-game-table.ts';
import { DAILY_IDS } from './daily-id.ts';
import { dailyOccasion } from './occasion.ts';

function Touchable({ game }: { readonly game: TangramPlay }): JSX.Element {
  const isWonWithAids = dailyResultOf('tangram', today()) !== undefined && !hasWon(game);
  useEffect(() => game.subscribe((event) => event === 'move' && location.assign('/tangram/daily')), [game]);
  return (
    <>
      <p class="soft small">
        {game.solved
          ? 'Today’s tangram is solved.'
          : isWonWithAids
            ? 'Now try it without aids.'
            : 'Drag a piece to play today’s tangram.'}
      </p>
      <div inert={game.solved}>
        <Board table={useGameTable(game)} />
      </div>
    </>
  );
}

/** The day's tangram as a bare board. The first move carries on in the game itself, which has the whole screen. */
export function Teaser({ date }: { readonly date?: string }): JSX.Element {
  const { result: id } = useLoaded(date ?? '', async () => date && DAILY_IDS.tangram(date));
  const occasion = useMemo(() => (date ? dailyOccasion('tangram', date) : undefined), [date]);
  if (!id) return <p class="soft small">Making today’s tangram…</p>;
  return (
    <OccasionContext.Provider value={occasion}>
      <WithGame rules={tangramRules} id={id}>
        {(game) => <Touchable game={game} />}
      </WithGame>
    </OccasionContext.Provider>
  );
}
