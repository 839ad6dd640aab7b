import { InputError } from '../../input/errors.ts';
import { distance } from '../../plane/point.ts';
import { silhouetteOf } from '../exact/outline.ts';
import { TAN_SET } from '../exact/tan.ts';
import { parseFigureId } from '../id.ts';
import type { PlacedPiece } from '../solver/pieces.ts';
import { tangramHint } from './hint.ts';
import { asPlaced, cornersOf, type Piece, pieceThrough } from './piece.ts';
import { tangramRules } from './rules.ts';

export interface PlacedHint {
  readonly action: 'add' | 'remove' | 'none';
  readonly piece?: PlacedPiece;
  readonly index?: number;
}

/** The game's hint, for pieces given by their vertices in the coordinates of the figure's outline. */
export function hintForPlaced({
  id,
  placed = [],
}: {
  readonly id: string;
  readonly placed?: readonly PlacedPiece[];
}): PlacedHint {
  const puzzle = { outline: silhouetteOf(parseFigureId(id)) };
  const state: (Piece | null)[] = TAN_SET.map(() => null);
  const slots = placed.map((given, i) => {
    const slot = TAN_SET.findIndex((kind, index) => kind === given.kind && !state[index]);
    if (slot < 0) throw new InputError(`placed[${i}] is no tan, or one more of its kind than the set has.`);
    const piece = given.vertices.length <= 4 ? pieceThrough(given) : undefined;
    if (
      !piece ||
      !cornersOf(piece).every((corner) => given.vertices.some((vertex) => distance(corner, vertex) < 0.05))
    ) {
      throw new InputError(
        `placed[${i}] is not the ${given.kind} tan at the outline's size, turned by a multiple of 45°.`,
      );
    }
    state[slot] = piece;
    return slot;
  });
  if (tangramRules.isSolved(puzzle, state)) return { action: 'none' };
  const hint = tangramHint(puzzle, state);
  if ('remove' in hint)
    return { action: 'remove', index: slots.indexOf(hint.remove), piece: placed[slots.indexOf(hint.remove)] };
  const { index, to } = hint.add;
  return { action: 'add', ...(to && { piece: asPlaced({ kind: TAN_SET[index], ...to }) }) };
}
