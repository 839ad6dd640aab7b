// Supposes the figure drawn, and lists what a geometer would mark in it. Some of that the givens may fix by themselves.
import { pairsOf, triplesOf } from '../../../numeric/choices.ts';
import { distance } from '../../../plane/point.ts';
import { gap } from '../../kernel/measure.ts';
import { type GeoObject, isCurve, isPoint, isStraight, pointAt } from '../../kernel/objects.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import {
  angleBisector,
  beyond,
  bisector,
  circle,
  circumcentre,
  foot,
  line,
  midpoint,
  mirroredIn,
  perpendicular,
  pole,
} from './macros.ts';
import { atHand, crossing, crossings, type Made, type Maybe, otherCrossing, placeIn } from './made.ts';
import { periodPlaces } from './periods.ts';
import { roundOf, waysToTouch, waysToTouchAcross } from './tangency.ts';

export interface Subgoal {
  readonly object: GeoObject;
  /** The key points that it comes from. Once they are all known, it has nothing more to tell. */
  readonly from: readonly GeoObject[];
}

const MOST_KEY_POINTS = 8;
const MOST_TRIANGLES = 19;

/** The notable points, lines and circles of a triangle. */
function inTriangle(a: Made, b: Made, c: Made): Maybe[] {
  const centre = circumcentre(a, b, c);
  const orthocentre = crossing(perpendicular(line(b, c), a), perpendicular(line(a, c), b));
  const incentre = crossing(angleBisector(b, a, c), angleBisector(a, b, c));
  const centroid = crossing(line(a, midpoint(b, c)), line(b, midpoint(a, c)));
  const [circumcircle, ninePoint] = [circle(centre, a), midpoint(centre, orthocentre)];
  const atCorner = (p: Made, q: Made, r: Made): Maybe[] => {
    const [side, halving, middle] = [line(q, r), angleBisector(q, p, r), midpoint(q, r)];
    const [altitude, outer, arc] = [
      perpendicular(side, p),
      perpendicular(halving, p),
      crossing(halving, bisector(q, r)),
    ];
    const [excentre, touch] = [beyond(incentre, arc), foot(incentre, side)];
    return [
      ...[side, halving, altitude, outer, bisector(q, r), line(p, middle), circle(arc, q)],
      ...[middle, foot(p, side), crossing(halving, side), crossing(outer, side), touch, foot(excentre, side)],
      ...[arc, beyond(arc, centre), excentre, beyond(p, centre), beyond(touch, incentre)],
      ...[midpoint(p, orthocentre), mirroredIn(orthocentre, q, r), mirroredIn(centre, q, r), beyond(p, middle)],
      ...[foot(q, halving), foot(r, halving), otherCrossing(line(p, middle), circumcircle, p)],
    ];
  };
  return [
    ...[centre, orthocentre, incentre, centroid, ninePoint, beyond(centroid, beyond(incentre, centroid))],
    ...[circumcircle, circle(incentre, foot(incentre, line(a, b))), circle(ninePoint, midpoint(a, b))],
    ...atCorner(a, b, c),
    ...atCorner(b, c, a),
    ...atCorner(c, a, b),
  ];
}

/** What leads to a goal circle by way of the givens that it touches. */
function aroundCircle(circle: Made, given: readonly Made[]): Maybe[] {
  const touchOf = (other: Made): Maybe => {
    if (isPoint(other.object)) return gap(circle.object, placeIn(other)) < PLANNING.match ? other : undefined;
    const [first, second] = crossings(circle, other);
    return second ? undefined : first;
  };
  const touched = given.filter(touchOf).slice(0, 3);
  const diameter = given.find(({ object }) => isStraight(object) && gap(object, placeIn(circle)) < PLANNING.match);
  const vertices = pairsOf(touched).map(([one, other]) => crossing(one, other));
  const throughVertex = vertices.flatMap((vertex) => [
    vertex,
    ...touched.map((p) => mirroredIn(p, vertex, roundOf(circle).centre)),
  ]);
  const byGergonne = touched.flatMap((each) => {
    const [[one, other], touch] = [touched.filter((rest) => rest !== each), touchOf(each)];
    if (each.object.type !== 'circle' || !one || !touch) return [];
    if (other) return waysToTouch(each, one, other, touch);
    return diameter ? waysToTouchAcross(each, one, diameter, touch) : [];
  });
  return [...throughVertex, ...byGergonne];
}

/** The goal's points, ends, centres and crossings, where they are not given. */
function keyPointsOf(given: readonly Made[], goal: readonly Made[]): Made[] {
  const own = goal.flatMap(({ object }) => {
    if (isPoint(object)) return [object];
    return (object.type === 'circle' ? [object.center] : object.type === 'segment' ? [object.a, object.b] : []).map(
      pointAt,
    );
  });
  const met = [...pairsOf(goal), ...goal.flatMap((part) => given.map((other) => [part, other]))].flatMap(
    ([one, other]) => crossings(one, other),
  );
  const points = [...given.filter(({ object }) => isPoint(object)), ...own.map(atHand), ...met];
  const isFirst = (point: Made, i: number): boolean =>
    points.findIndex((other) => distance(placeIn(other), placeIn(point)) < PLANNING.match) === i;
  return points.filter((point, i) => isFirst(point, i) && !given.includes(point)).slice(0, MOST_KEY_POINTS);
}

export function subgoalsOf(givenObjects: readonly GeoObject[], goalObjects: readonly GeoObject[]): Subgoal[] {
  const [given, goal] = [givenObjects, goalObjects].map((objects) => objects.map(atHand));
  const keys = keyPointsOf(given, goal);
  const points = [...keys, ...given.filter(({ object }) => isPoint(object))];
  const subgoals: Subgoal[] = [];
  const note = (sources: readonly Made[], found: readonly Maybe[]): void => {
    const from = sources.filter((source) => keys.includes(source) || goal.includes(source)).map(({ object }) => object);
    if (from.length > 0) for (const made of found) if (made) subgoals.push({ object: made.object, from });
  };

  for (const made of [...goal, ...keys]) note([made], [made]);
  for (const [a, b] of pairsOf(points)) note([a, b], [line(a, b), midpoint(a, b)]);
  const keysIn = (corners: readonly Made[]): number => corners.filter((corner) => keys.includes(corner)).length;
  const triangles = triplesOf(points).sort((one, other) => keysIn(other) - keysIn(one));
  for (const corners of triangles.slice(0, MOST_TRIANGLES)) note(corners, inTriangle(...corners));

  const curves = [...given, ...goal].filter(({ object }) => isCurve(object));
  const lines = curves.filter(({ object }) => isStraight(object));
  for (const straight of lines) for (const p of points) note([straight, p], [foot(p, straight)]);
  for (const [a, b] of pairsOf(points))
    for (const straight of lines)
      note([a, b, straight, ...goal], keys.includes(a) || keys.includes(b) ? [] : [crossing(line(a, b), straight)]);

  const rounds = given.filter(({ object }) => object.type === 'circle').map(roundOf);
  note(
    goal,
    rounds.map(({ centre }) => centre),
  );
  for (const part of goal) if (part.object.type === 'circle') note([part], aroundCircle(part, given));
  for (const about of rounds) for (const [a, b] of pairsOf(keys)) note([a, b], [pole(line(a, b), about)]);
  for (const corner of keys.slice(0, 2)) {
    for (const { centre } of rounds) {
      for (const start of points.slice(keys.length))
        note([corner], periodPlaces(placeIn(centre), placeIn(start), placeIn(corner)).map(pointAt).map(atHand));
    }
  }
  return subgoals;
}
