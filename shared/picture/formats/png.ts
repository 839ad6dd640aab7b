// A PNG is inflated a row at a time, and each row is handed on at once.
import { Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, ZStream, zlibInflate, zlibInflateInit } from 'pako';
import { InputError } from '../../input/errors.ts';
import { cutShort, Damage } from '../damage.ts';
import { bigEndian, checkSize, PICTURE_LIMITS, type SizeLimits, textAt } from '../header.ts';
import { type Decoded, shrinker } from '../shrinker.ts';
import { expanderFor, type PngColours, unfilter } from './png-rows.ts';

const SIGNATURE_BYTES = 8;
const PALETTE_TYPE = 3;
const COLOUR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
/** Each pass as its first column and row, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
/** Some writers pad the last row. */
const SPARE_BYTES = 64;

interface Header extends PngColours {
  readonly width: number;
  readonly height: number;
  readonly passes: readonly number[][];
}

function* chunksOf(bytes: Uint8Array): Generator<{ name: string; body: Uint8Array }> {
  for (let at = SIGNATURE_BYTES, name = ''; name !== 'IEND'; ) {
    const end = at + 12 + bigEndian(bytes, at, 4);
    if (end > bytes.length) throw cutShort();
    name = textAt(bytes, at + 4, 4);
    yield { name, body: bytes.subarray(at + 8, end - 4) };
    at = end;
  }
}

function headerOf(bytes: Uint8Array, limits: SizeLimits): Header {
  const chunks = chunksOf(bytes);
  const { name, body } = chunks.next().value;
  if (name !== 'IHDR' || body.length !== 13) throw new Damage('it has no header');
  const [width, height, depth, type] = [bigEndian(body, 0, 4), bigEndian(body, 4, 4), body[8], body[9]];
  checkSize(width, height, limits);
  const { channels = 0, depths } = COLOUR_TYPES[type] ?? {};
  if (!depths?.includes(depth) || body[12] > 1) throw new Damage('its header names no known kind of pixel');
  if ((width * height * depth * channels) / 8 > limits.bytes) {
    throw new InputError(
      `The picture unpacks to more than the limit of ${limits.bytes} bytes. Scale it down, or save it with 8 bits a colour.`,
      'too-large',
    );
  }
  let palette: Uint8Array | undefined;
  let transparency: Uint8Array | undefined;
  for (const chunk of chunks) {
    if (chunk.name === 'PLTE' && type === PALETTE_TYPE) palette = chunk.body;
    if (chunk.name === 'tRNS') transparency = chunk.body;
  }
  if (type === PALETTE_TYPE && !palette) throw new Damage('it has no palette');
  return { width, height, depth, channels, palette, transparency, passes: body[12] ? INTERLACED : ONE_PASS };
}

/** What inflates the next bytes straight into a target, which leaves no garbage, and says whether there were enough. */
function readerOf(bytes: Uint8Array): (target: Uint8Array<ArrayBuffer>) => boolean {
  const chunks = chunksOf(bytes);
  const stream = Object.assign(new ZStream(), { input: bytes.subarray(0, 0) });
  zlibInflateInit(stream);
  return (target: Uint8Array<ArrayBuffer>): boolean => {
    stream.output = target;
    stream.next_out = 0;
    stream.avail_out = target.length;
    for (;;) {
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (stream.avail_out === 0) return true;
      if (status !== Z_OK && status !== Z_BUF_ERROR) return false;
      const { done, value } = chunks.next();
      if (done) return false;
      if (value.name !== 'IDAT') continue;
      stream.input = value.body;
      stream.next_in = 0;
      stream.avail_in = value.body.length;
    }
  };
}

export function readPng(bytes: Uint8Array, side: number, limits: SizeLimits = PICTURE_LIMITS): Decoded {
  const header = headerOf(bytes, limits);
  const { width, height } = header;
  const pixelBits = header.depth * header.channels;
  const { raster, factor, add } = shrinker(width, height, side);
  const [fill, expand, filter] = [readerOf(bytes), expanderFor(header), new Uint8Array(1)];
  for (const [left, top, across, down] of header.passes.filter(([left]) => left < width)) {
    const count = Math.ceil((width - left) / across);
    const rgba = new Uint8Array(4 * count);
    let [row, above] = [0, 1].map(() => new Uint8Array(Math.ceil((count * pixelBits) / 8)));
    for (let y = top; y < height; y += down) {
      if (!fill(filter) || !fill(row)) throw new Damage('it holds fewer pixels than its header says');
      unfilter(filter[0], row, above, Math.ceil(pixelBits / 8));
      expand(row, rgba);
      add(rgba, y, left, across);
      [row, above] = [above, row];
    }
  }
  if (fill(new Uint8Array(3 * height + SPARE_BYTES))) throw new Damage('it holds more pixels than its header says');
  return { raster, factor };
}
