import { distance, type Point } from '../../plane/point.ts';
import { footOn, intersections, meets } from '../geometry.ts';
import { type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../objects.ts';
import { cross, ROUND, Shape, STRAIGHT } from '../shape.ts';
import { MAX_POINTS, type Sketch } from './sketch.ts';

const MAX_WISHES = 160;

/** Points that are not marked yet and would help if they were. */
export class Wishes {
  readonly x = new Float64Array(MAX_WISHES);
  readonly y = new Float64Array(MAX_WISHES);
  readonly weights = new Float64Array(MAX_WISHES);
  size = 0;

  add(sketch: Sketch, x: number, y: number, weight: number): void {
    if (this.size === MAX_WISHES || x * x + y * y > 49) return;
    for (let i = 0; i < this.size; i++) {
      if (Math.abs(this.x[i] - x) + Math.abs(this.y[i] - y) > 1e-5) continue;
      this.weights[i] += weight;
      return;
    }
    if (sketch.pointAt(x, y, 1e-5) >= 0) return;
    this.x[this.size] = x;
    this.y[this.size] = y;
    this.weights[this.size++] = weight;
  }
}

const MAX_STEPPING_STONES = 12;

/** Where the given lines are met by the perpendiculars from a key point, and by its lines to the given points. */
function steppingStonesTo(key: Point, given: readonly GeoObject[], tolerance: number): Point[] {
  const lines = given.filter(isStraight);
  const others = given
    .filter(isPoint)
    .map(placeOf)
    .filter((point) => distance(point, key) > 1e-3);
  const cuts = others.flatMap((a) =>
    lines.flatMap((line) => intersections({ type: 'line', a, b: key }, line, tolerance)),
  );
  return [...lines.map((line) => footOn(line, key)), ...cuts].filter((stone) =>
    [key, ...others].every((point) => distance(point, stone) > 1e-3),
  );
}

/** One goal, and what a sketch still lacks of it. Sets of its curves are bit masks. */
export class Aim {
  /** The distinct curves that the givens do not already supply. */
  readonly curves: readonly Shape[];
  readonly points: readonly Point[];
  readonly onGoal = new Uint8Array(MAX_POINTS);
  readonly #steppingStones: readonly Point[];
  readonly #pointsOn: Int32Array;
  readonly #found = new Float64Array(4);

  constructor(goal: readonly GeoObject[], given: readonly GeoObject[], tolerance: number) {
    const open = goal.filter((part) => !given.some((object) => meets(object, part, tolerance)));
    const shapes = open.filter(isCurve).map(Shape.of);
    this.curves = shapes.filter((shape, i) => shapes.findIndex((other) => other.equals(shape, tolerance)) === i);
    this.points = open.filter(isPoint).map(placeOf);
    this.#steppingStones = this.points
      .flatMap((key) => steppingStonesTo(key, given, tolerance))
      .slice(0, MAX_STEPPING_STONES);
    this.#pointsOn = new Int32Array(this.curves.length);
  }

  get allCurves(): number {
    return (1 << this.curves.length) - 1;
  }

  hasPoints(sketch: Sketch): boolean {
    for (const point of this.points) if (sketch.pointAt(point[0], point[1]) < 0) return false;
    return true;
  }

  /** The most curves, other than the missing ones, that a goal point or a missing circle's centre still needs. */
  helpersNeeded(sketch: Sketch, missing: number): number {
    let most = 0;
    for (const point of this.points) most = Math.max(most, this.#curvesShort(sketch, missing, point[0], point[1]));
    for (let g = 0; g < this.curves.length; g++) {
      const { kind, u, v } = this.curves[g];
      if (missing & (1 << g) && kind === ROUND) most = Math.max(most, this.#curvesShort(sketch, missing, u, v));
    }
    return most;
  }

  markPointsOnGoal({ x, y, points, tolerance }: Sketch): void {
    this.onGoal.fill(0, 0, points);
    for (let g = 0; g < this.curves.length; g++) {
      this.#pointsOn[g] = 0;
      for (let i = 0; i < points; i++) {
        if (Math.abs(this.curves[g].offset(x[i], y[i])) >= tolerance) continue;
        this.onGoal[i] = 1;
        this.#pointsOn[g]++;
      }
    }
  }

  /** Goal points and the centres of missing circles. */
  wishForKeyPoints(sketch: Sketch, missing: number, wishes: Wishes): void {
    for (const point of this.points) wishes.add(sketch, point[0], point[1], 8);
    for (let g = 0; g < this.curves.length; g++) {
      if (missing & (1 << g) && this.curves[g].kind === ROUND)
        wishes.add(sketch, this.curves[g].u, this.curves[g].v, 8);
    }
  }

  wishForSteppingStones(sketch: Sketch, wishes: Wishes): void {
    for (const stone of this.#steppingStones) wishes.add(sketch, stone[0], stone[1], 1.5);
  }

  /** Where a missing curve will cross one that is there: one more curve through such a place marks a point of it. */
  wishForCrossings(sketch: Sketch, missing: number, wishes: Wishes): void {
    const found = this.#found;
    for (let g = 0; g < this.curves.length; g++) {
      if (!(missing & (1 << g))) continue;
      const goal = this.curves[g];
      const known = this.#pointsOn[g];
      const weight = goal.kind === STRAIGHT ? (known > 0 ? 4 : 2) : known > 0 ? 0.5 : 3;
      for (let k = 0; k < sketch.curveCount; k++) {
        const curve = sketch.curves[k];
        for (let i = 2 * cross(goal, curve, sketch.tolerance, found) - 2; i >= 0; i -= 2) {
          if (curve.holds(found[i], found[i + 1], sketch.tolerance)) wishes.add(sketch, found[i], found[i + 1], weight);
        }
      }
    }
  }

  /** Mirror images of the first `count` points in the missing lines, which would make those lines bisectors. */
  wishForMirrors(sketch: Sketch, missing: number, count: number, wishes: Wishes): void {
    for (let g = 0; g < this.curves.length; g++) {
      const goal = this.curves[g];
      if (!(missing & (1 << g)) || goal.kind === ROUND) continue;
      for (let i = 0; i < count; i++) {
        const twice = 2 * goal.offset(sketch.x[i], sketch.y[i]);
        wishes.add(sketch, sketch.x[i] - twice * goal.u, sketch.y[i] - twice * goal.v, 0.7);
      }
    }
  }

  #curvesShort(sketch: Sketch, missing: number, x: number, y: number): number {
    const { tolerance } = sketch;
    if (sketch.pointAt(x, y) >= 0) return 0;
    let through = 0;
    for (let k = 0; k < sketch.curveCount; k++) {
      if (Math.abs(sketch.curves[k].offset(x, y)) < tolerance && sketch.curves[k].holds(x, y, tolerance)) through++;
    }
    for (let g = 0; g < this.curves.length; g++)
      if (missing & (1 << g) && Math.abs(this.curves[g].offset(x, y)) < tolerance) through++;
    return Math.max(0, 2 - through);
  }
}
