import { POSITIONS, type Position, positionsByDepth, SOLVED_POSITION, turnPosition } from './position.ts';
import { LAYER_TURNS, type Turn } from './turns.ts';

/** The depth of every position modulo 3, in two bits. A turn changes depth by one at most, so that shows the way. */
export type DepthTable = Uint8Array;

export const TABLE_BYTES = POSITIONS / 4;
/** No position needs more layer turns. */
export const MAX_DEPTH = 11;

export function buildTable(): DepthTable {
  const table = new Uint8Array(TABLE_BYTES);
  for (const [depth, layer] of positionsByDepth().entries())
    for (const position of layer) table[position >> 2] |= (depth % 3) << (2 * (position & 3));
  return table;
}

const residueOf = (table: DepthTable, position: Position): number => (table[position >> 2] >> (2 * (position & 3))) & 3;

export function bringsCloser(table: DepthTable, position: Position, turn: Turn): boolean {
  return residueOf(table, turnPosition(position, turn)) === (residueOf(table, position) + 2) % 3;
}

export function shortestTurns(table: DepthTable, start: Position): Turn[] {
  const turns: Turn[] = [];
  for (let position = start; position !== SOLVED_POSITION; ) {
    let turn = 0;
    while (turn < LAYER_TURNS && !bringsCloser(table, position, turn)) turn++;
    if (turn === LAYER_TURNS || turns.length === MAX_DEPTH) throw new Error('The table of depths is damaged.');
    turns.push(turn);
    position = turnPosition(position, turn);
  }
  return turns;
}

export const depthOf = (table: DepthTable, position: Position): number => shortestTurns(table, position).length;
