// Turns the stored bytes of one row of a PNG into RGBA.
import { Damage } from '../damage.ts';

export interface PngColours {
  readonly depth: number;
  readonly channels: number;
  readonly palette?: Uint8Array;
  /** The tRNS chunk: the opacities of the palette, or else the one colour that is clear. */
  readonly transparency?: Uint8Array;
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** Undoes a filter in place. `step` is the bytes of a pixel, and at least 1. */
export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === 1) {
    for (let i = step; i < length; i++) row[i] += row[i - step];
  } else if (filter === 2) {
    for (let i = 0; i < length; i++) row[i] += above[i];
  } else if (filter === 3) {
    for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
    for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1;
  } else if (filter === 4) {
    for (let i = 0; i < step; i++) row[i] += above[i];
    for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
  } else if (filter !== 0) throw new Damage('a row has an unknown filter');
}

type Expander = (row: Uint8Array, rgba: Uint8Array) => void;

/** One sample of at most 8 bits a pixel, looked up in a table. */
function indexed({ depth, palette, transparency }: PngColours): Expander {
  const most = 2 ** depth - 1;
  const entries = Array.from({ length: most + 1 }, (_, value) =>
    palette
      ? [...[0, 1, 2].map((c) => palette[3 * value + c] ?? 0), transparency?.[value] ?? 255]
      : [...Array(3).fill((255 * value) / most), transparency?.[1] === value ? 0 : 255],
  );
  const table = new Int32Array(Uint8Array.from(entries.flat()).buffer);
  return (row: Uint8Array, rgba: Uint8Array): void => {
    const pixels = new Int32Array(rgba.buffer, 0, rgba.length / 4);
    for (let x = 0, bit = 0; x < pixels.length; x++, bit += depth)
      pixels[x] = table[(row[bit >> 3] >> (8 - depth - (bit & 7))) & most];
  };
}

function direct({ depth, channels, transparency }: PngColours): Expander {
  const wide = depth === 16;
  const [green, blue] = channels < 3 ? [0, 0] : [1, 2];
  const hasAlpha = channels % 2 === 0;
  const [clearRed, clearGreen, clearBlue] = [0, green, blue].map((c) =>
    transparency ? 256 * transparency[2 * c] + transparency[2 * c + 1] : -1,
  );
  const sampleAt = (row: Uint8Array, i: number): number => (wide ? 256 * row[2 * i] + row[2 * i + 1] : row[i]);
  const byteOf = (sample: number): number => (wide ? (sample + 128) / 257 : sample);
  return (row: Uint8Array, rgba: Uint8Array): void => {
    for (let at = 0, i = 0; at < rgba.length; at += 4, i += channels) {
      const r = sampleAt(row, i);
      const g = sampleAt(row, i + green);
      const b = sampleAt(row, i + blue);
      rgba[at] = byteOf(r);
      rgba[at + 1] = byteOf(g);
      rgba[at + 2] = byteOf(b);
      if (hasAlpha) rgba[at + 3] = byteOf(sampleAt(row, i + channels - 1));
      else rgba[at + 3] = r === clearRed && g === clearGreen && b === clearBlue ? 0 : 255;
    }
  };
}

/** What fills `rgba`, which starts its buffer, from an unfiltered row. */
export function expanderFor(colours: PngColours): Expander {
  if (colours.channels === 4 && colours.depth === 8) return (row: Uint8Array, rgba: Uint8Array): void => rgba.set(row);
  return colours.channels === 1 && colours.depth <= 8 ? indexed(colours) : direct(colours);
}
