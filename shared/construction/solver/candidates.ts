import { STRAIGHT } from '../kernel/packed.ts';
import type { BitSet, PackedMove } from './bits.ts';
import {
  ANGLE_BISECTOR,
  argumentOf,
  BISECTOR,
  CIRCLE,
  COMPASS,
  EMPTY,
  firstOf,
  has,
  LINE,
  moveOf,
  overlap,
  PARALLEL,
  PERPENDICULAR,
  secondOf,
  setOf,
  toolOf,
} from './bits.ts';
import { Matcher } from './matcher.ts';
import type { MoveList } from './move-list.ts';
import { FREE, GIVEN, MAX_CURVES, MAX_POINTS, type Workspace } from './workspace.ts';

/** The weight of a point that is given, free, on the goal or already used. */
const PROMINENT = 3;
/** Each takes a sweep over all points for every wish. */
const MOST_VERTICES = 12;
/** Among the slopes seen from a wish, that of a line which is there already. */
const DRAWN = MAX_POINTS;
/** An arm that lies this near to a bisector has no side. */
const ON_THE_AXIS = 1e-5;
const STRAIGHT_TOOLS = setOf(LINE, PERPENDICULAR, PARALLEL);

/** The same for a direction and its opposite. */
const slopeKey = (dx: number, dy: number): number => (dx < 0 ? -dy : dy) / (Math.abs(dx) + Math.abs(dy));

/** Offers the moves of one position to a list, each weighted by how natural its arguments are. */
export class Candidates {
  /** How many points serve as the vertex of an angle in lookups. */
  vertices = 0;
  readonly #vertices = new Int32Array(MOST_VERTICES);
  readonly #workspace: Workspace;
  readonly #list: MoveList;
  readonly #matcher: Matcher;
  readonly #weights = new Float64Array(MAX_POINTS);
  #tools: BitSet = EMPTY;
  /** Every move must use the points from this one on: free points that were put down for it. */
  #required = MAX_POINTS;

  constructor(workspace: Workspace, list: MoveList) {
    this.#workspace = workspace;
    this.#list = list;
    this.#matcher = new Matcher(MAX_POINTS + 3 * MAX_CURVES, workspace.tolerance.match);
  }

  /** `onGoal` marks the points that lie on some part of the goal. */
  beginPosition(tools: BitSet, required: number, onGoal: Uint8Array): void {
    const { points, startPoints, second, uses, x, y, curveCount } = this.#workspace;
    this.#tools = tools;
    this.#required = required;
    this.vertices = 0;
    for (let i = 0; i < points; i++) {
      const isKey = second[i] === GIVEN || second[i] === FREE || uses[i] > 0 || onGoal[i] > 0;
      if ((isKey || i < startPoints) && this.vertices < MOST_VERTICES) this.#vertices[this.vertices++] = i;
      this.#weights[i] = isKey
        ? PROMINENT
        : (second[i] === curveCount - 1 ? 1.6 : 1) * (x[i] * x[i] + y[i] * y[i] > 9 ? 0.5 : 1);
    }
    this.#list.beginPosition();
  }

  allows(tool: number): boolean {
    return has(this.#tools, tool);
  }

  /** Every move of the tools with two arguments. */
  offerPairs(): void {
    const { points, curves, curveCount } = this.#workspace;
    const list = this.#list;
    for (let i = 0; i < points; i++) {
      for (let j = 0; j < i; j++) {
        const weight = this.#weightOf(i, j, -1);
        if (weight === 0) continue;
        if (this.allows(LINE)) list.offer(moveOf(LINE, j, i), weight);
        if (this.allows(BISECTOR)) list.offer(moveOf(BISECTOR, j, i), weight);
        if (this.allows(CIRCLE)) {
          list.offer(moveOf(CIRCLE, i, j), weight);
          list.offer(moveOf(CIRCLE, j, i), weight);
        }
      }
      const weight = this.#weightOf(i, -1, -1);
      for (let k = 0; k < curveCount && weight > 0; k++) {
        if (curves[k].kind !== STRAIGHT) continue;
        if (this.allows(PERPENDICULAR)) list.offer(moveOf(PERPENDICULAR, k, i), 2 * weight);
        if (this.allows(PARALLEL)) list.offer(moveOf(PARALLEL, k, i), 1.5 * weight);
      }
    }
  }

  /** Every move of the tools with three arguments. */
  offerTriples(): void {
    const { points } = this.#workspace;
    for (let i = 0; i < points; i++) {
      for (let j = 0; j < i; j++) {
        for (let k = 0; k < points; k++) {
          const weight = k === i || k === j ? 0 : this.#weightOf(i, j, k);
          if (weight === 0) continue;
          if (this.allows(ANGLE_BISECTOR)) this.#list.offer(moveOf(ANGLE_BISECTOR, j, k, i), weight);
          if (this.allows(COMPASS)) this.#list.offer(moveOf(COMPASS, j, i, k), weight);
        }
      }
    }
  }

  /** The moves whose curve passes through a point that is not yet marked, found by lookup. */
  offerThrough(x: number, y: number, weight: number): void {
    if (overlap(this.#tools, STRAIGHT_TOOLS)) this.#linesThrough(x, y, weight);
    if (this.allows(CIRCLE) || this.allows(COMPASS)) this.#circlesThrough(x, y, weight);
    if (this.allows(BISECTOR)) this.#bisectorsThrough(x, y, weight);
    if (!this.allows(ANGLE_BISECTOR)) return;
    for (let i = 0; i < this.vertices; i++) this.#angleBisectorsThrough(this.#vertices[i], x, y, weight);
  }

  /** The lines that run along or across the unit vector (u, v). */
  offerSquareTo(u: number, v: number, weight: number): void {
    const workspace = this.#workspace;
    const matcher = this.#matcher;
    const hit = (move: PackedMove, own: number): void => {
      if (own > 0 && this.allows(toolOf(move))) this.#list.offerSquareTo(move, u, v, weight * own);
    };
    for (let turn = 0; turn < 2; turn++) {
      for (let i = 0; i < workspace.points; i++) {
        const key = turn ? u * workspace.x[i] + v * workspace.y[i] : u * workspace.y[i] - v * workspace.x[i];
        const entry = matcher.before(matcher.add(key, i));
        if (entry < 0) continue;
        const other = matcher.values[entry];
        hit(moveOf(LINE, other, i), this.#weightOf(other, i, -1));
        hit(moveOf(BISECTOR, other, i), this.#weightOf(other, i, -1));
      }
      matcher.truncate(0);
      for (let i = 0; i < this.vertices && this.allows(ANGLE_BISECTOR); i++) {
        const vertex = this.#vertices[i];
        mirroredArms(workspace, matcher, vertex, turn ? -v : u, turn ? u : v, (a, b) =>
          hit(moveOf(ANGLE_BISECTOR, a, vertex, b), this.#weightOf(a, b, vertex)),
        );
      }
    }
  }

  /** The weight of a move on up to three different points, or 0 if it leaves out a required one. */
  #weightOf(a: number, b: number, c: number): number {
    const required = this.#required;
    if (Number(a >= required) + Number(b >= required) + Number(c >= required) < this.#workspace.points - required)
      return 0;
    const weights = this.#weights;
    return weights[a] * (b < 0 ? 1 : weights[b]) * (c < 0 ? 1 : weights[c] / PROMINENT);
  }

  #hit(move: PackedMove, x: number, y: number, weight: number): void {
    if (weight > 0) this.#list.offerThrough(move, x, y, weight);
  }

  #linesThrough(x: number, y: number, weight: number): void {
    const { x: xs, y: ys, points, curves, curveCount, tolerance } = this.#workspace;
    const matcher = this.#matcher;
    // Entries for curves are negative: the complement of the move that lacks only its point.
    for (let k = 0; k < curveCount; k++) {
      const { kind, u, v } = curves[k];
      if (kind !== STRAIGHT) continue;
      if (this.allows(PERPENDICULAR)) matcher.add(slopeKey(u, v), ~moveOf(PERPENDICULAR, k, 0));
      if (this.allows(PARALLEL)) matcher.add(slopeKey(-v, u), ~moveOf(PARALLEL, k, 0));
    }
    // Most wishes lie on a drawn curve, whose many points would only give that curve again.
    for (let k = 0; k < curveCount; k++) {
      const curve = curves[k];
      if (curve.kind === STRAIGHT && curve.isWhole && Math.abs(curve.offset(x, y)) < tolerance.coincide)
        matcher.add(slopeKey(-curve.v, curve.u), DRAWN);
    }
    for (let i = 0; i < points; i++) {
      const key = slopeKey(xs[i] - x, ys[i] - y);
      const latest = matcher.find(key);
      if (latest >= 0 && matcher.values[latest] === DRAWN) continue;
      for (let entry = latest; entry >= 0; entry = matcher.before(entry)) {
        const other = matcher.values[entry];
        if (other < 0)
          this.#hit(moveOf(toolOf(~other), argumentOf(~other, 0), i), x, y, 2 * weight * this.#weightOf(i, -1, -1));
        else if (this.allows(LINE)) this.#hit(moveOf(LINE, other, i), x, y, weight * this.#weightOf(other, i, -1));
      }
      matcher.add(key, i);
    }
    matcher.truncate(0);
  }

  #circlesThrough(x: number, y: number, weight: number): void {
    const { x: xs, y: ys, points, curves, curveCount, tolerance } = this.#workspace;
    const distances = this.#workspace.distances();
    const carries = this.allows(COMPASS);
    for (let centre = 0; centre < points; centre++) {
      const squared = (xs[centre] - x) * (xs[centre] - x) + (ys[centre] - y) * (ys[centre] - y);
      let entry = distances.find(squared);
      for (let k = 0; k < curveCount && entry >= 0; k++) {
        const { kind, u, v, w } = curves[k];
        if (
          u === xs[centre] &&
          v === ys[centre] &&
          kind !== STRAIGHT &&
          Math.abs(w * w - squared) < w * tolerance.coincide
        )
          entry = -1;
      }
      let carried = carries ? 0 : 2;
      for (; entry >= 0; entry = distances.before(entry)) {
        const a = firstOf(distances.values[entry]);
        const b = secondOf(distances.values[entry]);
        if (a !== centre && b !== centre) {
          if (carried++ < 2)
            this.#hit(moveOf(COMPASS, b, a, centre), x, y, (weight * this.#weightOf(a, b, centre)) / 2);
        } else if (this.allows(CIRCLE))
          this.#hit(moveOf(CIRCLE, centre, a + b - centre), x, y, weight * this.#weightOf(a, b, -1));
      }
    }
  }

  #bisectorsThrough(x: number, y: number, weight: number): void {
    const workspace = this.#workspace;
    const matcher = this.#matcher;
    for (let i = 0; i < workspace.points; i++) {
      const added = matcher.add(
        (workspace.x[i] - x) * (workspace.x[i] - x) + (workspace.y[i] - y) * (workspace.y[i] - y),
        i,
      );
      for (let entry = matcher.before(added); entry >= 0; entry = matcher.before(entry)) {
        this.#hit(
          moveOf(BISECTOR, matcher.values[entry], i),
          x,
          y,
          weight * this.#weightOf(matcher.values[entry], i, -1),
        );
      }
    }
    matcher.truncate(0);
  }

  #angleBisectorsThrough(vertex: number, x: number, y: number, weight: number): void {
    const workspace = this.#workspace;
    mirroredArms(workspace, this.#matcher, vertex, x - workspace.x[vertex], y - workspace.y[vertex], (a, b) => {
      this.#hit(moveOf(ANGLE_BISECTOR, a, vertex, b), x, y, (weight * this.#weightOf(a, b, vertex)) / 4);
    });
  }
}

/** Finds pairs of points that, seen from `vertex`, lie at the same angle on either side of the direction (dx, dy). */
export function mirroredArms(
  workspace: Workspace,
  matcher: Matcher,
  vertex: number,
  dx: number,
  dy: number,
  found: (a: number, b: number) => void,
): void {
  for (let i = 0; i < workspace.points; i++) {
    const armX = workspace.x[i] - workspace.x[vertex];
    const armY = workspace.y[i] - workspace.y[vertex];
    const along = armX * dx + armY * dy;
    const across = armY * dx - armX * dy;
    if (Math.abs(across) < ON_THE_AXIS) continue;
    const key = (2 + along / (Math.abs(along) + Math.abs(across))) * Math.sign(across);
    const entry = matcher.find(-key);
    if (entry >= 0) found(matcher.values[entry], i);
    matcher.add(key, i);
  }
  matcher.truncate(0);
}
