// Cuts ink into patches, and the thin things off them: ground lines, rules and leaders that touch a figure.
import type { Layer } from '../../../picture/raster.ts';
import type { Point } from '../../../plane/point.ts';
import type { Ring } from '../../../plane/polygon.ts';
import { patchesOf } from './contour.ts';
import { type Blob, distancesTo, forEachPixel, labelled, type Mask, STEP } from './labels.ts';

const SMALLEST_PATCH = 20;
const MOST_PATCHES = 200;
/** Tracing sorts holes into patches in quadratic time, so a blob that is all ragged is passed over. */
const MOST_RUNS_A_ROW = 24;
/** No tan is thinner than a fifth of the thickest place in a figure. What is under half of that is a line. */
const THINNEST = 0.1;
/** The tip of a tan lies 2.6 times as far from where it is thick enough. */
const TIP_REACH = 2.8;
/** Ink that is left out in one piece of this share of its blob is an appendage, and not just a ragged edge. */
const APPENDAGE = 0.004;
/** A line drawing inks less than this share of its paper. */
const LINES_ONLY = 0.06;

/** A copy of the ink round a blob, with that of other blobs left out. */
function cropOf(ink: Layer, labels: Int32Array, blob: Blob): Layer & { readonly origin: Point } {
  const [left, top] = [Math.max(0, blob.left - 1), Math.max(0, blob.top - 1)];
  const [width, height] = [Math.min(ink.width, blob.right + 1) - left, Math.min(ink.height, blob.bottom + 1) - top];
  const values = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, i = (top + y) * ink.width + left; x < width; x++, i++) {
      if (labels[i] === blob.label || labels[i] < 0) values[y * width + x] = ink.values[i];
    }
  }
  return { width, height, values, origin: [left, top] };
}

function maskOf({ width, height, values }: Layer): Mask {
  const bits = new Uint8Array(values.length);
  for (let i = 0; i < bits.length; i++) bits[i] = values[i] > 0.5 ? 1 : 0;
  return { width, height, bits };
}

function eraseAppendages(crop: Layer, area: number): void {
  const mask = maskOf(crop);
  const depths = distancesTo(mask, 0);
  let deepest = 0;
  for (let i = 0; i < depths.length; i++) deepest = Math.max(deepest, depths[i]);
  const thinnest = THINNEST * Math.min(deepest, STEP * Math.sqrt(area));
  if (thinnest < STEP) return;
  const bits = new Uint8Array(depths.length);
  for (let i = 0; i < bits.length; i++) bits[i] = depths[i] > thinnest ? 1 : 0;
  const toBody = distancesTo({ ...mask, bits }, 1);
  for (let i = 0; i < bits.length; i++) bits[i] = mask.bits[i] && toBody[i] > TIP_REACH * thinnest + STEP ? 1 : 0;
  for (const blob of labelled({ ...mask, bits }).blobs) {
    if (blob.area > APPENDAGE * area) forEachPixel(blob, crop.width, (pixel) => (crop.values[pixel] = 0));
  }
}

/** The larger patches of ink, each as its outer ring and then its holes, shifted to `origin`. */
export function patchesIn(ink: Layer, origin: Point): Ring[][] {
  const { labels, blobs } = labelled(maskOf(ink));
  return blobs
    .filter(
      ({ area, runs, top, bottom }) => area >= SMALLEST_PATCH && runs.length / 3 <= MOST_RUNS_A_ROW * (bottom - top),
    )
    .sort((a, b) => b.area - a.area)
    .slice(0, MOST_PATCHES)
    .flatMap((blob) => {
      const crop = cropOf(ink, labels, blob);
      eraseAppendages(crop, blob.area);
      return patchesOf(crop, [origin[0] + crop.origin[0], origin[1] + crop.origin[1]]);
    });
}

/** Ink that is only lines, grown by some pixels. Undefined if there is too much of it for that. */
export function thickenedLines(ink: Layer, by: number): Layer | undefined {
  const mask = maskOf(ink);
  if (mask.bits.reduce((sum, bit) => sum + bit, 0) > LINES_ONLY * mask.bits.length) return undefined;
  const distances = distancesTo(mask, 1);
  const values = new Float32Array(distances.length);
  for (let i = 0; i < values.length; i++) values[i] = Math.max(0, Math.min(1, by + 0.5 - distances[i] / STEP));
  return { ...ink, values };
}
