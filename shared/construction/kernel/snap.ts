// What a click means, for a player and for the detector alike. `reach` is how far from an object it may land.
import { distance, type Point } from '../../plane/point.ts';
import { intersections, touch } from './intersection.ts';
import { gap } from './measure.ts';
import { type Curve, type GeoObject, isCurve, isPoint, pointAt } from './objects.ts';
import { indexIn, type Scene } from './program.ts';
import type { Step } from './step.ts';
import { BOARD, type Tolerance } from './tolerance.ts';

export type PointStep = Step<'point' | 'intersection'> & { readonly at: Point };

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
export function crossingsAmong(scene: Scene, indices: readonly number[], tolerance: Tolerance = BOARD): PointStep[] {
  const curves = indices.flatMap((index): [Curve, number][] => {
    const object = scene[index];
    return object && isCurve(object) ? [[object, index]] : [];
  });
  const [cutting, touching]: PointStep[][] = [[], []];
  for (const [n, [second, j]] of curves.entries()) {
    for (const [first, i] of curves.slice(0, n)) {
      for (const at of intersections(first, second, tolerance)) {
        (touch(first, second, tolerance) ? touching : cutting).push({ tool: 'intersection', args: [i, j], at });
      }
    }
  }
  const places = new Map<string, PointStep>();
  for (const crossing of [...cutting, ...touching]) {
    const key = placeKey(crossing.at, tolerance);
    if (!places.has(key) && indexIn(scene, pointAt(crossing.at), tolerance) < 0) places.set(key, crossing);
  }
  return [...places.values()];
}

/** The same for places that coincide, except for the few that lie astride a rounding. */
export const placeKey = ([x, y]: Point, { coincide }: Tolerance): string =>
  `${Math.round(x / coincide)} ${Math.round(y / coincide)}`;

/**
 * How many times nearer than a marked point a crossing has to be, to win a click. A hand is unsteady and most likely
 * meant the marked point. The detector clicks where it means to, and the API promises it the nearest. The point tool has
 * no use for a marked point, which may be a guess that hides the true crossing.
 */
const FAVOUR = { hand: 2, detector: 1, marker: 0 } as const;

/** A marked point or a crossing, else a point on a curve, else a free point: its number, or the step that makes it. */
export function snapToPoint(
  scene: Scene,
  place: Point,
  reach: number,
  by: keyof typeof FAVOUR,
  tolerance = BOARD,
): number | PointStep {
  const [marked] = objectsNear(scene, place, reach, isPoint);
  const curves = objectsNear(scene, place, reach, isCurve);
  const [crossing] = crossingsAmong(scene, curves, tolerance)
    .filter(({ at }) => distance(at, place) <= reach)
    .sort((a, b) => distance(a.at, place) - distance(b.at, place));
  const point = scene[marked];
  if (point && !(crossing && FAVOUR[by] * distance(crossing.at, place) <= gap(point, place))) return marked;
  return crossing ?? { tool: 'point', args: curves.slice(0, 1), at: place };
}
