import { CORNERS, cornerOf, sentTo, type Turn, thirdsOf } from './turns.ts';

/** The six edges by their corners. An edge piece is named after the slot where it belongs. */
export const EDGES: readonly (readonly [number, number])[] = CORNERS.flatMap((low) =>
  CORNERS.slice(low + 1).map((high): [number, number] => [low, high]),
);

/** Everything but the tips. */
export interface Pieces {
  /** The edge piece in each slot. */
  readonly edges: readonly number[];
  /** 1 where the piece in a slot has its lower corner at the slot's higher one. */
  readonly flips: readonly number[];
  /** Clockwise thirds by which the centre at each corner is turned. */
  readonly twists: readonly number[];
}

export const slotBetween = (a: number, b: number): number =>
  EDGES.findIndex((edge) => edge.includes(a) && edge.includes(b));

export function turnPieces(pieces: Pieces, turn: Turn): Pieces {
  const [axis, thirds] = [cornerOf(turn), thirdsOf(turn)];
  const [edges, flips] = [[...pieces.edges], [...pieces.flips]];
  for (const [slot, ends] of EDGES.entries()) {
    if (!ends.includes(axis)) continue;
    const [a, b] = ends.map((corner) => sentTo(corner, axis, thirds));
    const target = slotBetween(a, b);
    edges[target] = pieces.edges[slot];
    flips[target] = pieces.flips[slot] ^ (a > b ? 1 : 0);
  }
  return { edges, flips, twists: pieces.twists.map((twist, at) => (at === axis ? (twist + thirds) % 3 : twist)) };
}

/** For each slot, how many later slots hold a lower piece. */
export const lehmerCode = (edges: readonly number[]): number[] =>
  edges.map((piece, slot) => edges.slice(slot + 1).filter((later) => later < piece).length);

export const parityOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) % 2;
