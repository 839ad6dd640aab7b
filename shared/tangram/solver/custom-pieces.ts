import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { extentOf, scale, subtract } from '../../plane/point.ts';
import { type Ring, totalArea } from '../../plane/polygon.ts';
import { TAN_SET_AREA } from '../exact/tan.ts';
import { type PieceSet, pieceSetOf, SEVEN_TANS } from './pieces.ts';
import { ringsOf } from './region.ts';
import { boundaryRegion } from './target.ts';

/** The piece, positively oriented and without straight or repeated vertices, in units of `unit`. */
function cleaned(piece: Ring, i: number, unit: number): Ring {
  const rings =
    piece.length < 3 ? [] : ringsOf(boundaryRegion([piece.map((point) => scale(subtract(point, piece[0]), 1 / unit))]));
  if (rings.length === 1 && new Set(rings[0]).size === rings[0].length && totalArea(rings) > 1e-5) return rings[0];
  throw new InputError(`pieces[${i}] must be a polygon with an area that does not cross or touch itself.`);
}

/** The caller's own pieces, named piece-1, piece-2 and so on, and scaled together to the area of the seven tans. */
function customPieceSet(pieces: readonly Ring[]): PieceSet {
  if (pieces.length === 0) throw new InputError('pieces is empty: leave it out to use the seven tans.');
  if (pieces.length > LIMITS.customPieces)
    throw new InputError(`There are ${pieces.length} pieces; the limit is ${LIMITS.customPieces}.`, 'too-large');
  const long = pieces.findIndex((piece) => piece.length > LIMITS.customPiecePoints);
  if (long >= 0)
    throw new InputError(`pieces[${long}] has more than the limit of ${LIMITS.customPiecePoints} points.`, 'too-large');
  const unit = Math.max(...pieces.map(extentOf));
  if (!(unit > 1e-300 && unit < 1e300)) throw new InputError('The pieces need finite coordinates and some size.');
  const rings = pieces.map((piece, i) => cleaned(piece, i, unit));
  const zoom = Math.sqrt(TAN_SET_AREA / totalArea(rings));
  return pieceSetOf(
    rings.map((ring, i) => ({ kind: `piece-${i + 1}`, vertices: ring.map((point) => scale(point, zoom)) })),
  );
}

export const pieceSetFor = (pieces?: readonly Ring[]): PieceSet => (pieces ? customPieceSet(pieces) : SEVEN_TANS);
