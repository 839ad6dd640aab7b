import { painted, type Wash } from '../../picture/paint.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { Raster } from '../../picture/raster.ts';
import { renderLayer } from '../detector/render.ts';
import { type GeoObject, transformed } from '../kernel/objects.ts';
import type { Problem } from '../problem.ts';
import { toPixels, viewOf } from './layout.ts';

const PEN = { strokeWidth: 3, pointRadius: 6, softness: 1 };

/** The givens in ink over the first goal in colour. */
export function problemRaster({ given, goals: [goal] }: Problem, width: number, height: number): Raster {
  const view = viewOf([...given, ...goal], width, height);
  const wash = (objects: readonly GeoObject[], colour: string): Wash => {
    const inPixels = objects.map((object) => transformed(object, (place) => toPixels(view, place)));
    return { colour, cover: renderLayer(inPixels, width, height, PEN).values };
  };
  return painted([wash(goal, PALETTE.accent), wash(given, PALETTE.ink)], width, height);
}
