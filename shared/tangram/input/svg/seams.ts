import { InputError } from '../../../input/errors.ts';
import { paintedPatches } from '../../../picture/paint.ts';
import { PALETTE } from '../../../picture/palette.ts';
import { fitted } from '../../../plane/painting.ts';
import { add, boxAround, centreOf, extentOf, scale, subtract } from '../../../plane/point.ts';
import type { Ring } from '../../../plane/polygon.ts';
import { silhouettesIn, TRACING_SIZE } from '../picture/trace.ts';

/** Readings of pieces that nearly meet, with the cracks between them closed as they are in a picture. */
export function* withSeamsClosed(rings: readonly Ring[]): Generator<Ring[]> {
  const patches = [{ rings, colour: PALETTE.ink }];
  const [own, painted] = [rings.flat(), fitted(patches, TRACING_SIZE, TRACING_SIZE)[0].rings.flat()];
  const [middle, paintedMiddle] = [own, painted].map((points) => centreOf(boxAround(points)));
  const zoom = extentOf(own) / extentOf(painted);
  try {
    for (const reading of silhouettesIn(paintedPatches(patches, TRACING_SIZE, TRACING_SIZE)))
      yield reading.map((ring) => ring.map((point) => add(middle, scale(subtract(point, paintedMiddle), zoom))));
  } catch (error) {
    // What is wrong with the drawing is better told by its exact reading.
    if (!(error instanceof InputError)) throw error;
  }
}
