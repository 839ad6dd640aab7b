// What a click means. `reach` is how far from an object it may land.
import { distance, type Point } from '../../plane/point.ts';
import { crossings, gap, intersections } from '../geometry.ts';
import { type Curve, type GeoObject, isCurve, isPoint, isStraight, pointAt } from '../objects.ts';
import { indexIn, isPlace, type Scene } from '../program.ts';
import { TOLERANCE } from '../puzzle.ts';
import type { Step } from '../steps.ts';

export type Crossing = Step & { readonly at: Point };

/** The numbers of the objects within reach, nearest first. */
export function objectsNear(
  scene: Scene,
  place: Point,
  reach: number,
  wanted: (object: GeoObject) => boolean,
): number[] {
  return scene
    .map((object, index) => ({ index, away: object && wanted(object) ? gap(object, place) : Infinity }))
    .filter(({ away }) => away <= reach)
    .sort((a, b) => a.away - b.away)
    .map(({ index }) => index);
}

/** One step for each unmarked place where two of the curves meet. Curves that cut there go before ones that touch. */
export function crossingsAmong(scene: Scene, indices: readonly number[]): Crossing[] {
  const curves = indices.flatMap((index): [Curve, number][] => {
    const object = scene[index];
    return object && isCurve(object) ? [[object, index]] : [];
  });
  const [cutting, touching]: Crossing[][] = [[], []];
  for (const [n, [second, j]] of curves.entries()) {
    for (const [first, i] of curves.slice(0, n)) {
      const cuts = (isStraight(first) && isStraight(second)) || crossings(first, second, TOLERANCE).length === 2;
      for (const at of intersections(first, second, TOLERANCE).filter(isPlace)) {
        (cuts ? cutting : touching).push({ tool: 'intersection', args: [i, j], at });
      }
    }
  }
  const places = new Map<string, Crossing>();
  for (const crossing of [...cutting, ...touching]) {
    const key = `${crossing.at.map((x) => Math.round(x * 1e4))}`;
    if (!places.has(key) && indexIn(scene, pointAt(crossing.at)) < 0) places.set(key, crossing);
  }
  return [...places.values()];
}

/** A marked point or a crossing, else a point on a curve, else a free point: its number, or the step that makes it. */
export function snapToPoint(scene: Scene, place: Point, reach: number): number | Step {
  const [marked] = objectsNear(scene, place, reach, isPoint);
  const curves = objectsNear(scene, place, reach, isCurve);
  const [crossing] = crossingsAmong(scene, curves)
    .filter(({ at }) => distance(at, place) <= reach)
    .sort((a, b) => distance(a.at, place) - distance(b.at, place));
  const point = scene[marked];
  // A marked point is the likelier target, so a crossing has to be much nearer to win.
  if (point && !(crossing && 2 * distance(crossing.at, place) < gap(point, place))) return marked;
  return crossing ?? { tool: 'point', args: curves.slice(0, 1), at: place };
}
