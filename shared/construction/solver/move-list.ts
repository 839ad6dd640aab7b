import { PackedCurve } from '../kernel/packed.ts';
import type { PackedMove } from './bits.ts';
import { toolOf } from './bits.ts';
import type { Workspace } from './workspace.ts';

const CAPACITY = 1 << 17;
const SLOTS = 1 << 15;
/** More moves than this in one position are beyond any budget. */
export const MAX_MOVES = SLOTS / 2;

/**
 * The moves of every position on the search path, as a stack. Within a position, moves that draw the same curve
 * are merged: the cheapest stays, and their weights add up, since a curve with many derivations is a natural one.
 */
export class MoveList {
  readonly moves = new Int32Array(CAPACITY);
  readonly weights = new Float32Array(CAPACITY);
  size = 0;
  /** How many moves were offered, in all. */
  offered = 0;
  /** The curve of the move last offered. */
  readonly curve = new PackedCurve();
  readonly #signatures = new Float64Array(MAX_MOVES);
  readonly #slots = new Int32Array(SLOTS);
  readonly #stamps = new Int32Array(SLOTS);
  readonly #workspace: Workspace;
  readonly #costs: readonly number[];
  #stamp = 0;
  #start = 0;
  #groupStart = 0;

  constructor(workspace: Workspace, costs: readonly number[]) {
    this.#workspace = workspace;
    this.#costs = costs;
  }

  beginPosition(): void {
    this.#stamp++;
    this.#start = this.size;
    this.#groupStart = this.size;
  }

  offer(move: PackedMove, weight: number): void {
    this.#workspace.curveOf(move, this.curve);
    this.#keep(move, weight);
  }

  /** Offers a move that a lookup found, if it really passes through the point. */
  offerThrough(move: PackedMove, x: number, y: number, weight: number): void {
    if (Math.abs(this.#workspace.curveOf(move, this.curve).offset(x, y)) < this.#workspace.tolerance.match)
      this.#keep(move, weight);
  }

  /** Offers a move that a lookup found, if its line really runs along or across the unit vector (u, v). */
  offerSquareTo(move: PackedMove, u: number, v: number, weight: number): void {
    const line = this.#workspace.curveOf(move, this.curve);
    if (Math.abs((line.u * u + line.v * v) * (line.u * v - line.v * u)) < this.#workspace.tolerance.match)
      this.#keep(move, weight);
  }

  /** Scales the moves offered since the last group so that their weights add up to `share`. */
  closeGroup(share: number): void {
    let total = 0;
    for (let i = this.#groupStart; i < this.size; i++) total += this.weights[i];
    for (let i = this.#groupStart; i < this.size; i++) this.weights[i] *= share / total;
    this.#groupStart = this.size;
  }

  #keep(move: PackedMove, weight: number): void {
    this.offered++;
    const signature = this.curve.signature();
    let slot = (signature * 131_072) & (SLOTS - 1);
    for (; this.#stamps[slot] === this.#stamp; slot = (slot + 1) & (SLOTS - 1)) {
      const entry = this.#slots[slot];
      if (Math.abs(this.#signatures[entry - this.#start] - signature) > this.#workspace.tolerance.coincide) continue;
      if (entry >= this.#groupStart) this.weights[entry] += weight;
      if (this.#costs[toolOf(move)] < this.#costs[toolOf(this.moves[entry])]) this.moves[entry] = move;
      return;
    }
    if (this.size === CAPACITY || this.size - this.#start === MAX_MOVES || this.#workspace.has(this.curve)) return;
    this.#stamps[slot] = this.#stamp;
    this.#slots[slot] = this.size;
    this.#signatures[this.size - this.#start] = signature;
    this.moves[this.size] = move;
    this.weights[this.size++] = weight;
  }
}
