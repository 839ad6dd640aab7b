// A position is the puzzle without its tips, as a number below 933,120, so that a turn is three look-ups.
import { EDGES, lehmerCode, type Pieces, parityOf, turnPieces } from './pieces.ts';
import { CORNERS, LAYER_TURNS, type Turn } from './turns.ts';

export type Position = number;

/** Turns reach only even orders of the edges, and even numbers of flips. */
const ORDERS = 360;
const FLIPS = 32;
export const TWISTS = 81;
export const POSITIONS = ORDERS * FLIPS * TWISTS;
export const SOLVED_POSITION: Position = 0;

export const packTwists = (twists: readonly number[]): number => twists.reduceRight((sum, twist) => 3 * sum + twist, 0);
export const unpackTwists = (code: number): number[] => CORNERS.map((corner) => Math.floor(code / 3 ** corner) % 3);

export function positionOf({ edges, flips, twists }: Pieces): Position {
  const [a, b, c, d] = lehmerCode(edges);
  const order = ((a * 5 + b) * 4 + c) * 3 + d;
  const flip = flips.slice(0, -1).reduceRight((sum, bit) => 2 * sum + bit, 0);
  return (packTwists(twists) * ORDERS + order) * FLIPS + flip;
}

export function piecesOf(position: Position): Pieces {
  const order = (position >> 5) % ORDERS;
  const digits = [Math.floor(order / 60), Math.floor(order / 12) % 5, Math.floor(order / 3) % 4, order % 3];
  const unused = [...EDGES.keys()];
  const flips = [0, 1, 2, 3, 4].map((slot) => (position >> slot) & 1);
  return {
    edges: [...digits, parityOf(digits), 0].map((digit) => unused.splice(digit, 1)[0]),
    flips: [...flips, parityOf(flips)],
    twists: unpackTwists(Math.floor(position / (ORDERS * FLIPS))),
  };
}

/** What each turn makes of one of the three digits of a position, already multiplied by its place value. */
function transitions(count: number, place: number): Int32Array {
  const table = new Int32Array(count * LAYER_TURNS);
  for (let digit = 0; digit < count; digit++) {
    const pieces = piecesOf(digit * place);
    for (let turn = 0; turn < LAYER_TURNS; turn++)
      table[digit * LAYER_TURNS + turn] = (Math.floor(positionOf(turnPieces(pieces, turn)) / place) % count) * place;
  }
  return table;
}

const NEXT_FLIP = transitions(FLIPS, 1);
const NEXT_ORDER = transitions(ORDERS, FLIPS);
const NEXT_TWIST = transitions(TWISTS, ORDERS * FLIPS);

/** `turn` is a layer turn. */
export function turnPosition(position: Position, turn: Turn): Position {
  const rest = position >> 5;
  const twist = (rest / ORDERS) | 0;
  return (
    NEXT_FLIP[(position & 31) * LAYER_TURNS + turn] +
    NEXT_ORDER[(rest - twist * ORDERS) * LAYER_TURNS + turn] +
    NEXT_TWIST[twist * LAYER_TURNS + turn]
  );
}

export function neighboursOf(position: Position): Position[] {
  const neighbours: Position[] = [];
  for (let turn = 0; turn < LAYER_TURNS; turn++) neighbours.push(turnPosition(position, turn));
  return neighbours;
}

/** Breadth-first search from the solved position: the positions at each depth, up to `deepest`. */
export function positionsByDepth(deepest = Infinity): Position[][] {
  const seen = new Uint8Array(POSITIONS);
  seen[SOLVED_POSITION] = 1;
  const layers = [[SOLVED_POSITION]];
  while (layers.length <= deepest) {
    const layer: Position[] = [];
    for (const position of layers[layers.length - 1]) {
      for (const next of neighboursOf(position)) {
        if (!seen[next]) layer.push(next);
        seen[next] = 1;
      }
    }
    if (layer.length === 0) break;
    layers.push(layer);
  }
  return layers;
}
