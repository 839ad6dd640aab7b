import { LifeBuoy } from 'lucide-preact';
import type { JSX } from 'preact';
import { useContext, useEffect, useMemo, useState } from 'preact/hooks';
import { InputError, orRefusal } from '../../../../shared/input/errors.ts';
import { starsForMoves } from '../../../../shared/play/score.ts';
import { TAN_SET } from '../../../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../../../shared/tangram/figures/gallery.ts';
import { nameOf } from '../../../../shared/tangram/figures/name.ts';
import { faultsOf } from '../../../../shared/tangram/game/faults.ts';
import { solutionMoves } from '../../../../shared/tangram/game/hint.ts';
import { tangramRules } from '../../../../shared/tangram/game/rules.ts';
import { aidWords, parseAids, parseTags, withAids } from '../../../../shared/tangram/tags.ts';
import { useQuery } from '../../hooks/use-query.ts';
import { resultOf } from '../../progress/results.ts';
import { BlankFrame } from '../../shell/Frame.tsx';
import { GameShell } from '../../shell/GameShell.tsx';
import { type Occasion, OccasionContext } from '../../shell/occasion.ts';
import { report } from '../../shell/outbox.ts';
import { SharingSwitch } from '../../shell/SharingSwitch.tsx';
import { WithGame } from '../../shell/WithGame.tsx';
import { plural } from '../../widgets/format.ts';
import { Board } from '../board/Board.tsx';
import { faultText } from '../board/Faults.tsx';
import { PieceTools } from '../board/PieceTools.tsx';
import { AidsDialog } from './AidsDialog.tsx';
import { nextFigure } from './next.ts';
import { type TangramPlay, useGameTable } from './use-game-table.ts';
import { useHints } from './use-hints.ts';

/** The third star allows one move for each piece, and so many more. */
const SECOND_THOUGHTS = 3;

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
      <kbd>Shift</kbd>) and <kbd>Delete</kbd> puts it back.
    </p>
    <p>
      <strong>Hints.</strong> <kbd>H</kbd> tells which piece, then shows where, then places it.
    </p>
    <p>
      <strong>Stars</strong> are for a solve, a solve without hints, and one without hints and with {SECOND_THOUGHTS}{' '}
      moves to spare at most. Turning a piece into place is one move.
    </p>
    <SharingSwitch />
  </>
);

function Playing({ game }: { readonly game: TangramPlay }): JSX.Element {
  const { puzzle, state } = game;
  const { figure, aids } = parseTags(game.id);
  const isAided = aidWords(aids).length > 0;
  const table = useGameTable(game);
  const { pointer, hint } = useHints(game, table.select);
  const faults = useMemo(() => (game.solved ? [] : faultsOf(puzzle, state)), [state]);
  const occasion = useContext(OccasionContext);
  const [isChoosingAids, setChoosingAids] = useState(false);

  useEffect(() => {
    // Times with aids would mislead about the figure.
    let reported = game.solved || isAided;
    return game.subscribe((event) => {
      const { revealed, ...result } = game.result;
      if (event !== 'solved' || revealed || reported) return;
      reported = true;
      report('/tangram/games', { figure, ...result });
    });
  }, [game]);

  const task = aids.left
    ? `Fill the ${aids.left === 1 ? 'gap' : 'gaps'} with the ${aids.left === 1 ? 'last piece' : `${aids.left} pieces`}.`
    : 'Cover the figure with all seven pieces.';
  const advice = aids.turned
    ? 'Drag a piece to its place. None needs turning.'
    : 'Drag a piece onto it. Turn it by its handle, or tap it again.';
  return (
    <>
      <GameShell
        game={game}
        title={nameOf(game.id) ?? occasion?.title ?? 'Tangram'}
        task={task}
        prompt={faults.length > 0 ? faultText(faults) : (occasion?.lesson ?? advice)}
        tools={<PieceTools table={table} />}
        help={HELP}
        onHint={hint}
        moreHints={
          occasion?.isPrescribed ? [] : [{ label: 'Aids', icon: LifeBuoy, onClick: (): void => setChoosingAids(true) }]
        }
        onSolution={() => game.reveal(solutionMoves(puzzle, game.state), 450)}
        cost={isAided && !occasion?.isPrescribed ? `${plural(game.result.moves, 'move')} (aided)` : undefined}
        stars={starsForMoves(resultOf(game), (aids.left ?? TAN_SET.length) + SECOND_THOUGHTS)}
        back={
          GALLERY.some(({ id }) => id === figure)
            ? { label: 'the gallery', href: '/tangram/gallery' }
            : { label: 'the figures', href: '/tangram' }
        }
        next={() => nextFigure(game.id)}
      >
        <Board table={table} pointer={pointer} faults={pointer ? [] : faults} />
      </GameShell>
      {isChoosingAids && <AidsDialog aids={aids} onClose={() => setChoosingAids(false)} />}
    </>
  );
}

/** The aids count as a hint, so that a later solve without them becomes the day's result. */
const aidedOccasion = (plain: Occasion, aids: string): Occasion => ({
  ...plain,
  address: `${plain.address}&aids=${encodeURIComponent(aids)}`,
  onWin: (game, score) => plain.onWin?.(game, { ...score, hints: score.hints + 1 }) === true,
});

/** `aids` in the address stand in for those of the id, unless someone has prescribed the puzzle as it is. */
export function TangramGame({ id }: { readonly id: string }): JSX.Element {
  const query = useQuery();
  const outer = useContext(OccasionContext);
  const aids = outer?.isPrescribed ? null : (query?.get('aids') ?? null);
  const occasion = useMemo(() => (outer && aids ? aidedOccasion(outer, aids) : outer), [outer, aids]);
  if (!query) return <BlankFrame />;
  const aided = aids === null ? id : orRefusal(() => withAids(id, parseAids(aids)));
  return (
    <OccasionContext.Provider value={occasion}>
      {/* Opening the game says what is wrong with the id or the aids. */}
      <WithGame rules={tangramRules} id={aided instanceof InputError ? `${id}.${aids}` : aided}>
        {(game) => <Playing game={game} />}
      </WithGame>
    </OccasionContext.Provider>
  );
}
