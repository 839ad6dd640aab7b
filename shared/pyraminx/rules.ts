import { InputError } from '../input/errors.ts';
import type { Rules } from '../play/game.ts';
import { parsePyraminxId } from './id.ts';
import { applyTurns, isSolved, type PyraminxState } from './state.ts';
import { TURN_NAMES } from './turns.ts';

/** One turn in WCA notation. */
export type PyraminxMove = (typeof TURN_NAMES)[number];

export const pyraminxRules: Rules<PyraminxState, PyraminxState, PyraminxMove> = {
  kind: 'pyraminx',
  parse: parsePyraminxId,
  start: (scrambled: PyraminxState): PyraminxState => scrambled,
  apply(_: PyraminxState, state: PyraminxState, move: PyraminxMove): PyraminxState {
    const turn = TURN_NAMES.indexOf(move);
    if (turn < 0) throw new InputError(`${JSON.stringify(move)} is not a Pyraminx move.`);
    return applyTurns(state, [turn]);
  },
  isSolved: (_: PyraminxState, state: PyraminxState): boolean => isSolved(state),
};
