import { useMemo, useRef, useState } from 'preact/hooks';
import { withSteps } from '../../../../shared/construction/game/gesture.ts';
import type { ConstructionMove, ConstructionState } from '../../../../shared/construction/game/rules.ts';
import { nearestOn } from '../../../../shared/construction/kernel/measure.ts';
import { isPoint, isStraight, placeOf } from '../../../../shared/construction/kernel/objects.ts';
import { present, type Scene } from '../../../../shared/construction/kernel/program.ts';
import type { Step } from '../../../../shared/construction/kernel/step.ts';
import type { Puzzle } from '../../../../shared/construction/puzzle.ts';
import { checkLength } from '../../../../shared/construction/sketch.ts';
import { describeSteps } from '../../../../shared/construction/words.ts';
import { messageOf } from '../../../../shared/input/errors.ts';
import { between } from '../../../../shared/plane/point.ts';
import type { Game } from '../../shell/game.ts';
import type { Overlay } from '../board/Board.tsx';
import type { Bench } from '../board/use-bench.ts';
import { solver } from '../solver.ts';

export type PlayedGame = Game<Puzzle, ConstructionState, ConstructionMove>;

interface Hints {
  readonly overlay?: Overlay;
  /** Shows the next move, or makes the one that is shown. */
  hint(): void;
  /** The same, with the move that the detector reads from a picture of the board. */
  suggest(): void;
  reveal(): void;
}

const REVEAL_MS = 700;

function overlayOf(scene: Scene, steps: readonly Step[]): Overlay {
  const after = withSteps(scene, steps);
  const objects = present(after.slice(scene.length));
  const inputs = objects.every(isPoint) ? objects : present(steps[steps.length - 1].args.map((arg) => after[arg]));
  const clicks = inputs.map((input) =>
    isPoint(input)
      ? placeOf(input)
      : nearestOn(input, isStraight(input) ? between(input.a, input.b, 0.3) : input.center),
  );
  return { objects, clicks };
}

export function useHints(game: PlayedGame, { scene, names, isHolding }: Bench): Hints {
  const [advice, setAdvice] = useState<{ readonly state: ConstructionState; readonly steps: readonly Step[] }>();
  const searching = useRef<ConstructionState | undefined>(undefined);
  const { state } = game;
  const steps = advice?.state === state ? advice.steps : undefined;

  const whileSearching = async (message: string, work: () => Promise<void>): Promise<void> => {
    if (searching.current === state) return;
    searching.current = state;
    game.say(message);
    try {
      await work();
    } catch (error) {
      game.say(messageOf(error));
    } finally {
      if (searching.current === state) searching.current = undefined;
    }
  };

  const withWayOn = (use: (moves: (readonly Step[])[]) => void): Promise<void> =>
    whileSearching('Looking for a way on…', async () => {
      const moves = await solver.run((api) => api.wayOn(game.id, { handles: state.handles, program: state.program }));
      if (game.state !== state) return;
      checkLength(state.program.length + moves.flat().length);
      if (moves.length > 0) use(moves);
      else game.say('No way on was found from here. Undo a few moves, or try the givens in another position.');
    });

  const propose = (next: readonly Step[], remark: string): void => {
    game.countHint();
    setAdvice({ state, steps: next });
    game.say(`${describeSteps(names, next).join(' ')} ${remark}`);
  };

  const askDetector = (): Promise<void> =>
    whileSearching('Looking at the picture…', async () => {
      const { adviceFor } = await import('../detector/advise.ts');
      const found = await adviceFor(game.puzzle, state, (share) =>
        game.say(`Loading the network, once: ${Math.round(100 * share)}%`),
      );
      if (game.state !== state) return;
      if (!found) throw new Error('The network sees no move here. Try a hint.');
      checkLength(state.program.length + found.steps.length);
      propose(found.steps, `${found.source} Hint draws it.`);
    });

  const overlay = useMemo(() => (steps && !isHolding ? overlayOf(scene, steps) : undefined), [scene, steps, isHolding]);

  return {
    overlay,
    hint: (): void =>
      void (steps ? game.play({ steps }) : withWayOn(([next]) => propose(next, 'Hint again draws it.'))),
    suggest: (): void => void (steps ? game.play({ steps }) : askDetector()),
    reveal: (): void =>
      void withWayOn((moves) =>
        game.reveal(
          moves.map((move) => ({ steps: move })),
          REVEAL_MS,
        ),
      ),
  };
}
