import type { Layer, Raster } from '../../picture/raster.ts';
import { gap } from '../kernel/measure.ts';
import type { GeoObject } from '../kernel/objects.ts';

/** The longer side of the pictures that the detector works on. Larger ones are scaled down to it. */
export const PICTURE_SIZE = 256;

/** In pixels. */
export interface Pen {
  readonly strokeWidth: number;
  readonly pointRadius: number;
  /** The width over which ink fades out: near 0 for no anti-aliasing. */
  readonly softness: number;
}

export const DEFAULT_PEN: Pen = { strokeWidth: 1, pointRadius: 2.5, softness: 1 };

/** What the detector is shown, in pixels: the red, green and blue of its picture. */
export interface Moment {
  readonly state: readonly GeoObject[];
  /** What remains of the goal. */
  readonly goal: readonly GeoObject[];
  /** The state one step earlier. */
  readonly previous: readonly GeoObject[];
}

export function renderLayer(objects: readonly GeoObject[], width: number, height: number, pen: Pen): Layer {
  const values = new Float32Array(width * height);
  for (const object of objects) {
    const reach = (object.type === 'point' ? pen.pointRadius : pen.strokeWidth / 2) + pen.softness / 2;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; ) {
        const depth = reach - gap(object, [x + 0.5, y + 0.5]);
        if (depth > 0) values[y * width + x] = Math.max(values[y * width + x], Math.min(1, depth / pen.softness));
        // No pixel nearer than the gap can have ink.
        x += Math.max(1, Math.floor(-depth));
      }
    }
  }
  return { width, height, values };
}

export function renderMoment(
  { state, goal, previous }: Moment,
  width = PICTURE_SIZE,
  height = width,
  pen = DEFAULT_PEN,
): Raster {
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  [state, goal, previous].forEach((objects, channel) => {
    const { values } = renderLayer(objects, width, height, pen);
    for (let i = 0; i < values.length; i++) data[4 * i + channel] = 255 * values[i];
  });
  return { width, height, data };
}
