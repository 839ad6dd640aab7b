import { type GeoObject, isCurve, isPoint } from '../objects.ts';
import { cross, type Shape, Stroke } from '../shape.ts';
import { Matcher } from './matcher.ts';

// Tools by their place in DRAWING_TOOLS.
export const LINE = 0;
export const CIRCLE = 1;
export const BISECTOR = 2;
export const ANGLE_BISECTOR = 3;
export const PERPENDICULAR = 4;
export const PARALLEL = 5;
export const COMPASS = 6;

export const MAX_POINTS = 200;
export const MAX_CURVES = 96;
/** Crossings further out than this are of no use on a page. */
const FARTHEST = 7;
/** Points nearer than this would make ill-conditioned curves. */
const NEAREST = 2e-3;

/** A tool and up to three arguments in one integer. The line of `perpendicular` and `parallel` is a curve's number. */
export type Move = number;
export const moveOf = (tool: number, a: number, b: number, c = 0): Move => (tool << 24) | (a << 16) | (b << 8) | c;
export const toolOf = (move: Move): number => move >> 24;
export const argumentOf = (move: Move, index: number): number => (move >> (16 - 8 * index)) & 255;

/** In place of a curve's number, where a point or curve comes from. */
export const GIVEN = -1;
export const FREE = -2;

export class DrawnCurve extends Stroke {
  move: Move = GIVEN;
  pointsBefore = 0;
}

/** Says where points may lie. */
export type Admits = (x: number, y: number) => boolean;

/** A construction in progress, with every crossing marked. It grows and shrinks as a stack, and allocates nothing. */
export class Sketch {
  readonly tolerance: number;
  readonly x = new Float64Array(MAX_POINTS);
  readonly y = new Float64Array(MAX_POINTS);
  /** The curves that a point is a crossing of; or the curve it was put on, if any, and FREE; or GIVEN twice. */
  readonly first = new Int32Array(MAX_POINTS);
  readonly second = new Int32Array(MAX_POINTS);
  /** How often each point has been an argument. */
  readonly uses = new Int32Array(MAX_POINTS);
  readonly curves = Array.from({ length: MAX_CURVES }, () => new DrawnCurve());
  points = 0;
  curveCount = 0;
  readonly #distances: Matcher;
  readonly #admits: Admits | undefined;
  #measured = 0;
  readonly #found = new Float64Array(4);

  constructor(given: readonly GeoObject[], tolerance: number, admits?: Admits) {
    this.#admits = admits;
    this.tolerance = tolerance;
    this.#distances = new Matcher((MAX_POINTS * MAX_POINTS) / 2, tolerance);
    for (const { x, y } of given.filter(isPoint)) this.addPoint(x, y, GIVEN, GIVEN);
    for (const curve of given.filter(isCurve)) this.#markCrossings(this.curves[this.curveCount].follow(curve));
  }

  /** The number of the point at this place, or -1. */
  pointAt(x: number, y: number, within = this.tolerance): number {
    for (let i = 0; i < this.points; i++)
      if (Math.abs(this.x[i] - x) < within && Math.abs(this.y[i] - y) < within) return i;
    return -1;
  }

  addPoint(x: number, y: number, first: number, second: number): boolean {
    const within = second === GIVEN ? this.tolerance : NEAREST;
    if (this.points === MAX_POINTS || x * x + y * y > FARTHEST * FARTHEST || this.pointAt(x, y, within) >= 0)
      return false;
    if (this.#admits && !this.#admits(x, y)) return false;
    const point = this.points++;
    this.x[point] = x;
    this.y[point] = y;
    this.first[point] = first;
    this.second[point] = second;
    return true;
  }

  keepPoints(count: number): void {
    this.points = count;
    if (this.#measured <= count) return;
    this.#measured = count;
    this.#distances.truncate((count * (count - 1)) / 2);
  }

  /** Every pair of points by its squared distance. An entry's value is 256 times one point plus the other. */
  distances(): Matcher {
    const { x, y } = this;
    for (let i = this.#measured; i < this.points; i++) {
      for (let j = 0; j < i; j++)
        this.#distances.add((x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]), (i << 8) | j);
    }
    this.#measured = this.points;
    return this.#distances;
  }

  has(shape: Shape): boolean {
    for (let i = 0; i < this.curveCount; i++)
      if (this.curves[i].equals(shape, this.tolerance) && this.curves[i].isWhole) return true;
    return false;
  }

  /** Works out what a move draws. */
  shapeOf(move: Move, out: Shape): Shape {
    const { x, y } = this;
    const tool = toolOf(move);
    const a = argumentOf(move, 0);
    const b = argumentOf(move, 1);
    if (tool === PERPENDICULAR) return out.line(x[b], y[b], -this.curves[a].v, this.curves[a].u);
    if (tool === PARALLEL) return out.line(x[b], y[b], this.curves[a].u, this.curves[a].v);
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    if (tool === LINE) return out.line(x[a], y[a], -dy, dx);
    if (tool === BISECTOR) return out.line((x[a] + x[b]) / 2, (y[a] + y[b]) / 2, dx, dy);
    const length = Math.sqrt(dx * dx + dy * dy);
    if (tool === CIRCLE) return out.circle(x[a], y[a], length);
    const c = argumentOf(move, 2);
    if (tool === COMPASS) return out.circle(x[c], y[c], length);
    const stretch = length / Math.sqrt((x[c] - x[b]) * (x[c] - x[b]) + (y[c] - y[b]) * (y[c] - y[b]));
    const ex = (x[c] - x[b]) * stretch;
    const ey = (y[c] - y[b]) * stretch;
    return dx * ex + dy * ey > 0 ? out.line(x[b], y[b], -dy - ey, dx + ex) : out.line(x[b], y[b], dx - ex, dy - ey);
  }

  draw(move: Move): DrawnCurve {
    const curve = this.curves[this.curveCount];
    this.shapeOf(move, curve);
    curve.move = move;
    this.#countUses(move, 1);
    this.#markCrossings(curve);
    return curve;
  }

  erase(): void {
    const curve = this.curves[--this.curveCount];
    this.#countUses(curve.move, -1);
    this.keepPoints(curve.pointsBefore);
  }

  #countUses(move: Move, change: number): void {
    const tool = toolOf(move);
    if (tool !== PERPENDICULAR && tool !== PARALLEL) this.uses[argumentOf(move, 0)] += change;
    this.uses[argumentOf(move, 1)] += change;
    if (tool === ANGLE_BISECTOR || tool === COMPASS) this.uses[argumentOf(move, 2)] += change;
  }

  #markCrossings(curve: DrawnCurve): void {
    const { tolerance } = this;
    const found = this.#found;
    const index = this.curveCount++;
    curve.pointsBefore = this.points;
    for (let i = 0; i < index; i++) {
      const other = this.curves[i];
      for (let k = 2 * cross(curve, other, tolerance, found) - 2; k >= 0; k -= 2) {
        const x = found[k];
        const y = found[k + 1];
        if (other.holds(x, y, tolerance) && curve.holds(x, y, tolerance)) this.addPoint(x, y, i, index);
      }
    }
  }
}
