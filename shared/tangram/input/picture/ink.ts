// Tells figure from paper in a picture, whatever their colours and however the light falls.
import type { Layer, Raster } from '../../../picture/raster.ts';
import type { Blob } from './labels.ts';
import { CHANNELS, type Colour, contrastBetween, quantileOf, type Region, type Regions } from './regions.ts';

/** Differences from the paper below this are noise, shading or texture. */
const FAINTEST = 16;
const GRAINS_TO_INK = 3;
/** The paper's colour is followed from cell to cell of this many pixels. */
const CELL = 16;
const SAME_PAPER = 20;
/** Where a pattern is looked for, as a share of the picture, how often it must recur, and how far ink must exceed it. */
const PATTERN = { band: 0.03, inset: 0.013, repeats: 8, margin: 1.7 };

export type Window = Pick<Blob, 'left' | 'top' | 'right' | 'bottom'>;

/** The commonest colour round the border. In a tight crop that may be the figure's, so a rival that is lighter or clear wins. */
export function borderColourOf({ width, height, data }: Raster): Colour {
  const border = [
    ...Array.from({ length: width }, (_, x) => [x, (height - 1) * width + x]),
    ...Array.from({ length: height }, (_, y) => [y * width, y * width + width - 1]),
  ]
    .flat()
    .map((pixel): Colour => Array.from(data.subarray(CHANNELS * pixel, CHANNELS * (pixel + 1))));
  const median = (colours: readonly Colour[]): Colour =>
    colours[0].map((_, c) => Uint8Array.from(colours, (colour) => colour[c]).sort()[colours.length >> 1]);
  const nearest = (wanted: Colour): Colour =>
    border.reduce((best, colour) => (contrastBetween(colour, wanted) < contrastBetween(best, wanted) ? colour : best));
  const usual = nearest(median(border));
  const others = border.filter((colour) => contrastBetween(colour, usual) > 2 * SAME_PAPER);
  if (others.length < 0.1 * border.length) return usual;
  const rival = nearest(median(others));
  const paleness = ([red, green, blue, opacity]: Colour): number => red + green + blue + 4 * (255 - opacity);
  return paleness(rival) > paleness(usual) ? rival : usual;
}

/** The paper's colour in each cell: its mean where the region lies, and elsewhere that of the cells nearest to those. */
function lightOn({ width, height, data }: Raster, paper: Region | Colour): Float32Array {
  const [columns, rows] = [width, height].map((size) => Math.ceil(size / CELL));
  const cells = new Float32Array(CHANNELS * columns * rows);
  if (!('runs' in paper)) return cells.map((_, i) => paper[i % CHANNELS]);
  const counts = new Int32Array(columns * rows);
  for (let i = 0; i < paper.runs.length; i += 3) {
    const y = paper.runs[i];
    for (let x = paper.runs[i + 1]; x < paper.runs[i + 2]; x += 3) {
      const cell = Math.floor(y / CELL) * columns + Math.floor(x / CELL);
      counts[cell]++;
      for (let c = 0; c < CHANNELS; c++) cells[CHANNELS * cell + c] += data[CHANNELS * (y * width + x) + c];
    }
  }
  const known = [...counts.keys()].filter((cell) => counts[cell] > 0);
  for (const cell of known) for (let c = 0; c < CHANNELS; c++) cells[CHANNELS * cell + c] /= counts[cell];
  for (const cell of known) {
    const column = cell % columns;
    for (const next of [
      column > 0 ? cell - 1 : -1,
      column < columns - 1 ? cell + 1 : -1,
      cell - columns,
      cell + columns,
    ]) {
      if (counts[next] !== 0) continue;
      counts[next] = 1;
      cells.copyWithin(CHANNELS * next, CHANNELS * cell, CHANNELS * (cell + 1));
      known.push(next);
    }
  }
  return cells;
}

/** The largest region at the border that has about this colour there, or else the colour itself. */
export function paperLike(colour: Colour, { all, labels }: Regions, { width, height, data }: Raster): Region | Colour {
  const found = new Set<number>();
  for (const [x, y] of [
    ...Array.from({ length: width }, (_, at) => [
      [at, 0],
      [at, height - 1],
    ]),
    ...Array.from({ length: height }, (_, at) => [
      [0, at],
      [width - 1, at],
    ]),
  ].flat()) {
    const pixel = y * width + x;
    if (colour.every((value, c) => Math.abs(data[CHANNELS * pixel + c] - value) < SAME_PAPER)) found.add(labels[pixel]);
  }
  return all.find(({ label }) => found.has(label)) ?? colour;
}

function contrastsIn(picture: Raster, paper: Region | Colour, window: Window): Uint8Array {
  const { data } = picture;
  const [width, height] = [window.right - window.left, window.bottom - window.top];
  const light = lightOn(picture, paper);
  const columns = Math.ceil(picture.width / CELL);
  const contrasts = new Uint8Array(width * height);
  const [{ left: from, top, right: to, bottom }, stride] = [window, picture.width];
  for (let y = top, i = 0; y < bottom; y++) {
    for (let x = from; x < to; x++) {
      const pixel = CHANNELS * (y * stride + x);
      const cell = CHANNELS * (((y / CELL) | 0) * columns + ((x / CELL) | 0));
      contrasts[i++] = Math.max(
        Math.abs(data[pixel] - light[cell]),
        Math.abs(data[pixel + 1] - light[cell + 1]),
        Math.abs(data[pixel + 2] - light[cell + 2]),
        Math.abs(data[pixel + 3] - light[cell + 3]),
      );
    }
  }
  return contrasts;
}

function inkFrom(contrasts: Uint8Array, width: number, floor: number): Layer {
  const height = contrasts.length / width;
  const values = new Float32Array(contrasts.length);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (4 * contrasts[i] < floor) continue;
      const left = x > 1 ? 2 : 0;
      const right = x < width - 2 ? 2 : 0;
      let least = 255;
      let most = 0;
      for (let row = y > 1 ? -2 : 0; row <= (y < height - 2 ? 2 : 0); row += 2) {
        const j = i + row * width;
        least = Math.min(least, contrasts[j - left], contrasts[j], contrasts[j + right]);
        most = Math.max(most, contrasts[j - left], contrasts[j], contrasts[j + right]);
      }
      // An edge lies where the contrast is half that of the piece beside it. Between two pieces there is no edge.
      values[i] = least > floor ? 1 : contrasts[i] / Math.max(2 * floor, most);
    }
  }
  return { width, height, values };
}

/**
 * How much of each pixel of a window is figure. With a `boldness` above 0, what has less than that share of the
 * strong ink's contrast is left out, as shadows are; the result is undefined where that makes no difference.
 */
export function inkOn(
  picture: Raster,
  paper: Region | Colour,
  window: Window,
  grain: number,
  boldness: number,
): Layer | undefined {
  const contrasts = contrastsIn(picture, paper, window);
  const faintest = Math.max(FAINTEST, GRAINS_TO_INK * grain);
  const floor =
    boldness > 0
      ? boldness *
        quantileOf(
          contrasts.filter((contrast) => contrast > faintest),
          0.85,
        )
      : faintest;
  if (boldness > 0 && floor < 1.5 * faintest) return undefined;
  return inkFrom(contrasts, window.right - window.left, floor);
}

/** The ink that is stronger than a pattern which runs all round the border. Undefined if there is no such pattern. */
export function inkOverPattern(picture: Raster): Layer | undefined {
  const { width, height, data } = picture;
  // The border itself may run along a line of the pattern.
  const top = data.subarray(0, CHANNELS * width * Math.ceil(PATTERN.band * height));
  const paper = [0, 1, 2, 3].map((c) =>
    quantileOf(
      Uint8Array.from({ length: top.length / CHANNELS }, (_, i) => top[CHANNELS * i + c]),
      0.5,
    ),
  );
  const contrasts = contrastsIn(picture, paper, { left: 0, top: 0, right: width, bottom: height });
  const inset = Math.floor(PATTERN.inset * Math.min(width, height));
  const lines = [
    ...[inset, height - 1 - inset].map((y) => contrasts.subarray(y * width, (y + 1) * width)),
    ...[inset, width - 1 - inset].map((x) => Uint8Array.from({ length: height }, (_, y) => contrasts[y * width + x])),
  ];
  const repeatsIn = (line: Uint8Array): number =>
    line.filter((contrast, i) => contrast > FAINTEST && line[i - 1] <= FAINTEST).length;
  const patterned = lines.filter((line) => repeatsIn(line) >= PATTERN.repeats);
  if (patterned.length < 2) return undefined;
  return inkFrom(contrasts, width, PATTERN.margin * Math.max(...patterned.map((line) => Math.max(...line))));
}
