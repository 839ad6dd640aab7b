import { useState } from 'preact/hooks';
import { TAN_SET } from '../../../../shared/tangram/exact/tan.ts';
import { samePlace, tangramHint } from '../../../../shared/tangram/game/hint.ts';
import type { Piece } from '../../../../shared/tangram/game/piece.ts';
import { moveTo, type TangramState } from '../../../../shared/tangram/game/rules.ts';
import type { Pointer } from '../board/Board.tsx';
import { PIECE_NAMES } from '../board/use-table.ts';
import type { TangramPlay } from './use-game-table.ts';

interface Advice {
  readonly state: TangramState;
  readonly index: number;
  /** Where the piece belongs. Without it, the piece cannot stay where it is. */
  readonly place?: Piece;
  readonly showsPlace?: boolean;
}

/** Advice on where a piece belongs stays while the player is at work on that piece. */
function stands({ state: then, index, place }: Advice, state: TangramState): boolean {
  if (!place) return then === state;
  const isDone = state[index] !== then[index] && samePlace(state[index], place);
  return !isDone && state.every((piece, i) => i === index || piece === then[i]);
}

/** A hint tells which piece, then shows where, then places it. The three count as one. */
export function useHints(
  game: TangramPlay,
  select: (index: number) => void,
): { readonly pointer?: Pointer; hint(): void } {
  const [given, setGiven] = useState<Advice>();
  const advice = given && !game.solved && stands(given, game.state) ? given : undefined;
  const nameAt = (index: number): string => PIECE_NAMES[TAN_SET[index]];

  const begin = (): void => {
    const { puzzle, state } = game;
    const hint = tangramHint(puzzle, state);
    game.countHint();
    if ('remove' in hint) {
      setGiven({ state, index: hint.remove });
      game.say(`The marked ${nameAt(hint.remove)} cannot stay. Move it, or press Hint again to take it back.`);
      return;
    }
    const { index, to } = hint.add;
    select(index);
    setGiven({ state, index, place: to ? { kind: TAN_SET[index], ...to } : undefined });
    game.say(`Try the marked ${nameAt(index)} next. Hint again shows where.`);
  };

  const goOn = ({ index, place, showsPlace }: Advice): void => {
    if (place && !showsPlace) {
      setGiven({ state: game.state, index, place, showsPlace: true });
      game.say(`The ${nameAt(index)} goes in the dashed place. Hint again puts it there.`);
      return;
    }
    setGiven(undefined);
    game.play(place ? moveTo(index, place) : { index, to: null });
    if (!game.solved) game.say(`The ${nameAt(index)} is ${place ? 'in its place' : 'back in the tray'}.`);
  };

  return {
    pointer: advice && {
      index: advice.index,
      isWrong: !advice.place,
      place: advice.showsPlace ? advice.place : undefined,
    },
    hint: (): void => (advice ? goOn(advice) : begin()),
  };
}
