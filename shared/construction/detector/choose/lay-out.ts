import { distance, type Point } from '../../../plane/point.ts';
import { type GeoObject, isCurve, isPoint, isStraight, placeOf } from '../../objects.ts';
import { ROUND } from '../../shape.ts';
import type { Percept, Size } from '../percept.ts';
import { isInView, spanInView } from '../view.ts';
import { crossingsInView, hasPlace, type Layout, ON_CURVE, SAME_PLACE, SeenStroke, type Spot } from './layout.ts';
import { wishesOf } from './wishes.ts';

const MAX_SPOTS = 40;
const MAX_GOAL_PARTS = 8;
/** With more spots than this there is enough to build on, and no free points are offered. */
const FEW_SPOTS = 3;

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

/**
 * Places on a stroke in general position: either side of what is already on it, one near and one further off.
 * `order` tells strokes apart, or places on two arms of an angle would seem to mirror each other.
 */
function freePlacesOn(size: Size, stroke: SeenStroke, order: number, spots: readonly Spot[]): Point[] {
  const stretch = 1.3 - ((0.382 * order + 0.3) % 0.55);
  const anchor = spots.find(({ strokes }) => strokes.includes(stroke)) ?? spots[0];
  if (stroke.kind === ROUND) {
    const start = anchor ? Math.atan2(anchor.y - stroke.v, anchor.x - stroke.u) : 0.3;
    return [1.13, 2.71, 4.49].map((turn) => stroke.at(start + stretch * turn));
  }
  const [from, to] = spanInView(size, stroke);
  const start = Math.min(to, Math.max(from, anchor ? stroke.along(anchor.x, anchor.y) : (from + to) / 2));
  const [back, ahead] = [from - start, to - start].map((room) => Math.sign(room) * Math.min(Math.abs(room), 100));
  const [wide, narrow] = ahead > -back ? [ahead, back] : [back, ahead];
  return [0.53 * wide, Math.abs(narrow) > 60 ? 0.41 * narrow : 0.29 * wide].map((shift) =>
    stroke.at(start + stretch * shift),
  );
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
    for (const [stroke, places] of strokes.map((each, i) => [each, freePlacesOn(percept, each, i, spots)] as const)) {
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

export function layoutOf(percept: Percept): Layout {
  const { width, height, hasHistory, noise } = percept;
  const strokes = strokesOf(percept, percept.state, percept.isNew);
  const goalStrokes = strokesOf(percept, percept.goal, []).slice(0, MAX_GOAL_PARTS);
  const goalPoints = percept.goal.filter(isPoint).map(placeOf).slice(0, MAX_GOAL_PARTS);
  const centres = goalStrokes.filter(({ kind }) => kind === ROUND).map(({ u, v }): Point => [u, v]);
  const spots = spotsOf(percept, strokes, goalStrokes, [...goalPoints, ...centres]);
  const layout = { width, height, hasHistory, noise, strokes, goalStrokes, goalPoints, spots };
  return { ...layout, wishes: wishesOf(layout) };
}
