import { InputError } from '../../input/errors.ts';
import { seedFromText } from '../../numeric/random.ts';
import { boxAround, centreOf, subtract } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';
import type { Rules } from '../../play/game.ts';
import { silhouetteOf } from '../exact/outline.ts';
import { TAN_SET } from '../exact/tan.ts';
import { parseFigureId } from '../id.ts';
import { misfitOf } from '../solver/misfit.ts';
import { type Aids, aidWords, parseTags } from '../tags.ts';
import { cornersOf, inSetOrder, movedBy, type Piece, pieceOfTan } from './piece.ts';

export interface TangramPuzzle {
  /** Centred on the origin. */
  readonly outline: readonly Ring[];
  readonly help?: Help;
}

/** What the aids of a puzzle give away. */
export interface Help extends Aids {
  /** The solution that the aids speak of, in the order of `TAN_SET`. */
  readonly solution: readonly Piece[];
  /** The pieces that lie in their places from the start, and stay. */
  readonly fixed: readonly number[];
}

/** The tans in the order of `TAN_SET`; `null` for one that is still in the tray. */
export type TangramState = readonly (Piece | null)[];

export interface TangramMove {
  readonly index: number;
  /** `null` puts the piece back in the tray. */
  readonly to: Omit<Piece, 'kind'> | null;
}

/** A gap this small is a hairline on screen. */
const WINNING_MISFIT = 0.008;

export function moveTo(index: number, { turn, flipped, centre }: Piece): TangramMove {
  return { index, to: { turn, flipped, centre } };
}

export function applyMove(state: TangramState, { index, to }: TangramMove): TangramState {
  if (!Number.isInteger(index) || !TAN_SET[index]) throw new InputError(`There is no piece ${index}.`);
  if (to === null) return state.with(index, null);
  const { turn, flipped, centre } = to;
  if (!Number.isInteger(turn) || !Number.isFinite(centre[0]) || !Number.isFinite(centre[1])) {
    throw new InputError('A piece needs a whole number of turns and a finite centre.');
  }
  return state.with(index, { kind: TAN_SET[index], turn, flipped: flipped === true, centre });
}

/** The order in which pieces are left to the player: the easiest first, from a start that varies. Saved games rely on it. */
function leavingOrder(figure: string): number[] {
  const [easy, start] = [[0, 5, 2, 3], seedFromText(figure) % 4];
  return [...easy.slice(start), ...easy.slice(0, start), 1, 6, 4];
}

export const tangramRules: Rules<TangramPuzzle, TangramState, TangramMove> = {
  kind: 'tangram',
  parse(id: string): TangramPuzzle {
    const [tans, { figure, aids }] = [parseFigureId(id), parseTags(id)];
    const rings = silhouetteOf(tans);
    const centre = centreOf(boxAround(rings.flat()));
    const outline = rings.map((ring) => ring.map((point) => subtract(point, centre)));
    if (aidWords(aids).length === 0) return { outline };
    const solution = inSetOrder(tans.map((tan) => movedBy(pieceOfTan(tan), subtract([0, 0], centre))));
    return { outline, help: { ...aids, solution, fixed: leavingOrder(figure).slice(aids.left ?? TAN_SET.length) } };
  },
  start: ({ help }: TangramPuzzle): TangramState =>
    TAN_SET.map((_, i) => (help?.fixed.includes(i) ? help.solution[i] : null)),
  apply({ help }: TangramPuzzle, state: TangramState, move: TangramMove): TangramState {
    if (help?.fixed.includes(move.index)) throw new InputError('That piece is already in its place.');
    return applyMove(state, move);
  },
  isSolved: ({ outline }: TangramPuzzle, state: TangramState): boolean =>
    state.every((piece) => piece !== null) && misfitOf(outline, state.map(cornersOf)) < WINNING_MISFIT,
};
