// The four rules of section 2.6.1 of Macke's thesis: what makes a scene too cramped to be read from its picture.
import { cross, distance, type Point } from '../plane/point.ts';
import { intersections } from './kernel/intersection.ts';
import { directionOf, footOn, gap } from './kernel/measure.ts';
import {
  type Curve,
  type GeoObject,
  isCurve,
  isPoint,
  isStraight,
  type LineObject,
  placeOf,
} from './kernel/objects.ts';
import { BOARD } from './kernel/tolerance.ts';
import { FRAME } from './puzzle.ts';

/** In units of the frame, which are the pixels of its picture. `sine` is that of the angle between two lines. */
export const CLEARANCE = { points: 16, radius: 20, lines: 14, sine: 0.12, crossings: 8 } as const;

export type Degeneration = 'close-points' | 'small-circle' | 'close-lines' | 'close-crossing';

const isCramped = (apart: number, clearance: number): boolean => apart > BOARD.coincide && apart < clearance;

function anyPair<Item>(items: readonly Item[], test: (first: Item, second: Item) => boolean): boolean {
  for (let j = 1; j < items.length; j++) for (let i = 0; i < j; i++) if (test(items[i], items[j])) return true;
  return false;
}

function runTogether(first: LineObject, second: LineObject): boolean {
  const sine = Math.abs(cross(directionOf(first), directionOf(second)));
  if (sine >= CLEARANCE.sine) return false;
  const apart = gap({ ...second, type: 'line' }, footOn(first, [FRAME / 2, FRAME / 2]));
  // Lines that are not quite parallel draw nearer towards one edge of the frame.
  return (sine > BOARD.parallel || apart > BOARD.coincide) && apart - (sine * FRAME) / 2 < CLEARANCE.lines;
}

/** The first rule that a scene breaks. `objects` are the givens and the whole construction. */
export function degenerationOf(objects: readonly GeoObject[]): Degeneration | undefined {
  const points = objects.filter(isPoint).map(placeOf);
  const curves = objects.filter(isCurve);
  const crowdsAPoint = (place: Point): boolean =>
    points.some((point) => isCramped(distance(point, place), CLEARANCE.crossings));
  const crossNearAPoint = (first: Curve, second: Curve): boolean =>
    intersections(first, second, BOARD).some(crowdsAPoint);

  if (anyPair(points, (p, q) => distance(p, q) < CLEARANCE.points)) return 'close-points';
  if (curves.some((curve) => curve.type === 'circle' && curve.radius < CLEARANCE.radius)) return 'small-circle';
  if (anyPair(curves.filter(isStraight), runTogether)) return 'close-lines';
  return anyPair(curves, crossNearAPoint) ? 'close-crossing' : undefined;
}
