import type { TangramMove, TangramPuzzle, TangramState } from '../../../../shared/tangram/game/rules.ts';
import type { Game } from '../../shell/game.ts';
import { type Table, useTable } from '../board/use-table.ts';

export type TangramPlay = Game<TangramPuzzle, TangramState, TangramMove>;

export const useGameTable = (game: TangramPlay): Table =>
  useTable({
    outline: game.puzzle.outline,
    help: game.puzzle.help,
    state: game.state,
    onMove: (move, replacing) => game.play(move, replacing),
    onSay: (text) => game.say(text),
  });
