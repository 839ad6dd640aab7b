import { cross, ROUND } from '../shape.ts';
import type { Aim } from './aim.ts';
import { Matcher } from './matcher.ts';
import type { MoveList } from './move-list.ts';
import type { Sketch } from './sketch.ts';

const MAX_COMPARED = 4_096;
const KNOWN_POINT = -1;

/** Finds pairs of moves that aim at nothing alone, but cross each other on a missing curve of the goal. */
export class Meetings {
  readonly #sketch: Sketch;
  readonly #matcher: Matcher;
  readonly #meets = new Uint8Array(MAX_COMPARED);
  readonly #found = new Float64Array(4);

  constructor(sketch: Sketch) {
    this.#sketch = sketch;
    this.#matcher = new Matcher(3 * MAX_COMPARED, sketch.tolerance / 30);
  }

  /** Shares out `share` more among those of the list's moves, from `start` on, that have such a partner. */
  favour(list: MoveList, start: number, aim: Aim, missing: number, share: number): void {
    const count = Math.min(MAX_COMPARED, list.size - start);
    const meets = this.#meets.fill(0, 0, count);
    for (let g = 0; g < aim.curves.length; g++) if (missing & (1 << g)) this.#mark(list, start, count, aim, g);
    let total = 0;
    for (let i = 0; i < count; i++) total += meets[i] * list.weights[start + i];
    for (let i = 0; i < count; i++) if (meets[i]) list.weights[start + i] *= 1 + share / total;
  }

  #mark(list: MoveList, start: number, count: number, aim: Aim, g: number): void {
    const [sketch, matcher, found, goal] = [this.#sketch, this.#matcher, this.#found, aim.curves[g]];
    const keyOf = (x: number, y: number): number => (goal.kind === ROUND ? x + 0.7549 * y : goal.along(x, y));
    const known = (key: number): boolean => {
      for (let entry = matcher.find(key); entry >= 0; entry = matcher.before(entry))
        if (matcher.values[entry] === KNOWN_POINT) return true;
      return false;
    };
    for (let i = 0; i < sketch.points; i++)
      if (aim.onGoal[i]) matcher.add(keyOf(sketch.x[i], sketch.y[i]), KNOWN_POINT);
    for (let i = 0; i < count; i++) {
      const shape = sketch.shapeOf(list.moves[start + i], list.shape);
      for (let k = 2 * cross(goal, shape, sketch.tolerance, found) - 2; k >= 0; k -= 2) {
        const key = keyOf(found[k], found[k + 1]);
        if (Math.abs(key) > 5 || known(key)) continue;
        const partner = matcher.find(key);
        if (partner < 0) matcher.add(key, i);
        else this.#meets[i] = this.#meets[matcher.values[partner]] = 1;
      }
    }
    matcher.truncate(0);
  }
}
