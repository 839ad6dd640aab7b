// Splits a picture where its colour changes quickly. Uneven light changes it slowly, and so splits nothing.
import type { Raster } from '../../../picture/raster.ts';
import type { Point } from '../../../plane/point.ts';
import { type Blob, forEachPixel, labelled } from './labels.ts';

/** Red, green and blue as they show on black, and opacity, each from 0 to 255. */
export type Colour = readonly number[];
export const CHANNELS = 4;

export interface Region extends Blob {
  readonly colour: Colour;
}

export interface Regions {
  /** The largest first. */
  readonly all: readonly Region[];
  readonly labels: Int32Array;
  /** The change of colour, across two pixels, that is only grain. */
  readonly grain: number;
}

const FAINTEST_EDGE = 8;
const GRAINS_TO_AN_EDGE = 2.5;
const SMALLEST_REGION = 12;

/** The picture with its colours multiplied by their opacity, so that what is clear has no colour. */
export function premultiplied(picture: Raster): Raster {
  const { data } = picture;
  let isOpaque = true;
  for (let i = 3; i < data.length && isOpaque; i += CHANNELS) isOpaque = data[i] === 255;
  if (isOpaque) return picture;
  const shown = Uint8Array.from(data);
  for (let i = 0; i < data.length; i += CHANNELS)
    for (let c = 0; c < 3; c++) shown[i + c] = (data[i + c] * data[i + 3]) / 255;
  return { ...picture, data: shown };
}

export const contrastBetween = (a: Colour, b: Colour): number =>
  Math.max(...a.map((value, c) => Math.abs(value - b[c])));

const differenceAt = (data: Raster['data'], i: number, j: number): number =>
  Math.max(
    Math.abs(data[i] - data[j]),
    Math.abs(data[i + 1] - data[j + 1]),
    Math.abs(data[i + 2] - data[j + 2]),
    Math.abs(data[i + 3] - data[j + 3]),
  );

/** For each pixel, the greatest change to a pixel beside it. Both sides of a hairline count, and the line itself. */
export function changesIn({ width, height, data }: Raster): Uint8Array {
  const changes = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, i = y * width; x < width; x++, i++) {
      const across = x > 0 ? differenceAt(data, CHANNELS * i, CHANNELS * (i - 1)) : 0;
      const down = y > 0 ? differenceAt(data, CHANNELS * i, CHANNELS * (i - width)) : 0;
      changes[i] = Math.max(across, down);
      if (x > 0 && across > changes[i - 1]) changes[i - 1] = across;
      if (y > 0 && down > changes[i - width]) changes[i - width] = down;
    }
  }
  return changes;
}

/** The picture with each pixel the mean of the nine round it, which takes most of a camera's noise away. */
export function smoothed({ width, height, data }: Raster): Raster {
  const pass = (source: Raster['data'], step: number): Uint8Array => {
    const result = Uint8Array.from(source);
    for (let i = step; i < source.length - step; i++)
      result[i] = (source[i - step] + source[i] + source[i + step] + 1) / 3;
    return result;
  };
  return { width, height, data: pass(pass(data, CHANNELS), CHANNELS * width) };
}

/** The value that a share of all are at or below. */
export function quantileOf(values: Uint8Array, share: number): number {
  const counts = new Int32Array(256);
  for (let i = 0; i < values.length; i++) counts[values[i]]++;
  let seen = 0;
  return counts.findIndex((count) => {
    seen += count;
    return seen >= share * values.length;
  });
}

/** `boldness` multiplies the least change that counts as an edge, for pieces that have more grain or less than the table. */
export function regionsOf({ width, height, data }: Raster, changes: Uint8Array, boldness = 1): Regions {
  const grain = quantileOf(changes, 0.5);
  const edge = boldness * Math.max(FAINTEST_EDGE, GRAINS_TO_AN_EDGE * grain);
  const bits = new Uint8Array(changes.length);
  for (let i = 0; i < bits.length; i++) bits[i] = changes[i] < edge ? 1 : 0;
  const { labels, blobs } = labelled({ width, height, bits });
  const colourOf = (blob: Blob): Colour => {
    const sums = new Float64Array(CHANNELS);
    forEachPixel(blob, width, (pixel) => {
      for (let c = 0; c < CHANNELS; c++) sums[c] += data[CHANNELS * pixel + c];
    });
    return Array.from(sums, (sum) => sum / blob.area);
  };
  const all = blobs
    .filter(({ area }) => area >= SMALLEST_REGION)
    .sort((a, b) => b.area - a.area)
    .map((blob) => ({ ...blob, colour: colourOf(blob) }));
  return { all, labels, grain };
}

/** Interpolated between pixel centres. */
export function colourAt({ width, height, data }: Raster, [x, y]: Point): Colour {
  const [across, down] = [Math.min(width - 1, Math.max(0, x - 0.5)), Math.min(height - 1, Math.max(0, y - 0.5))];
  const [s, t] = [across % 1, down % 1];
  const i = CHANNELS * (Math.floor(down) * width + Math.floor(across));
  const [right, below] = [s > 0 ? CHANNELS : 0, t > 0 ? CHANNELS * width : 0];
  const row = (j: number): number => (1 - s) * data[j] + s * data[j + right];
  return [0, 1, 2, 3].map((c) => (1 - t) * row(i + c) + t * row(i + c + below));
}

/** Keeps the colours of black from being all noise. */
const DARKNESS = 30;

/** Every pixel at one brightness, so that only colour is left: no shadow, fading light or grain of wood. */
export function unshaded({ width, height, data }: Raster): Raster {
  const even = new Uint8ClampedArray(data.length).fill(255);
  for (let i = 0; i < data.length; i += CHANNELS) {
    const gain = 510 / (data[i] + data[i + 1] + data[i + 2] + 3 * DARKNESS);
    for (let c = 0; c < 3; c++) even[i + c] = gain * (data[i + c] + DARKNESS);
  }
  return { width, height, data: even };
}
