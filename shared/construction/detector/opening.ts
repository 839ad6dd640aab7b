import { scale } from '../../plane/point.ts';
import { type GeoObject, transformed } from '../kernel/objects.ts';
import type { Problem } from '../problem.ts';
import { FRAME } from '../puzzle.ts';
import { type Moment, PICTURE_SIZE } from './render.ts';

export const inPixels = (objects: readonly GeoObject[], size = PICTURE_SIZE): GeoObject[] =>
  objects.map((object) => transformed(object, (point) => scale(point, size / FRAME)));

/** The first picture of a problem in the levels' frame. */
export function openingOf({ given, goals }: Problem, size = PICTURE_SIZE): Moment {
  return { state: inPixels(given, size), goal: inPixels(goals[0], size), previous: [] };
}
