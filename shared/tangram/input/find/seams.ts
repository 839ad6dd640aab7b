import { coverOf } from '../../../picture/paint.ts';
import type { Layer } from '../../../picture/raster.ts';
import { add, boxAround, scale, subtract } from '../../../plane/point.ts';
import { signedArea, totalArea, totalPerimeter } from '../../../plane/polygon.ts';
import { TAN_SET_AREA } from '../../exact/tan.ts';
import type { RoughOutline } from '../../rough/judge.ts';
import { coarse } from '../../rough/straighten.ts';
import { patchesOf } from '../picture/contour.ts';

/** Rings are painted at this many pixels to the tans' unit, and closed by these many pixels from either side. */
const PIXELS = 32;
const CLOSINGS = [1, 3, 6];
const MOST_PIXELS = 400;
/** A closing has found seams if it shortens the outline by this share, and cracks if by the smaller one. */
const SHORTER = { seams: 0.15, cracks: 0.03 };
const SMALLEST_RING = 0.003;
/** In the tans’ units. The longest outline of a figure in one piece is about 40, and seams add 20 or more. */
const PLAIN_LENGTH = 30;
const MOST_CORNERS = 500;

/** Puts in each pixel what is left uncovered by the greatest value in a square round it. Done twice, that closes gaps. */
function spreadAndInvert({ width, values }: Layer, radius: number): void {
  const before = new Float32Array(values.length);
  for (let round = 0; round < 2 * radius; round++) {
    const step = round < radius ? 1 : width;
    before.set(values);
    for (let i = step; i < values.length - step; i++) {
      if (before[i - step] > values[i]) values[i] = before[i - step];
      if (before[i + step] > values[i]) values[i] = before[i + step];
    }
  }
  for (let i = 0; i < values.length; i++) values[i] = 1 - values[i];
}

/** Oriented rings as one silhouette, with the gaps between them closed that are up to twice `radius` painted pixels wide. */
function closed({ rings, resolution }: RoughOutline, radius: number): RoughOutline {
  const box = boxAround(rings.flat());
  const area = totalArea(rings);
  const pixel = Math.max(Math.sqrt(area / TAN_SET_AREA) / PIXELS, Math.max(box.width, box.height) / MOST_PIXELS);
  const margin = 2 * radius + 2;
  const origin = subtract([box.left, box.top], [margin * pixel, margin * pixel]);
  const [width, height] = [box.width, box.height].map((size) => Math.ceil(size / pixel) + 2 * margin);
  const values = new Float32Array(width * height);
  for (const ring of rings) {
    const cover = coverOf([ring.map((point) => scale(subtract(point, origin), 1 / pixel))], width, height);
    const sign = Math.sign(signedArea(ring));
    for (let i = 0; i < values.length; i++) values[i] += sign * cover[i];
  }
  const painted = { width, height, values: values.map((value) => Math.min(1, Math.max(0, value))) };
  spreadAndInvert(painted, radius);
  spreadAndInvert(painted, radius);
  const traced = patchesOf(painted, [0, 0])
    .flat()
    .map((ring) => ring.map((point) => add(origin, scale(point, pixel))))
    .filter((ring) => Math.abs(signedArea(ring)) > SMALLEST_RING * area);
  // What is seen of pieces stops half a seam short of their true edges, on the outside too.
  return { rings: traced, resolution: resolution + (radius * pixel) / 2 };
}

/** Readings of a silhouette, the likeliest first: as it is, and with ever wider seams closed. */
export function* readingsOf(outline: RoughOutline, closes: boolean): Generator<RoughOutline> {
  const unit = Math.sqrt(totalArea(outline.rings) / TAN_SET_AREA);
  const plain = { ...outline, rings: coarse(outline.rings, 0.006 * unit, MOST_CORNERS) };
  let [latest, isWaiting] = [plain, true];
  for (const [i, radius] of (closes ? CLOSINGS : []).entries()) {
    // One ring with a short outline has no seams to wait for.
    if (isWaiting && i === 0 && plain.rings.length === 1 && totalPerimeter(plain.rings) < PLAIN_LENGTH * unit) {
      yield plain;
      isWaiting = false;
    }
    const next = closed(plain, radius);
    const gain = 1 - totalPerimeter(next.rings) / totalPerimeter(latest.rings);
    if (isWaiting && gain < SHORTER.seams) {
      yield latest;
      isWaiting = false;
    }
    if (gain < SHORTER.cracks || next.rings.length === 0) continue;
    [latest, isWaiting] = [{ ...next, rings: coarse(next.rings, 0.006 * unit, MOST_CORNERS) }, true];
  }
  if (isWaiting) yield latest;
}

/** Pieces that nearly meet, as one silhouette. */
export const mergedPieces = (outline: RoughOutline): RoughOutline => closed(outline, CLOSINGS[1]);
