import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { TAN_SET } from '../../../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../../../shared/tangram/figures/gallery.ts';
import { solutionMoves, tangramHint } from '../../../../shared/tangram/game/hint.ts';
import {
  type TangramMove,
  type TangramPuzzle,
  type TangramState,
  tangramRules,
} from '../../../../shared/tangram/game/rules.ts';
import { GameShell } from '../../shell/GameShell.tsx';
import type { Game } from '../../shell/game.ts';
import { report } from '../../shell/outbox.ts';
import { SharingSwitch } from '../../shell/SharingSwitch.tsx';
import { WithGame } from '../../shell/WithGame.tsx';
import { Board } from '../board/Board.tsx';
import { PieceTools } from '../board/PieceTools.tsx';
import { PIECE_NAMES, useTable } from '../board/use-table.ts';

interface Props {
  readonly title?: string;
  readonly next?: ComponentChildren;
}

const HELP = (
  <>
    <p>Cover the silhouette with all seven pieces, without overlaps. Any covering wins.</p>
    <p>
      <strong>Mouse or touch.</strong> Drag a piece. Tap it again to turn it, or twist it with two fingers. Right-click
      flips it; only the parallelogram ever needs that.
    </p>
    <p>
      <strong>Keyboard.</strong> <kbd>1</kbd> to <kbd>7</kbd> pick a piece. <kbd>R</kbd> turns it, <kbd>F</kbd> flips
      it, <kbd>Enter</kbd> tries it in the next corner, the arrows move it (faster with <kbd>Shift</kbd>) and{' '}
      <kbd>Delete</kbd> puts it back. <kbd>H</kbd> gives a hint.
    </p>
    <SharingSwitch />
  </>
);

function Playing({
  game,
  title,
  next,
}: Props & { readonly game: Game<TangramPuzzle, TangramState, TangramMove> }): JSX.Element {
  const { puzzle, state } = game;
  const table = useTable({
    outline: puzzle.outline,
    state,
    onMove: (move, replacing) => game.play(move, replacing),
    onSay: (text) => game.say(text),
  });
  const [flag, setFlag] = useState<{ readonly state: TangramState; readonly index: number }>();
  const flagged = flag?.state === state ? flag.index : undefined;

  useEffect(() => {
    let reported = game.solved;
    return game.subscribe((event) => {
      const { revealed, ...result } = game.result;
      if (event !== 'solved' || revealed || reported) return;
      reported = true;
      report('/tangram/games', { figure: game.id, ...result });
    });
  }, [game]);

  const hint = (): void => {
    if (flagged !== undefined) {
      game.play({ index: flagged, to: null });
      return;
    }
    game.countHint();
    const advice = tangramHint(puzzle, state);
    if ('add' in advice) {
      game.play(advice.add);
      if (!game.solved) game.say(`The ${PIECE_NAMES[TAN_SET[advice.add.index]]} can go here.`);
    } else {
      setFlag({ state, index: advice.remove });
      game.say(
        `The marked ${PIECE_NAMES[TAN_SET[advice.remove]]} cannot stay. Move it, or press Hint again to take it back.`,
      );
    }
  };

  return (
    <GameShell
      game={game}
      title={title ?? GALLERY.find(({ id }) => id === game.id)?.name ?? 'Tangram'}
      prompt="Drag the pieces onto the figure. Tap a piece again to turn it."
      tools={<PieceTools table={table} />}
      help={HELP}
      onHint={hint}
      onSolution={() => game.reveal(solutionMoves(puzzle, state), 450)}
      next={next}
    >
      <Board table={table} flagged={flagged} />
    </GameShell>
  );
}

export function TangramGame({ id, ...props }: Props & { readonly id: string }): JSX.Element {
  return (
    <WithGame rules={tangramRules} id={id}>
      {(game) => <Playing game={game} {...props} />}
    </WithGame>
  );
}
