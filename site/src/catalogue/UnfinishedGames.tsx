import type { JSX } from 'preact';
import { playUrl } from '../../../shared/play/embed.ts';
import type { PuzzleKind } from '../../../shared/play/game.ts';
import { useStored } from '../hooks/use-stored.ts';
import { saveKey, type Unfinished, unfinishedGames } from '../progress/saves.ts';
import { isLatestRun } from '../sets/pupils.ts';
import { formatClock, plural } from '../widgets/format.ts';
import './catalogue.css';
import { useCover } from './use-cover.ts';

function GameCard({ game }: { readonly game: Unfinished }): JSX.Element | null {
  const { result: cover, error } = useCover(game);
  const { address, cursor, elapsedMs } = game.save;
  if (error) return null;
  const occasion =
    address && (address.startsWith('/set') ? 'In a set, ' : address.includes('/daily') ? 'Daily, ' : 'Journey, ');
  return (
    <a class="card cover-row" href={address ?? playUrl('', game.kind, game.id)}>
      <span class="cover-picture">{cover?.picture}</span>
      <span>
        <strong>{cover?.title}</strong>
        <span class="soft">
          {occasion}
          {plural(cursor, 'move')}, {formatClock(elapsedMs / 1000)}
        </span>
      </span>
    </a>
  );
}

/** The games that were begun and left, the latest first. Nothing, if there are none. */
export function UnfinishedGames({
  kind,
  most = Infinity,
}: {
  readonly kind?: PuzzleKind;
  readonly most?: number;
}): JSX.Element | null {
  useStored();
  const games = unfinishedGames().filter(
    (game) => (!kind || game.kind === kind) && (!game.run || isLatestRun(game.run)),
  );
  if (games.length === 0) return null;
  return (
    <section class="stack tight unfinished">
      <div class="row spread">
        <h2>Continue</h2>
        {games.length > most && <a href="/progress">All unfinished games</a>}
      </div>
      <div class="tiles">
        {games.slice(0, most).map((game) => (
          <GameCard key={saveKey(game)} game={game} />
        ))}
      </div>
    </section>
  );
}
