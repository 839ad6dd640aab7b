// What a network sees and says. models/pyraminx/network.py has the same sizes.
import type { Tensor } from '../../numeric/network.ts';
import { POSITIONS, type Position, piecesOf, TWISTS } from '../position.ts';
import { LAYER_TURNS } from '../turns.ts';

/** One-hot: 12 ways to fill each of 6 edge slots, then 3 twists for each of 4 centres. */
export const INPUTS = 84;
/** The value, then a logit for each layer turn. */
export const OUTPUTS = 1 + LAYER_TURNS;

const EDGE_INPUTS = 72;
const EDGE_POSITIONS = POSITIONS / TWISTS;

// Unpacking a position costs more than the network does, so each half of it is unpacked once.
const edgeInputs: number[][] = new Array(EDGE_POSITIONS);
const twistInputs: number[][] = new Array(TWISTS);

/** The ten inputs that are 1. */
export function hotInputs(position: Position): number[] {
  const [edgePart, twistPart] = [position % EDGE_POSITIONS, Math.floor(position / EDGE_POSITIONS)];
  if (!edgeInputs[edgePart] || !twistInputs[twistPart]) {
    const { edges, flips, twists } = piecesOf(position);
    edgeInputs[edgePart] = edges.map((piece, slot) => 12 * slot + 2 * piece + flips[slot]);
    twistInputs[twistPart] = twists.map((twist, corner) => EDGE_INPUTS + 3 * corner + twist);
  }
  return edgeInputs[edgePart].concat(twistInputs[twistPart]);
}

export function encode(positions: readonly Position[]): Tensor {
  const data = new Float32Array(positions.length * INPUTS);
  for (const [row, position] of positions.entries())
    for (const input of hotInputs(position)) data[row * INPUTS + input] = 1;
  return { data, dims: [positions.length, INPUTS] };
}

/** The paper's reward is 1 for the turn that solves and -1 for any other; this is its sum along a shortest way. */
export const valueAtDepth = (depth: number): number => (depth === 0 ? 0 : 2 - depth);
