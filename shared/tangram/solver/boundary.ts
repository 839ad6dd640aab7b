import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { add, between, distance, distanceToSegment, type Point } from '../../plane/point.ts';
import { type Ring, type Segment, side, sidesOf } from '../../plane/polygon.ts';

/** Gives points closer than `tolerance` one identity, so that later steps can compare them with `===`. */
class PointPool {
  readonly points: Point[] = [];
  readonly #tolerance: number;

  constructor(tolerance: number) {
    this.#tolerance = tolerance;
  }

  intern(point: Point): Point {
    const tolerance = this.#tolerance;
    for (const known of this.points) {
      if (Math.abs(known[0] - point[0]) <= tolerance && Math.abs(known[1] - point[1]) <= tolerance) return known;
    }
    this.points.push(point);
    return point;
  }
}

function crossing([a, b]: Segment, [c, d]: Segment, tolerance: number): Point | undefined {
  const [sideC, sideD] = [side(a, b, c), side(a, b, d)];
  if (sideC * sideD >= 0) return undefined;
  const [sideA, sideB] = [side(c, d, a), side(c, d, b)];
  const onlyTouches =
    Math.min(Math.abs(sideC), Math.abs(sideD)) <= tolerance * distance(a, b) ||
    Math.min(Math.abs(sideA), Math.abs(sideB)) <= tolerance * distance(c, d);
  return sideA * sideB >= 0 || onlyTouches ? undefined : between(c, d, sideC / (sideC - sideD));
}

function tooTangled(): InputError {
  return new InputError(`The outline meets itself more than ${LIMITS.outlineCrossings} times.`, 'too-large');
}

function addCrossings(sides: readonly Segment[], pool: PointPool, tolerance: number): void {
  let count = 0;
  for (let i = 0; i < sides.length; i++) {
    for (let j = 0; j < i; j++) {
      const point = crossing(sides[i], sides[j], tolerance);
      if (point && ++count > LIMITS.outlineCrossings) throw tooTangled();
      if (point) pool.intern(point);
    }
  }
}

/** Cuts the sides at every point on them. With `cancels`, a stretch that is drawn twice is not drawn at all. */
function stretchesOf(
  sides: readonly Segment[],
  points: readonly Point[],
  tolerance: number,
  cancels: boolean,
): Segment[] {
  const numbers = new Map(points.map((point, i) => [point, i]));
  const kept = new Map<number, Segment>();
  let cuts = 0;
  for (const [from, to] of sides) {
    const band = tolerance * distance(from, to);
    const stops = points.filter(
      (p) => Math.abs(side(from, to, p)) <= band && distanceToSegment(p, from, to) <= tolerance,
    );
    cuts += stops.length - 2;
    if (cuts > 2 * LIMITS.outlineCrossings) throw tooTangled();
    stops.sort((p, q) => distance(from, p) - distance(from, q));
    for (let i = 1; i < stops.length; i++) {
      const [m, n] = [numbers.get(stops[i - 1]) ?? 0, numbers.get(stops[i]) ?? 0];
      const key = Math.min(m, n) * points.length + Math.max(m, n);
      if (!(cancels && kept.delete(key))) kept.set(key, [stops[i - 1], stops[i]]);
    }
  }
  return [...kept.values()];
}

/** Casts a ray from the middle of `stretch`, along the axis that it crosses more squarely. */
function withFillOnPositiveSide(stretch: Segment, all: readonly Segment[]): Segment {
  const [from, to] = stretch;
  const middle = between(from, to, 0.5);
  const ray = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]) ? 0 : 1;
  const across = 1 - ray;
  let filledAhead = false;
  for (const other of all) {
    const p = other[0];
    const q = other[1];
    if (other === stretch || p[across] > middle[across] === q[across] > middle[across]) continue;
    const hit = p[ray] + ((middle[across] - p[across]) * (q[ray] - p[ray])) / (q[across] - p[across]);
    if (hit > middle[ray]) filledAhead = !filledAhead;
  }
  const aheadIsPositive = ray === 0 ? to[1] < from[1] : to[0] > from[0];
  return filledAhead === aheadIsPositive ? stretch : [to, from];
}

function arrangement(rings: readonly Ring[], tolerance: number, cancels: boolean): Segment[] {
  const pool = new PointPool(tolerance);
  const sides = rings
    .flatMap((ring) => sidesOf(ring.map((point) => pool.intern(point))))
    .filter(([from, to]) => from !== to);
  addCrossings(sides, pool, tolerance);
  return stretchesOf(sides, pool.points, tolerance, cancels);
}

/**
 * The boundary of what `rings` enclose under the even-odd rule. Its segments have the fill on their positive
 * side and meet only at their ends, where they share one point object.
 */
export function evenOddBoundary(rings: readonly Ring[], tolerance: number): Segment[] {
  const stretches = arrangement(rings, tolerance, true);
  return stretches.map((stretch) => withFillOnPositiveSide(stretch, stretches));
}

/** The same for any rule that changes only across the rings. */
export function boundaryWhere(
  isFilled: (point: Point) => boolean,
  rings: readonly Ring[],
  tolerance: number,
): Segment[] {
  return arrangement(rings, tolerance, false).flatMap(([from, to]): Segment[] => {
    const step = (4 * tolerance) / distance(from, to);
    const [ahead, behind] = [step, -step].map((by) =>
      isFilled(add(between(from, to, 0.5), [by * (from[1] - to[1]), by * (to[0] - from[0])])),
    );
    return ahead === behind ? [] : [ahead ? [from, to] : [to, from]];
  });
}
