import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { today } from '../../../shared/play/calendar.ts';
import { KIND_NAMES, PUZZLE_KINDS, type PuzzleKind } from '../../../shared/play/game.ts';
import { loadCover } from '../catalogue/load-cover.ts';
import { UnfinishedGames } from '../catalogue/UnfinishedGames.tsx';
import { useStored } from '../hooks/use-stored.ts';
import { useLoaded } from '../hooks/use-task.ts';
import { dailyResultOf, streakOf } from '../progress/dailies.ts';
import { isUnfinished, saveOf } from '../progress/saves.ts';
import { formatClock } from '../widgets/format.ts';
import { DAILY_IDS } from './daily-id.ts';
import { dailyName, streakText } from './occasion.ts';
import { Teaser } from './Teaser.tsx';
import './today.css';

function DailyCard({ kind, date }: { readonly kind: PuzzleKind; readonly date: string }): JSX.Element {
  const { result: daily } = useLoaded(date, async () => {
    const id = await DAILY_IDS[kind](date);
    return { id, ...(await loadCover({ kind, id })) };
  });
  const result = dailyResultOf(kind, date);
  const isBegun = daily && isUnfinished(saveOf({ kind, id: daily.id }));
  const streak = streakOf(kind);
  return (
    <a class={`card daily-card ${result ? 'is-solved' : ''}`} href={`/${kind}/daily`}>
      <span class="cover-picture">{daily?.picture}</span>
      <span>
        <strong>{KIND_NAMES[kind]}</strong>
        <span class="standing">{result ? `Solved in ${formatClock(result.seconds)}` : isBegun ? 'Go on' : 'Play'}</span>
        {streak > 0 && <span class="soft">{streakText(streak)}</span>}
      </span>
    </a>
  );
}

/** Today's three puzzles, one of them ready to be touched, and what there is to continue. */
export function Today(): JSX.Element {
  useStored();
  // The page is built ahead of time, so the date is read only in the browser.
  const [date, setDate] = useState<string>();
  useEffect(() => {
    const read = (): void => setDate(today());
    const timer = setInterval(read, 5_000);
    read();
    return (): void => clearInterval(timer);
  }, []);
  return (
    <div class="today">
      <div class="stack tight">
        <div class="row spread">
          <div>
            <h1>Today’s puzzles</h1>
            <p class="soft small">{date ? dailyName(date) : '\u00a0'}</p>
          </div>
          <a class="button" href="/daily">
            Archive
          </a>
        </div>
        <div class="daily-cards">
          {date && PUZZLE_KINDS.map((kind) => <DailyCard key={kind} kind={kind} date={date} />)}
        </div>
        {date && <UnfinishedGames most={2} />}
      </div>
      <div class="teaser">
        <Teaser date={date} />
      </div>
    </div>
  );
}
