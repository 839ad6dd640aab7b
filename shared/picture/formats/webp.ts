// libwebp decodes one still picture, whole. The container is read here, to find an animation's first frame.
import { cutShort, Damage } from '../damage.ts';
import { checkMemory, littleEndian, textAt } from '../header.ts';
import { type Decoded, shrinker } from '../shrinker.ts';
import { startCodec, undecodable } from '../wasm/codec.ts';

const FRAME_HEADER_BYTES = 16;

interface Frame {
  /** Its ALPH chunk, if any, and its VP8 or VP8L chunk. */
  readonly chunks: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  readonly canvas: readonly [number, number];
  readonly kind: keyof typeof PIXEL_BYTES;
}

/** Lossless data, which a lossy picture's opacity is too, is unpacked beside the result. */
const PIXEL_BYTES = { WebP: 4, 'lossless WebP': 8, 'transparent WebP': 9 } as const;

function firstFrame(bytes: Uint8Array): Frame {
  const number = (at: number, length: number): number => littleEndian(bytes, at, length);
  let canvas: Frame['canvas'] | undefined;
  let alphaAt: number | undefined;
  let [left, top] = [0, 0];
  for (let at = 12; ; ) {
    const [size, body] = [number(at + 4, 4), at + 8];
    const name = textAt(bytes, at, 4);
    if (body + size > bytes.length) throw cutShort();
    if (name === 'VP8X') canvas = [number(body + 4, 3) + 1, number(body + 7, 3) + 1];
    if (name === 'ANMF') [left, top] = [2 * number(body, 3), 2 * number(body + 3, 3)];
    if (name === 'ALPH') alphaAt ??= at;
    if (name === 'VP8 ' || name === 'VP8L') {
      const isLossy = name === 'VP8 ';
      const [width, height] = isLossy
        ? [number(body + 6, 2) & 0x3fff, number(body + 8, 2) & 0x3fff]
        : [0, 14].map((shift) => ((number(body + 1, 4) >> shift) & 0x3fff) + 1);
      const kind = isLossy ? (alphaAt ? 'transparent WebP' : 'WebP') : 'lossless WebP';
      const chunks = bytes.subarray((isLossy && alphaAt) || at, body + size + (size % 2));
      return { chunks, width, height, left, top, canvas: canvas ?? [width, height], kind };
    }
    at = body + (name === 'ANMF' ? FRAME_HEADER_BYTES : size + (size % 2));
  }
}

export function readWebp(bytes: Uint8Array, side: number): Decoded {
  const { chunks, width, height, left, top, canvas, kind } = firstFrame(bytes);
  checkMemory(kind, bytes, ...canvas, PIXEL_BYTES[kind]);
  if (left + width > canvas[0] || top + height > canvas[1]) throw new Damage('its frame lies outside its canvas');

  const codec = startCodec('webp');
  const size = codec.allocate(8);
  const pixels = codec.call('WebPDecodeRGBA', codec.store(chunks), chunks.length, size, size + 4);
  if (codec.wordsAt(size, 2).join() !== `${width},${height}`) throw undecodable();
  const { data } = codec.rasterAt(pixels, width, height);

  const { raster, factor, add } = shrinker(...canvas, side);
  const row = new Uint8Array(4 * canvas[0]);
  for (let y = -top; y < canvas[1] - top; y++) {
    if (y >= 0 && y < height) row.set(data.subarray(4 * width * y, 4 * width * (y + 1)), 4 * left);
    else row.fill(0);
    add(row, y + top);
  }
  return { raster, factor };
}
