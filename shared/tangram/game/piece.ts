import { add, distance, type Point, subtract } from '../../plane/point.ts';
import { meanPoint, type Ring } from '../../plane/polygon.ts';
import { toPoint } from '../exact/point.ts';
import { POSES, type Pose, polygonOf, poseOf, TAN_SET, type Tan, type TanKind } from '../exact/tan.ts';
import type { PlacedPiece } from '../solver/pieces.ts';

/** A tan in a player's hands: turned in eighths like any other, but free to lie anywhere. */
export interface Piece {
  readonly kind: TanKind;
  readonly turn: number;
  readonly flipped: boolean;
  readonly centre: Point;
}

const ROUND_CENTRE = new Map<Pose, Ring>(
  POSES.map((pose) => {
    const vertices = pose.vertices.map(toPoint);
    const centre = meanPoint(vertices);
    return [pose, vertices.map((vertex) => subtract(vertex, centre))];
  }),
);

export const poseOfPiece = ({ kind, turn, flipped }: Piece): Pose => poseOf(kind, turn, flipped);

export function cornersOf(piece: Piece): Ring {
  return (ROUND_CENTRE.get(poseOfPiece(piece)) ?? []).map((offset) => add(piece.centre, offset));
}

export const asPlaced = (piece: Piece): PlacedPiece => ({ kind: piece.kind, vertices: cornersOf(piece) });
export const movedBy = (piece: Piece, offset: Point): Piece => ({ ...piece, centre: add(piece.centre, offset) });
export const turnedBy = (piece: Piece, eighths: number): Piece => ({ ...piece, turn: (piece.turn + eighths) & 7 });

/** Left for right, about its own centre. */
export function flippedOver(piece: Piece): Piece {
  if (piece.kind === 'parallelogram') return { ...piece, turn: -piece.turn & 7, flipped: !piece.flipped };
  return { ...piece, turn: (2 - piece.turn) & 7 };
}

export const inSetOrder = (pieces: readonly Piece[]): Piece[] =>
  pieces.toSorted((a, b) => TAN_SET.indexOf(a.kind) - TAN_SET.indexOf(b.kind));

export function pieceOfTan(tan: Tan): Piece {
  const { kind, turn, flipped } = tan.pose;
  return { kind, turn, flipped, centre: meanPoint(polygonOf(tan)) };
}

/** The tan of this kind that lies closest to these vertices, in whatever order they come. */
export function pieceThrough({ kind, vertices }: PlacedPiece): Piece {
  const centre = meanPoint(vertices);
  const error = (piece: Piece): number =>
    Math.max(...cornersOf(piece).map((corner) => Math.min(...vertices.map((vertex) => distance(corner, vertex)))));
  return POSES.filter((pose) => pose.kind === kind)
    .map(({ kind, turn, flipped }) => ({ kind, turn, flipped, centre }))
    .reduce((best, piece) => (error(piece) < error(best) - 1e-9 ? piece : best));
}
