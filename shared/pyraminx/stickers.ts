import { EDGES, slotBetween } from './pieces.ts';
import { piecesOf } from './position.ts';
import type { PyraminxState } from './state.ts';
import { cornerOf, isTipTurn, sentTo, type Turn } from './turns.ts';

export interface Face {
  readonly name: string;
  readonly colour: string;
  /** Its apex, left corner and right corner, seen from outside. */
  readonly corners: readonly [number, number, number];
  readonly opposite: number;
}

/** In the standard colours. A colour is the index of the face where it belongs. */
export const FACES: readonly Face[] = [
  { name: 'front', colour: 'green', corners: [0, 1, 2], opposite: 3 },
  { name: 'left', colour: 'red', corners: [0, 3, 1], opposite: 2 },
  { name: 'right', colour: 'blue', corners: [0, 2, 3], opposite: 1 },
  { name: 'bottom', colour: 'yellow', corners: [3, 2, 1], opposite: 0 },
];

export type PieceKind = 'tip' | 'centre' | 'edge';

export interface Sticker {
  readonly face: number;
  readonly kind: PieceKind;
  /** The corner of its tip or centre, or both corners of its edge, lower first. */
  readonly corners: readonly number[];
  /** Each vertex in thirds of the face's three corners. */
  readonly vertices: readonly (readonly number[])[];
}

/** A face in rows of 1, 3 and 5 from its apex: each triangle's kind, the face's corners it is at, and its vertices. */
const TRIANGLES: readonly (readonly [PieceKind, string, string])[] = [
  ['tip', '0', '300 210 201'],
  ['edge', '01', '210 120 111'],
  ['centre', '0', '210 111 201'],
  ['edge', '02', '201 111 102'],
  ['tip', '1', '120 030 021'],
  ['centre', '1', '120 021 111'],
  ['edge', '12', '111 021 012'],
  ['centre', '2', '111 012 102'],
  ['tip', '2', '102 012 003'],
];
export const STICKERS_PER_FACE = TRIANGLES.length;

const digitsOf = (text: string): number[] => [...text].map(Number);

export const STICKERS: readonly Sticker[] = FACES.flatMap(({ corners }, face) =>
  TRIANGLES.map(([kind, at, vertices]) => ({
    face,
    kind,
    corners: digitsOf(at)
      .map((i) => corners[i])
      .sort(),
    vertices: vertices.split(' ').map(digitsOf),
  })),
);

const faceOpposite = (corner: number): number => FACES.findIndex(({ opposite }) => opposite === corner);

/** The colour that a tip or centre at `corner`, turned by `twist`, shows on `face`. */
export const cornerColour = (corner: number, twist: number, face: number): number =>
  faceOpposite(sentTo(FACES[face].opposite, corner, 3 - twist));

/** Whether the way from one corner to another runs anticlockwise round a face. No turn changes that for a sticker. */
const runsRound = ({ corners }: Face, from: number, to: number): boolean =>
  corners.includes(from) && corners[(corners.indexOf(from) + 1) % 3] === to;

/** The colour that edge `piece` shows on `face` when it sits in `slot`. */
export function edgeColour(slot: number, piece: number, flip: number, face: number): number {
  const [low, high] = EDGES[piece];
  const forwards = runsRound(FACES[face], ...EDGES[slot]) === (flip === 0);
  return FACES.findIndex((home) => (forwards ? runsRound(home, low, high) : runsRound(home, high, low)));
}

/** The colour of each of `STICKERS`. */
export function coloursOf({ position, tips }: PyraminxState): number[] {
  const { edges, flips, twists } = piecesOf(position);
  return STICKERS.map(({ face, kind, corners: [corner, other] }) => {
    if (kind !== 'edge') return cornerColour(corner, (twists[corner] + (kind === 'tip' ? tips[corner] : 0)) % 3, face);
    const slot = slotBetween(corner, other);
    return edgeColour(slot, edges[slot], flips[slot], face);
  });
}

export const isMovedBy = ({ kind, corners }: Sticker, turn: Turn): boolean =>
  corners.includes(cornerOf(turn)) && (kind === 'tip' || !isTipTurn(turn));

/** Where a sticker's vertices lie, given where its face's three corners do, in the plane or in space. */
export function verticesOf({ vertices }: Sticker, corners: readonly (readonly number[])[]): number[][] {
  return vertices.map((thirds) =>
    corners[0].map((_, axis) => thirds.reduce((sum, share, i) => sum + (share * corners[i][axis]) / 3, 0)),
  );
}
