import { InputError } from '../../input/errors.ts';
import { boxAround, centreOf, subtract } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';
import type { Rules } from '../../play/game.ts';
import { silhouetteOf } from '../exact/outline.ts';
import { TAN_SET } from '../exact/tan.ts';
import { parseFigureId } from '../id.ts';
import { misfitOf } from '../solver/misfit.ts';
import { cornersOf, type Piece } from './piece.ts';

export interface TangramPuzzle {
  /** Centred on the origin. */
  readonly outline: readonly Ring[];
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

export const tangramRules: Rules<TangramPuzzle, TangramState, TangramMove> = {
  kind: 'tangram',
  parse(id: string): TangramPuzzle {
    const rings = silhouetteOf(parseFigureId(id));
    const centre = centreOf(boxAround(rings.flat()));
    return { outline: rings.map((ring) => ring.map((point) => subtract(point, centre))) };
  },
  start: (): TangramState => TAN_SET.map(() => null),
  apply: (_: TangramPuzzle, state: TangramState, move: TangramMove): TangramState => applyMove(state, move),
  isSolved: ({ outline }: TangramPuzzle, state: TangramState): boolean =>
    state.every((piece) => piece !== null) && misfitOf(outline, state.map(cornersOf)) < WINNING_MISFIT,
};
