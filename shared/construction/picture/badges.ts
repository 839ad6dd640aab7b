import { add, distance, type Point, rotate } from '../../plane/point.ts';
import { gap } from '../kernel/measure.ts';
import { isPoint, transformed } from '../kernel/objects.ts';
import { type Item, layOut, toPixels, type View } from './layout.ts';

export const BADGE_RADIUS = 9;
const LETTER_RADIUS = 10;
const DOT_RADIUS = 6;
const REACHES = [22, 30, 40, 52, 66, 84, 110];
const DIRECTIONS = 24;

/** For each click, the nearest pixel at which a numbered badge covers no point, letter, given, goal or other badge. */
export function badgePlaces(items: readonly Item[], view: View, clicks: readonly Point[]): Point[] {
  const kept = items
    .filter(({ object, role }) => isPoint(object) || role !== 'drawn')
    .map(({ object }) => transformed(object, (place) => toPixels(view, place)));
  const targets = clicks.map((place) => toPixels(view, place));
  const taken = [...targets, ...layOut(items, view).flatMap(({ label }) => (label ? [label.at] : []))];
  const roomAt = (at: Point): number =>
    Math.min(
      ...at.map((x, axis) => Math.min(x, [view.width, view.height][axis] - x)),
      ...kept.map((object) => gap(object, at) - (isPoint(object) ? DOT_RADIUS : 2)),
      ...taken.map((other) => distance(other, at) - LETTER_RADIUS),
    );
  return targets.map((target) => {
    const bestAt = (reach: number): Point =>
      Array.from({ length: DIRECTIONS }, (_, i) => add(target, rotate([reach, 0], (2 * Math.PI * i) / DIRECTIONS)))
        .map((at) => ({ at, room: roomAt(at) }))
        .reduce((best, other) => (other.room > best.room ? other : best)).at;
    const place = bestAt(REACHES.find((reach) => roomAt(bestAt(reach)) >= BADGE_RADIUS) ?? REACHES[0]);
    taken.push(place);
    return place;
  });
}
