// Tells figure from background in a picture, whatever their colours.
import { InputError } from '../../../input/errors.ts';
import { type Layer, type Raster, shrunk } from '../../../picture/raster.ts';

/** Differences from the background below this are noise, shading or paper texture. */
const FAINTEST = 0.07;

export const noSilhouette = (why: string): InputError =>
  new InputError(`No silhouette was found in the picture: ${why}.`);

/** The greatest or least value in a square round each pixel. Outside the picture all is 0. */
export function spread({ width, height, values }: Layer, radius: number, sign: 1 | -1): Layer {
  const pass = (source: Float32Array, step: number, size: number): Float32Array => {
    const result = new Float32Array(source.length);
    for (let i = 0; i < source.length; i++) {
      const position = step === 1 ? i % width : (i / width) | 0;
      let best = sign * source[i];
      for (let k = Math.max(-radius, -position), last = Math.min(radius, size - 1 - position); k <= last; k++)
        best = Math.max(best, sign * source[i + k * step]);
      result[i] = sign * best;
    }
    return result;
  };
  return { width, height, values: pass(pass(values, 1, width), width, height) };
}

/** The commonest colour round the border. In a tight crop that may be the figure's, so a rival that is lighter or clear wins. */
function backgroundOf(channels: readonly Layer[]): number[] {
  const { width, height } = channels[0];
  const border = [
    ...Array.from({ length: width }, (_, x) => [x, (height - 1) * width + x]),
    ...Array.from({ length: height }, (_, y) => [y * width, y * width + width - 1]),
  ]
    .flat()
    .map((pixel) => channels.map(({ values }) => values[pixel]));
  const median = (colours: number[][]): number[] =>
    channels.map((_, c) => colours.map((colour) => colour[c]).sort((a, b) => a - b)[colours.length >> 1]);
  const usual = median(border);
  const others = border.filter((colour) => colour.some((value, c) => Math.abs(value - usual[c]) > 0.35));
  if (others.length < 0.15 * border.length) return usual;
  const rival = median(others);
  const paleness = ([red, green, blue, opacity]: number[]): number => red + green + blue + 4 * (1 - opacity);
  return paleness(rival) > paleness(usual) ? rival : usual;
}

const PAPER_MARGIN = 2;

/** The level that best parts the values into two groups (Otsu's method). */
function partingLevel(values: Float32Array): number {
  const counts = new Float64Array(64);
  for (const value of values) counts[Math.min(63, (value * 64) | 0)]++;
  const total = counts.reduce((sum, count, level) => sum + count * level, 0);
  let [below, belowSum, best, bestScore] = [0, 0, 0, 0];
  counts.forEach((count, level) => {
    below += count;
    belowSum += count * level;
    const above = values.length - below;
    const score = below * above * (belowSum / below - (total - belowSum) / above) ** 2;
    if (score > bestScore) [best, bestScore] = [level + 1, score];
  });
  return best / 64;
}

/** The contrast that most of the background stays under. A pale piece is no part of it, though it is nearer to it than to a dark one. */
function paperLevel(values: Float32Array): number {
  const level = partingLevel(values);
  const paper = values.filter((value) => value < level).sort();
  return Math.min(0.4 * level, paper[Math.floor(0.8 * paper.length)] ?? 0);
}

/** How much of each pixel the figure covers, in the picture scaled down by `factor`. */
export function inkOf({ width, height, data }: Raster, factor: number): Layer {
  const channels = [0, 1, 2, 3].map((c) =>
    shrunk(width, height, factor, (pixel) => ((c === 3 ? 255 : data[4 * pixel + c]) * data[4 * pixel + 3]) / 255 ** 2),
  );
  const background = backgroundOf(channels);
  const values = new Float32Array(channels[0].values.length);
  channels.forEach((channel, c) => {
    for (let i = 0; i < values.length; i++)
      values[i] = Math.max(values[i], Math.abs(channel.values[i] - background[c]));
  });
  const contrast = { ...channels[0], values };
  const floor = Math.max(FAINTEST, PAPER_MARGIN * paperLevel(values));
  // An edge lies where the contrast is half that of the piece beside it, and pieces differ in contrast.
  const strongest = spread(contrast, 2, 1).values;
  return { ...contrast, values: values.map((value, i) => value / Math.max(2 * floor, strongest[i])) };
}
