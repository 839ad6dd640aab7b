import { Fragment, type JSX } from 'preact';
import { useContext, useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { InputError, orRefusal } from '../../../shared/input/errors.ts';
import type { Rules } from '../../../shared/play/game.ts';
import { onOutsideChange } from '../storage/storage.ts';
import { DamagedLink } from '../widgets/DamagedLink.tsx';
import { Game, type Setting } from './game.ts';
import { HostContext } from './host.ts';
import { OccasionContext } from './occasion.ts';

interface Props<Puzzle, State, Move> {
  readonly rules: Rules<Puzzle, State, Move>;
  readonly id: string;
  readonly children: (game: Game<Puzzle, State, Move>) => JSX.Element;
}

/** Opens the game that an id describes, and draws its children again whenever the game changes. */
export function WithGame<Puzzle, State, Move>({ rules, id, children }: Props<Puzzle, State, Move>): JSX.Element {
  const { address, run }: Setting = useContext(OccasionContext) ?? {};
  const game = useMemo(() => orRefusal(() => new Game(rules, id, { address, run })), [rules, id, address]);
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    if (game instanceof InputError) return;
    const listening = new AbortController();
    const follow = (): void => game.setVisible(document.visibilityState === 'visible');
    const unsubscribe = game.subscribe(() => redraw({}));
    follow();
    onOutsideChange(follow, listening.signal);
    return (): void => {
      listening.abort();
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

  if (game instanceof InputError) return <DamagedLink reason={game.message} href={`/${rules.kind}`} />;
  return <Fragment key={`${id} ${address}`}>{children(game)}</Fragment>;
}
