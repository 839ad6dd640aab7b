import { type Moment, PICTURE_SIZE } from '../../shared/construction/detector/render.ts';
import { type GeoObject, transformed } from '../../shared/construction/objects.ts';
import { FRAME } from '../../shared/construction/puzzle.ts';
import type { Problem } from '../../shared/construction/steps.ts';
import { scale } from '../../shared/plane/point.ts';

/** In pixels, for objects that are known exactly. */
export const EXACT = 1e-7;

export const inPixels = (objects: readonly GeoObject[], size = PICTURE_SIZE): GeoObject[] =>
  objects.map((object) => transformed(object, (point) => scale(point, size / FRAME)));

/** The first picture of a problem in the levels' frame. */
export function openingOf({ given, goals }: Problem, size = PICTURE_SIZE): Moment {
  return { state: inPixels(given, size), goal: inPixels(goals[0], size), previous: [] };
}
