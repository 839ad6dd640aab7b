// What a percept offers to work with: its strokes, the spots that can be clicked, and the places that the goal wants.
import { distance, type Point } from '../../../plane/point.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../../objects.ts';
import { cross, ROUND, type Shape, STRAIGHT, Stroke } from '../../shape.ts';
import type { Percept, Size } from '../percept.ts';
import { isInView, spanInView } from '../view.ts';

/** Places nearer than this, in pixels, are one. */
export const SAME_PLACE = 0.9;
/** A place nearer than this to a curve may lie on it. */
export const ON_CURVE = 0.3;
const TANGENT = 0.1;
const MAX_SPOTS = 40;
/** With more spots than this there is enough to build on, and no free points are offered. */
const FEW_SPOTS = 3;

export class SeenStroke extends Stroke {
  isNew = false;
  type: Curve['type'] = 'line';
  /** The ends of the visible part of a line. */
  ends: readonly Point[] = [];

  passes(x: number, y: number, tolerance = ON_CURVE): boolean {
    return Math.abs(this.offset(x, y)) < tolerance && this.holds(x, y, SAME_PLACE);
  }
}

export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly kind: 'marked' | 'crossing' | 'free';
  readonly isNew: boolean;
  readonly strokes: readonly SeenStroke[];
  /** How likely it is to matter, before the network has a say. */
  readonly prominence: number;
}

export const WISH_KINDS = ['goal-point', 'centre', 'end', 'first-on-goal', 'next-on-goal', 'mirror', 'foot'] as const;

/** A place that is no spot yet, and would help if it were. */
export interface Wish {
  readonly x: number;
  readonly y: number;
  readonly kind: (typeof WISH_KINDS)[number];
  /** The strokes that already pass through it: with one, a single move marks it. */
  readonly strokes: readonly SeenStroke[];
}

export interface Layout extends Size {
  readonly strokes: readonly SeenStroke[];
  readonly goalStrokes: readonly SeenStroke[];
  readonly goalPoints: readonly Point[];
  /** The most prominent first. */
  readonly spots: readonly Spot[];
  readonly wishes: readonly Wish[];
  readonly hasHistory: boolean;
}

const found = new Float64Array(4);

/** The crossings that lie in the picture and within both strokes. */
export function crossingsInView(size: Size, a: Shape | Stroke, b: Stroke): Point[] {
  const places: Point[] = [];
  for (let i = 2 * cross(a, b, TANGENT, found) - 2; i >= 0; i -= 2) {
    const x = found[i];
    const y = found[i + 1];
    if (isInView(size, x, y) && b.holds(x, y, ON_CURVE) && (!(a instanceof Stroke) || a.holds(x, y, ON_CURVE)))
      places.push([x, y]);
  }
  return places;
}

export function hasPlace(
  places: readonly { x: number; y: number }[],
  x: number,
  y: number,
  within = SAME_PLACE,
): boolean {
  for (const place of places) if (Math.abs(place.x - x) < within && Math.abs(place.y - y) < within) return true;
  return false;
}

function strokesOf(size: Size, objects: readonly GeoObject[], isNew: readonly boolean[]): SeenStroke[] {
  return objects.flatMap((object, i) => {
    if (!isCurve(object)) return [];
    const stroke = new SeenStroke().follow(object);
    stroke.isNew = isNew[i] ?? false;
    stroke.type = object.type;
    stroke.ends = isStraight(object) ? spanInView(size, stroke).map((along) => stroke.at(along)) : [];
    return [stroke];
  });
}

/** Places on a stroke in general position: either side of what is already on it, one near and one further off. */
function freePlacesOn(size: Size, stroke: SeenStroke, spots: readonly Spot[]): Point[] {
  const anchor = spots.find(({ strokes }) => strokes.includes(stroke)) ?? spots[0];
  if (stroke.kind === ROUND) {
    const start = anchor ? Math.atan2(anchor.y - stroke.v, anchor.x - stroke.u) : 0.3;
    return [1.13, 2.71, 4.49].map((turn) => stroke.at(start + turn));
  }
  const [from, to] = spanInView(size, stroke);
  const start = Math.min(to, Math.max(from, anchor ? stroke.along(anchor.x, anchor.y) : (from + to) / 2));
  const [back, ahead] = [from - start, to - start].map((room) => Math.sign(room) * Math.min(Math.abs(room), 100));
  const [wide, narrow] = ahead > -back ? [ahead, back] : [back, ahead];
  return [0.47 * wide, Math.abs(narrow) > 40 ? 0.29 * narrow : 0.21 * wide].map((shift) => stroke.at(start + shift));
}

function spotsOf(
  percept: Percept,
  strokes: readonly SeenStroke[],
  goalStrokes: readonly SeenStroke[],
  keys: readonly Point[],
): Spot[] {
  const spots: Spot[] = [];
  const add = ([x, y]: Point, kind: Spot['kind'], markedNow = false): void => {
    if (kind !== 'marked' && hasPlace(spots, x, y)) return;
    const through = strokes.filter((stroke) => stroke.passes(x, y));
    const isNew = markedNow || (kind === 'crossing' && through.some((stroke) => stroke.isNew));
    const prominence =
      { marked: 3, free: 2.5, crossing: isNew ? 1.6 : 0.5 }[kind] +
      (goalStrokes.some((goal) => Math.abs(goal.offset(x, y)) < ON_CURVE) ? 3 : 0) +
      (keys.some((key) => distance(key, [x, y]) < SAME_PLACE) ? 4 : 0) +
      0.3 * Math.min(3, through.length) -
      Math.hypot(x - percept.width / 2, y - percept.height / 2) / 1000;
    spots.push({ x, y, kind, isNew, strokes: through, prominence });
  };
  for (const [i, object] of percept.state.entries())
    if (isPoint(object)) add(placeOf(object), 'marked', percept.isNew[i]);
  for (const [i, stroke] of strokes.entries()) {
    for (const other of strokes.slice(0, i))
      for (const place of crossingsInView(percept, stroke, other)) add(place, 'crossing');
  }
  if (spots.length <= FEW_SPOTS) {
    for (const [stroke, places] of strokes.map((each) => [each, freePlacesOn(percept, each, spots)] as const)) {
      for (const [x, y] of places) {
        // A free point on the goal would only trace it, and one near anything else would snap to that.
        const isClear = [...strokes, ...goalStrokes].every((other) => other === stroke || !other.passes(x, y, 4));
        if (
          isClear &&
          isInView(percept, x, y, 4) &&
          !hasPlace(spots, x, y, 8) &&
          keys.every((key) => distance(key, [x, y]) > 5)
        )
          add([x, y], 'free');
      }
    }
  }
  return spots.sort((a, b) => b.prominence - a.prominence).slice(0, MAX_SPOTS);
}

function wishesOf(layout: Omit<Layout, 'wishes'>): Wish[] {
  const { strokes, goalStrokes, goalPoints, spots } = layout;
  const wishes: Wish[] = [];
  const add = ([x, y]: Point, kind: Wish['kind']): void => {
    if (!isInView(layout, x, y) || hasPlace(spots, x, y) || hasPlace(wishes, x, y)) return;
    wishes.push({ x, y, kind, strokes: strokes.filter((stroke) => stroke.passes(x, y)) });
  };
  const footOn = (line: Shape, x: number, y: number, times = 1): Point => [
    x - times * line.offset(x, y) * line.u,
    y - times * line.offset(x, y) * line.v,
  ];
  const goalLines = goalStrokes.filter(({ kind }) => kind === STRAIGHT);
  for (const point of goalPoints) add(point, 'goal-point');
  for (const { kind, u, v } of goalStrokes) if (kind === ROUND) add([u, v], 'centre');
  for (const [i, line] of goalLines.entries())
    for (const other of goalLines.slice(0, i))
      for (const corner of crossingsInView(layout, line, other)) add(corner, 'end');
  const keys = [...wishes];
  for (const goal of goalStrokes) {
    const kind = spots.some(({ x, y }) => Math.abs(goal.offset(x, y)) < ON_CURVE) ? 'next-on-goal' : 'first-on-goal';
    const whole = new Stroke().set(goal.kind, goal.u, goal.v, goal.w);
    for (const stroke of strokes) for (const place of crossingsInView(layout, whole, stroke)) add(place, kind);
  }
  const marked = spots.filter(({ kind }) => kind === 'marked').slice(0, 5);
  if (goalLines.length <= 2)
    for (const line of goalLines) for (const { x, y } of marked) add(footOn(line, x, y, 2), 'mirror');
  const oldLines = strokes.filter(({ kind, type }) => kind === STRAIGHT && (type !== 'line' || strokes.length < 4));
  if (keys.length <= 2) for (const { x, y } of keys) for (const line of oldLines) add(footOn(line, x, y), 'foot');
  return wishes.slice(0, 48);
}

export function layoutOf(percept: Percept): Layout {
  const { width, height, hasHistory } = percept;
  const strokes = strokesOf(percept, percept.state, percept.isNew);
  const goalStrokes = strokesOf(percept, percept.goal, []).slice(0, 8);
  const goalPoints = percept.goal.filter(isPoint).map(placeOf).slice(0, 8);
  const centres = goalStrokes.filter(({ kind }) => kind === ROUND).map(({ u, v }): Point => [u, v]);
  const spots = spotsOf(percept, strokes, goalStrokes, [...goalPoints, ...centres]);
  const layout = { width, height, hasHistory, strokes, goalStrokes, goalPoints, spots };
  return { ...layout, wishes: wishesOf(layout) };
}
