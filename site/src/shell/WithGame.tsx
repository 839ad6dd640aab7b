import type { JSX } from 'preact';
import { useContext, useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { InputError } from '../../../shared/input/errors.ts';
import type { Rules } from '../../../shared/play/game.ts';
import { Game } from './game.ts';
import { HostContext } from './host.ts';

interface Props<Puzzle, State, Move> {
  readonly rules: Rules<Puzzle, State, Move>;
  readonly id: string;
  readonly children: (game: Game<Puzzle, State, Move>) => JSX.Element;
}

function open<Puzzle, State, Move>(
  rules: Rules<Puzzle, State, Move>,
  id: string,
): Game<Puzzle, State, Move> | InputError {
  try {
    return new Game(rules, id);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Opens the game that an id describes, and draws its children again whenever the game changes. */
export function WithGame<Puzzle, State, Move>({ rules, id, children }: Props<Puzzle, State, Move>): JSX.Element {
  const game = useMemo(() => open(rules, id), [rules, id]);
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    if (game instanceof InputError) return;
    const follow = (): void => game.setVisible(document.visibilityState === 'visible');
    const unsubscribe = game.subscribe(() => redraw({}));
    follow();
    document.addEventListener('visibilitychange', follow);
    return (): void => {
      document.removeEventListener('visibilitychange', follow);
      unsubscribe();
      game.close();
    };
  }, [game]);

  const { notify } = useContext(HostContext);
  useEffect(() => {
    const puzzle = { kind: rules.kind, puzzle: id };
    if (game instanceof InputError) return notify('error', { ...puzzle, message: game.message });
    notify('ready', { ...puzzle, solved: game.solved });
    return game.subscribe((event) => event !== 'change' && notify(event, { ...puzzle, ...game.result }));
  }, [game]);

  if (!(game instanceof InputError)) return <div key={id}>{children(game)}</div>;
  return (
    <div class="sheet stack prose" role="alert">
      <h1>This puzzle link is damaged</h1>
      <p>{game.message}</p>
      <p class="soft">
        It may have been cut short when it was copied. Ask for it again; your saved games are untouched.
      </p>
      <p>
        <a class="button primary" href={`/${rules.kind}`}>
          Choose another puzzle
        </a>
      </p>
    </div>
  );
}
