import { channelsOf, coverOf } from '../../../picture/paint.ts';
import type { Raster } from '../../../picture/raster.ts';
import { add, boxAround, distance, type Point, scale, subtract } from '../../../plane/point.ts';
import type { Ring } from '../../../plane/polygon.ts';
import { outwardOf } from '../../../plane/rings.ts';
import type { Shape } from './shapes.ts';

/** A hairline is painted this many pixels wide, so that it still parts what lies on its two sides. */
const THINNEST_STROKE = 1.5;
/** Painting stops once it has covered the picture this many times over. */
const MOST_COATS = 60;

/** A band round each stretch of the paths, a little longer than it, so that the corners are filled. */
function bandsAlong(paths: readonly (readonly Point[])[], width: number): Ring[] {
  return paths.flatMap((path) =>
    path.slice(1).flatMap((to, i) => {
      if (distance(path[i], to) === 0) return [];
      const out = scale(outwardOf(path[i], to), width / 2);
      const on: Point = [-out[1] / 2, out[0] / 2];
      const [start, end] = [subtract(path[i], on), add(to, on)];
      return [[add(start, out), add(end, out), subtract(end, out), subtract(start, out)]];
    }),
  );
}

/** Shapes that are given in pixels, on paper. A filled one gets no stroke, which would only blur where its edge is. */
export function paintedShapes(shapes: readonly Shape[], width: number, height: number, paper: string): Raster {
  const data = new Uint8ClampedArray(4 * width * height);
  new Uint32Array(data.buffer).fill(new Uint32Array(Uint8Array.of(...channelsOf(paper), 255).buffer)[0]);
  let coats = 0;
  const paint = (rings: readonly Ring[], evenOdd: boolean, colour: string, opacity: number): void => {
    const box = boxAround(rings.flat());
    const [left, top] = [box.left, box.top].map((start) => Math.max(0, Math.floor(start)));
    const across = Math.min(width, Math.ceil(box.left + box.width)) - left;
    const down = Math.min(height, Math.ceil(box.top + box.height)) - top;
    if (!(across > 0 && down > 0) || coats > MOST_COATS) return;
    coats += (across * down) / (width * height);
    const cover = coverOf(
      rings.map((ring) => ring.map((point) => subtract(point, [left, top]))),
      across,
      down,
      evenOdd,
    );
    const channels = channelsOf(colour);
    for (let i = 0; i < cover.length; i++) {
      const pixel = 4 * ((top + Math.floor(i / across)) * width + left + (i % across));
      for (let c = 0; c < 3 && cover[i] > 0; c++)
        data[pixel + c] += opacity * cover[i] * (channels[c] - data[pixel + c]);
    }
  };
  for (const { rings, fill, evenOdd, stroke, paths, opacity } of shapes) {
    if (fill) paint(rings, evenOdd, fill, opacity);
    if (stroke && (!fill || fill === paper)) {
      paint(bandsAlong(paths, Math.max(THINNEST_STROKE, stroke.width)), false, stroke.colour, opacity);
    }
  }
  return { width, height, data };
}
