import { ROUND, Shape, STRAIGHT } from '../shape.ts';
import { mirroredArms } from './candidates.ts';
import { Matcher } from './matcher.ts';
import {
  ANGLE_BISECTOR,
  BISECTOR,
  CIRCLE,
  COMPASS,
  LINE,
  MAX_POINTS,
  type Move,
  moveOf,
  PARALLEL,
  PERPENDICULAR,
  type Sketch,
} from './sketch.ts';

export const NO_MOVE = -1;

/** Finds the move that draws a wanted curve at once, from what is already there. */
export class DirectMoves {
  readonly #sketch: Sketch;
  readonly #matcher: Matcher;
  readonly #trial = new Shape();
  readonly #on = new Int32Array(MAX_POINTS);

  constructor(sketch: Sketch) {
    this.#sketch = sketch;
    this.#matcher = new Matcher(MAX_POINTS, sketch.tolerance);
  }

  /** Among the `tools` (a bit for each), one with the least E. */
  find(wanted: Shape, tools: number): Move {
    const { x, y, points, tolerance } = this.#sketch;
    let count = 0;
    for (let i = 0; i < points; i++) if (Math.abs(wanted.offset(x[i], y[i])) < tolerance) this.#on[count++] = i;
    return wanted.kind === ROUND ? this.#circle(wanted, tools, count) : this.#line(wanted, tools, count);
  }

  #draws(move: Move, wanted: Shape): boolean {
    return this.#sketch.shapeOf(move, this.#trial).equals(wanted, 8 * this.#sketch.tolerance);
  }

  #circle(wanted: Shape, tools: number, count: number): Move {
    const centre = this.#sketch.pointAt(wanted.u, wanted.v);
    if (centre < 0) return NO_MOVE;
    if (count > 0 && tools & (1 << CIRCLE)) return moveOf(CIRCLE, centre, this.#on[0]);
    if (!(tools & (1 << COMPASS))) return NO_MOVE;
    const distances = this.#sketch.distances();
    for (let entry = distances.find(wanted.w * wanted.w); entry >= 0; entry = distances.before(entry)) {
      const move = moveOf(COMPASS, distances.values[entry] & 255, distances.values[entry] >> 8, centre);
      if (this.#draws(move, wanted)) return move;
    }
    return NO_MOVE;
  }

  #line(wanted: Shape, tools: number, count: number): Move {
    for (let i = 1; i < count && tools & (1 << LINE); i++) {
      const move = moveOf(LINE, this.#on[0], this.#on[i]);
      if (this.#draws(move, wanted)) return move;
    }
    let move = count > 0 && tools & (1 << PERPENDICULAR) ? this.#fromLine(PERPENDICULAR, wanted) : NO_MOVE;
    if (move === NO_MOVE && tools & (1 << BISECTOR)) move = this.#bisector(wanted);
    if (move === NO_MOVE && count > 0 && tools & (1 << PARALLEL)) move = this.#fromLine(PARALLEL, wanted);
    for (let i = 0; i < count && move === NO_MOVE && tools & (1 << ANGLE_BISECTOR); i++)
      move = this.#angleBisector(wanted, this.#on[i]);
    return move;
  }

  #fromLine(tool: number, wanted: Shape): Move {
    const { curves, curveCount } = this.#sketch;
    for (let k = 0; k < curveCount; k++) {
      const move = moveOf(tool, k, this.#on[0]);
      if (curves[k].kind === STRAIGHT && this.#draws(move, wanted)) return move;
    }
    return NO_MOVE;
  }

  #bisector(wanted: Shape): Move {
    const { x, y, points } = this.#sketch;
    const matcher = this.#matcher;
    let move = NO_MOVE;
    for (let i = 0; i < points && move === NO_MOVE; i++) {
      const along = 0.7549 * wanted.along(x[i], y[i]);
      const offset = wanted.offset(x[i], y[i]);
      const entry = matcher.find(along - offset);
      if (entry >= 0 && this.#draws(moveOf(BISECTOR, matcher.values[entry], i), wanted))
        move = moveOf(BISECTOR, matcher.values[entry], i);
      matcher.add(along + offset, i);
    }
    matcher.truncate(0);
    return move;
  }

  #angleBisector(wanted: Shape, vertex: number): Move {
    let move = NO_MOVE;
    mirroredArms(this.#sketch, this.#matcher, vertex, -wanted.v, wanted.u, (a, b) => {
      if (move === NO_MOVE && this.#draws(moveOf(ANGLE_BISECTOR, a, vertex, b), wanted))
        move = moveOf(ANGLE_BISECTOR, a, vertex, b);
    });
    return move;
  }
}
