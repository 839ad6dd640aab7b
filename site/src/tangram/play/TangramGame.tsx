import type { JSX } from 'preact';
import { useContext, useEffect, useMemo, useState } from 'preact/hooks';
import { starsForMoves } from '../../../../shared/play/score.ts';
import { TAN_SET } from '../../../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../../../shared/tangram/figures/gallery.ts';
import { faultsOf } from '../../../../shared/tangram/game/faults.ts';
import { solutionMoves, tangramHint } from '../../../../shared/tangram/game/hint.ts';
import { type TangramState, tangramRules } from '../../../../shared/tangram/game/rules.ts';
import { resultOf } from '../../progress/results.ts';
import { GameShell } from '../../shell/GameShell.tsx';
import { OccasionContext } from '../../shell/occasion.ts';
import { report } from '../../shell/outbox.ts';
import { SharingSwitch } from '../../shell/SharingSwitch.tsx';
import { WithGame } from '../../shell/WithGame.tsx';
import { Board } from '../board/Board.tsx';
import { faultText } from '../board/Faults.tsx';
import { PieceTools } from '../board/PieceTools.tsx';
import { PIECE_NAMES } from '../board/use-table.ts';
import { nextFigure } from './next.ts';
import { type TangramPlay, useGameTable } from './use-game-table.ts';

/** One move for each piece, and three second thoughts. */
const PAR_MOVES = 10;

const HELP = (
  <>
    <p>Cover the silhouette with all seven pieces, without overlaps. Any covering wins.</p>
    <p>
      <strong>Mouse or touch.</strong> Drag a piece. To turn it, drag its handle, tap it again, or twist it with two
      fingers. Right-click flips it; only the parallelogram ever needs that.
    </p>
    <p>
      <strong>Keyboard.</strong> <kbd>1</kbd> to <kbd>7</kbd> pick a piece. <kbd>R</kbd> turns it and <kbd>F</kbd> flips
      it, also during a drag; <kbd>Enter</kbd> tries it in the next corner, the arrows move it (faster with{' '}
      <kbd>Shift</kbd>) and <kbd>Delete</kbd> puts it back. <kbd>H</kbd> gives a hint.
    </p>
    <p>
      <strong>Stars</strong> are for a solve, a solve without hints, and one without hints in {PAR_MOVES} moves. Turning
      a piece into place is one move.
    </p>
    <SharingSwitch />
  </>
);

function Playing({ game }: { readonly game: TangramPlay }): JSX.Element {
  const { puzzle, state } = game;
  const table = useGameTable(game);
  const faults = useMemo(() => (game.solved ? [] : faultsOf(puzzle, state)), [state]);
  const name = GALLERY.find(({ id }) => id === game.id)?.name;
  const occasion = useContext(OccasionContext);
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
      title={name ?? occasion?.title ?? 'Tangram'}
      task="Cover the figure with all seven pieces."
      prompt={faults.length > 0 ? faultText(faults) : 'Drag a piece onto it. Turn it by its handle, or tap it again.'}
      tools={<PieceTools table={table} />}
      help={HELP}
      onHint={hint}
      onSolution={() => game.reveal(solutionMoves(puzzle, game.state), 450)}
      stars={starsForMoves(resultOf(game), PAR_MOVES)}
      back={name ? { label: 'the gallery', href: '/tangram/gallery' } : { label: 'the figures', href: '/tangram' }}
      next={() => nextFigure(game.id)}
    >
      <Board table={table} flagged={flagged} faults={flagged === undefined ? faults : []} />
    </GameShell>
  );
}

export function TangramGame({ id }: { readonly id: string }): JSX.Element {
  return (
    <WithGame rules={tangramRules} id={id}>
      {(game) => <Playing game={game} />}
    </WithGame>
  );
}
