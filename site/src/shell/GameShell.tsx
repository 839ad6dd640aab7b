import { CircleHelp, Eye, Lightbulb, RefreshCw, Share2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { isPlainKey, useKeys } from '../hooks/use-keys.ts';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { formatClock, plural } from '../widgets/format.ts';
import type { AnyGame } from './game.ts';
import { HistoryButtons } from './HistoryButtons.tsx';
import { HostContext } from './host.ts';
import { ShareDialog } from './ShareDialog.tsx';
import './shell.css';

interface Props {
  readonly game: AnyGame;
  readonly title: string;
  /** Shown until there is something else to say. */
  readonly prompt: string;
  /** Stands between the title and the board. */
  readonly brief?: ComponentChildren;
  /** The puzzle's own controls. */
  readonly tools: ComponentChildren;
  readonly help: ComponentChildren;
  readonly onHint: () => void;
  /** Other kinds of help, beside the hint. */
  readonly moreHints?: ComponentChildren;
  readonly onSolution: () => void;
  /** What a win is worth, in place of the number of moves. */
  readonly score?: string;
  /** Where to go after a win. */
  readonly next?: ComponentChildren;
  /** The board. */
  readonly children: ComponentChildren;
}

function Clock({ game }: { readonly game: AnyGame }): JSX.Element {
  const [, tick] = useState('');
  useEffect(() => {
    const timer = setInterval(() => tick(formatClock(game.result.seconds)), 250);
    return (): void => clearInterval(timer);
  }, [game]);
  return (
    <span class="clock soft" role="timer" aria-label="Time">
      {formatClock(game.result.seconds)}
    </span>
  );
}

function winText({ result: { seconds, moves, hints, revealed } }: AnyGame, score = plural(moves, 'move')): string {
  if (revealed) return 'That is one solution. Start again to try it yourself.';
  return `Solved in ${formatClock(seconds)} with ${score}${hints > 0 ? ` and ${plural(hints, 'hint')}` : ''}.`;
}

/** What every game has round its board: title, clock, history, hints, result and sharing. */
export function GameShell({
  game,
  title,
  prompt,
  brief,
  tools,
  help,
  onHint,
  moreHints,
  onSolution,
  score,
  next,
  children,
}: Props): JSX.Element {
  const [dialog, setDialog] = useState<'share' | 'help'>();
  const { allowsHints } = useContext(HostContext);
  const close = (): void => setDialog(undefined);
  useKeys((event) => {
    if (!isPlainKey(event) || event.key !== 'h' || game.solved || !allowsHints) return false;
    onHint();
    return true;
  });
  return (
    <section class={game.solved ? 'game solved' : 'game'} aria-label={title}>
      <div class="game-head">
        <h1>{title}</h1>
        <Clock game={game} />
        <Button label="How to play" icon={CircleHelp} iconOnly look="quiet" onClick={() => setDialog('help')} />
        <Button label="Share and embed" icon={Share2} iconOnly look="quiet" onClick={() => setDialog('share')} />
      </div>
      {brief}
      <div class="game-board">{children}</div>
      <div class="game-status">
        <p role="status">{game.solved ? `${winText(game, score)} ${game.message}` : game.message || prompt}</p>
        {game.solved && next}
      </div>
      <div class="game-bar">
        <div class="game-tools">{tools}</div>
        <div class="game-tools">
          <HistoryButtons history={game} />
          <Button
            label="Start again"
            icon={RefreshCw}
            iconOnly
            disabled={!game.canUndo}
            onClick={() => game.restart()}
          />
          {allowsHints && (
            <>
              <Button label="Hint" shortcut="H" icon={Lightbulb} disabled={game.solved} onClick={onHint} />
              {moreHints}
              <Button label="Show solution" icon={Eye} iconOnly disabled={game.solved} onClick={onSolution} />
            </>
          )}
        </div>
      </div>
      {dialog === 'share' && <ShareDialog kind={game.rules.kind} id={game.id} onClose={close} />}
      {dialog === 'help' && (
        <Dialog title="How to play" onClose={close}>
          {help}
        </Dialog>
      )}
    </section>
  );
}
