import { PackedCrossings, ROUND } from '../kernel/packed.ts';
import type { Aim } from './aim.ts';
import type { BitSet } from './bits.ts';
import { has } from './bits.ts';
import { Matcher } from './matcher.ts';
import type { MoveList } from './move-list.ts';
import type { Workspace } from './workspace.ts';

const MAX_COMPARED = 4_096;
/** Matches here are never checked and thousands are compared, so their cells are this much finer than a lookup's. */
const FINER = 30;
const KNOWN_POINT = -1;

/** Finds pairs of moves that aim at nothing alone, but cross each other on a missing curve of the goal. */
export class Meetings {
  readonly #workspace: Workspace;
  readonly #matcher: Matcher;
  readonly #meets = new Uint8Array(MAX_COMPARED);
  readonly #crossings: PackedCrossings;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#matcher = new Matcher(3 * MAX_COMPARED, workspace.tolerance.match / FINER);
    this.#crossings = new PackedCrossings(workspace.tolerance);
  }

  /** Shares out `share` more among those of the list's moves, from `start` on, that have such a partner. */
  favour(list: MoveList, start: number, aim: Aim, missing: BitSet, share: number): void {
    const count = Math.min(MAX_COMPARED, list.size - start);
    const meets = this.#meets.fill(0, 0, count);
    for (let g = 0; g < aim.curves.length; g++) if (has(missing, g)) this.#mark(list, start, count, aim, g);
    let total = 0;
    for (let i = 0; i < count; i++) total += meets[i] * list.weights[start + i];
    for (let i = 0; i < count; i++) if (meets[i]) list.weights[start + i] *= 1 + share / total;
  }

  #mark(list: MoveList, start: number, count: number, aim: Aim, g: number): void {
    const [workspace, matcher, found, goal] = [this.#workspace, this.#matcher, this.#crossings, aim.curves[g]];
    const keyOf = (x: number, y: number): number => (goal.kind === ROUND ? x + 0.7549 * y : goal.along(x, y));
    const known = (key: number): boolean => {
      for (let entry = matcher.find(key); entry >= 0; entry = matcher.before(entry))
        if (matcher.values[entry] === KNOWN_POINT) return true;
      return false;
    };
    for (let i = 0; i < workspace.points; i++)
      if (aim.onGoal[i]) matcher.add(keyOf(workspace.x[i], workspace.y[i]), KNOWN_POINT);
    for (let i = 0; i < count; i++) {
      const curve = workspace.curveOf(list.moves[start + i], list.curve);
      for (let k = found.find(goal, curve) - 1; k >= 0; k--) {
        const key = keyOf(found.x[k], found.y[k]);
        if (Math.abs(key) > 5 || known(key)) continue;
        const partner = matcher.find(key);
        if (partner < 0) matcher.add(key, i);
        else this.#meets[i] = this.#meets[matcher.values[partner]] = 1;
      }
    }
    matcher.truncate(0);
  }
}
