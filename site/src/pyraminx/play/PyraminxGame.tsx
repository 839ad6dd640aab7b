import { Pyramid, Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../../shared/input/errors.ts';
import { starsForMoves } from '../../../../shared/play/score.ts';
import { describeTurn } from '../../../../shared/pyraminx/notation.ts';
import { shortestSolution } from '../../../../shared/pyraminx/optimal.ts';
import { type PyraminxMove, pyraminxRules } from '../../../../shared/pyraminx/rules.ts';
import type { PyraminxState } from '../../../../shared/pyraminx/state.ts';
import type { DepthTable } from '../../../../shared/pyraminx/table.ts';
import { TURN_NAMES, type Turn } from '../../../../shared/pyraminx/turns.ts';
import { resultOf } from '../../progress/results.ts';
import { GameShell } from '../../shell/GameShell.tsx';
import type { Game } from '../../shell/game.ts';
import { HostContext } from '../../shell/host.ts';
import { OccasionContext } from '../../shell/occasion.ts';
import { WithGame } from '../../shell/WithGame.tsx';
import { Button } from '../../widgets/Button.tsx';
import { plural } from '../../widgets/format.ts';
import { PyraminxBoard } from '../board/PyraminxBoard.tsx';
import { loadTable } from '../table.ts';
import { RealScramble } from './RealScramble.tsx';
import { ScrambleDialog, scrambleAddress } from './ScrambleDialog.tsx';
import { TurnTools } from './TurnTools.tsx';

type PyraminxPlay = Game<PyraminxState, PyraminxState, PyraminxMove>;

/** How much has been given away about one state: the number of moves left, and then the next one too. */
interface Told {
  readonly state: PyraminxState;
  readonly next?: Turn;
}

const REVEAL_STEP_MS = 650;

const HELP = (
  <>
    <p>Make each face one colour. No scramble needs more than eleven turns of a layer and four of a tip.</p>
    <p>
      <strong>Mouse or touch.</strong> Drag a tip to turn only the tip, or any other sticker to turn its layer. Drag
      beside the puzzle to look round it. The small picture shows all four faces.
    </p>
    <p>
      <strong>Keyboard.</strong> <kbd>U</kbd>, <kbd>L</kbd>, <kbd>R</kbd> and <kbd>B</kbd> turn a layer clockwise, as
      seen from its corner, and <kbd>1</kbd> to <kbd>4</kbd> turn their tips. <kbd>Shift</kbd> turns back. The arrows
      look round once the puzzle has the focus.
    </p>
    <p>
      <strong>Hints.</strong> <kbd>H</kbd> tells how many moves are left, then shows the next, then makes it. The menu
      can play a whole shortest solution.
    </p>
    <p>
      <strong>Stars</strong> are for a solve, a solve without hints, and one without hints in the fewest moves.
    </p>
  </>
);

function Playing({ game }: { readonly game: PyraminxPlay }): JSX.Element {
  const occasion = useContext(OccasionContext);
  const { isEmbedded } = useContext(HostContext);
  const [dialog, setDialog] = useState<'scramble' | 'real'>();
  const close = (): void => setDialog(undefined);
  const [told, setTold] = useState<Told>();
  const current = told?.state === game.state ? told : undefined;
  const [shortest, setShortest] = useState<number>();
  // Fetched early, so that hints work if the connection goes. Asking for one reports a failure.
  useEffect(() => {
    loadTable().then(
      (table) => setShortest(shortestSolution(table, game.puzzle).length),
      () => setShortest(undefined),
    );
  }, [game]);

  const withTable = (use: (table: DepthTable) => void): void =>
    void loadTable().then(use, (error) => game.say(messageOf(error)));

  const turn = (made: Turn): void => {
    game.play(TURN_NAMES[made]);
    if (!game.solved) game.say(`${TURN_NAMES[made]}: ${describeTurn(made)}.`);
  };

  const hint = (table: DepthTable): void => {
    const { state } = game;
    const solution = shortestSolution(table, state);
    if (solution.length === 0) return;
    const [first] = solution;
    if (current?.next !== undefined) {
      turn(first);
      return;
    }
    game.countHint();
    setTold({ state, next: current && first });
    game.say(
      current
        ? `Next is ${TURN_NAMES[first]}: ${describeTurn(first)}. Press Hint again to make it.`
        : `${plural(solution.length, 'move')} left. Press Hint again to see the next.`,
    );
  };

  const reveal = (table: DepthTable): void =>
    game.reveal(
      shortestSolution(table, game.state).map((made) => TURN_NAMES[made]),
      REVEAL_STEP_MS,
    );

  return (
    <>
      <GameShell
        game={game}
        title={occasion?.title ?? 'Pyraminx'}
        task="Make each face one colour."
        prompt="Drag a layer or a tip to turn it. Drag beside the puzzle to look round."
        tools={<TurnTools onTurn={turn} />}
        action={
          !occasion &&
          !isEmbedded && <Button label="Scramble" icon={Shuffle} look="tool" onClick={() => setDialog('scramble')} />
        }
        help={HELP}
        onHint={() => withTable(hint)}
        moreHints={[{ label: 'On a real puzzle', icon: Pyramid, onClick: (): void => setDialog('real') }]}
        onSolution={() => withTable(reveal)}
        cost={shortest ? `${plural(game.result.moves, 'move')} (${shortest} is the fewest)` : undefined}
        stars={starsForMoves(resultOf(game), shortest ?? 0).slice(0, shortest ? 3 : 2)}
        back={{ label: 'the home page', href: '/' }}
        next={async () => ({ label: 'Next scramble', href: await scrambleAddress() })}
      >
        <PyraminxBoard state={game.state} pointed={current?.next} onTurn={turn} />
      </GameShell>
      {dialog === 'scramble' && <ScrambleDialog onClose={close} />}
      {dialog === 'real' && <RealScramble id={game.id} onClose={close} />}
    </>
  );
}

export function PyraminxGame({ id }: { readonly id: string }): JSX.Element {
  return (
    <WithGame rules={pyraminxRules} id={id}>
      {(game) => <Playing game={game} />}
    </WithGame>
  );
}
