// Seven faces as seven pieces: what is seen of each lies inside its seam, and all are seen through one camera.
import { leastSquares } from '../../../numeric/least-squares.ts';
import { subtract } from '../../../plane/point.ts';
import { type Ring, totalArea } from '../../../plane/polygon.ts';
import { grown } from '../../../plane/rings.ts';
import { TAN_SET_AREA } from '../../exact/tan.ts';
import { fitFrom } from '../../rough/fit.ts';
import { Measured, type RoughAnswer } from '../../rough/judge.ts';
import { Warp } from '../../rough/warp.ts';
import { type FaceSet, tanOn } from './faces.ts';

/** Half a seam, in the tans' units. */
const WIDEST_RIM = 0.2;
/** A warp is believed if it leaves at most this share of the misses, and they were plain to see. */
const WARP = { explains: 0.6, plainMiss: 0.025 };

export function readSet(
  { pieces }: FaceSet,
  resolution: number,
  tolerance?: number,
): RoughAnswer & { readonly outline: readonly Ring[] } {
  const seen = pieces.map(({ face }) => face.ring);
  const unit = Math.sqrt(totalArea(seen) / TAN_SET_AREA);
  const warpOf = (parameters: readonly number[]): Warp => new Warp(seen.flat(), parameters.slice(1));
  const straightened = (parameters: readonly number[]): Ring[] => {
    const { undo } = warpOf(parameters);
    const rim = Math.max(-WIDEST_RIM, Math.min(WIDEST_RIM, parameters[0]));
    return seen.map((ring) => grown(ring.map(undo), rim * unit));
  };
  const misses = (parameters: readonly number[]): number[] => {
    const rings = straightened(parameters);
    const size = Math.sqrt(totalArea(rings) / TAN_SET_AREA);
    return rings.flatMap((ring, i) =>
      tanOn(ring, pieces[i].shape, size).flatMap((corner, n) => subtract(corner, ring[n]).map((miss) => miss / size)),
    );
  };
  const typicalMiss = (parameters: readonly number[]): number =>
    Math.hypot(...misses(parameters)) / Math.sqrt(seen.flat().length);

  let best = leastSquares(1, misses);
  for (const count of typicalMiss(best) > WARP.plainMiss ? [3, 5] : []) {
    const parameters = leastSquares(count, misses);
    if (warpOf(parameters).isPlausible && typicalMiss(parameters) < WARP.explains * typicalMiss(best))
      best = parameters;
  }
  const outline = straightened(best).map((ring) => ring.map(warpOf(best).apply));
  const measured = new Measured({ rings: outline, resolution }, best.length > 1 ? warpOf(best) : undefined);
  const start = measured.rings.map((ring, i) => ({
    kind: pieces[i].shape.kinds[0],
    vertices: tanOn(ring, pieces[i].shape, 1),
  }));
  // Seven faces that each have a tan's shape and size are no accident, so how far they are off is all noise.
  const allowed = tolerance ?? measured.misfitFrom(typicalMiss(best) + Math.abs(best[0]) / 2);
  const fits = [fitFrom(start, measured.rings)];
  return { ...measured.answer({ fits, nodes: pieces.length, complete: false }, allowed, false), outline };
}
