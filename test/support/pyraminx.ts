import { readTable } from '../../models/pyraminx/table-file.ts';
import { pick } from '../../shared/numeric/random.ts';
import { parseTurns } from '../../shared/pyraminx/notation.ts';
import { applyTurns, isSolved, SOLVED } from '../../shared/pyraminx/state.ts';
import { TURN_NAMES } from '../../shared/pyraminx/turns.ts';

export const table = readTable();
export const stateAfter = (scramble) => applyTurns(SOLVED, parseTurns(scramble));
export const solves = (scramble, solution) => isSolved(stateAfter(`${scramble} ${solution}`));
export const randomMoves = (random, length) => Array.from({ length }, () => pick(random, TURN_NAMES)).join(' ');
