// GIF and BMP, which NetSurf's libnsgif and libnsbmp decode whole and through the same call.
import { Damage } from '../damage.ts';
import { checkMemory, littleEndian, textAt } from '../header.ts';
import type { Raster } from '../raster.ts';
import { type Decoded, shrunkTo } from '../shrinker.ts';
import { startCodec, undecodable } from '../wasm/codec.ts';

const GIF_BLOCK = { extension: 0x21, frame: 0x2c, end: 0x3b } as const;
const OLD_BMP_HEADER_BYTES = 12;
const RUN_LENGTH_METHODS = [1, 2];

function decoded(format: 'gif' | 'bmp', ...parts: Uint8Array[]): Raster {
  const codec = startCodec(`ns${format}`);
  const [result, file] = [codec.allocate(12), codec.store(...parts)];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (codec.call(`decode_${format}`, result, result + 4, result + 8, file, length) !== 0) throw undecodable();
  const [pixels, width, height] = codec.wordsAt(result, 3);
  return codec.rasterAt(pixels, width, height);
}

/** The first frame. The rest are cut off, since the decoder would make room for the largest of them. */
export function readGif(bytes: Uint8Array, side: number): Decoded {
  const number = (at: number, length: number): number => littleEndian(bytes, at, length);
  const pastPalette = (flags: number, at: number): number => at + (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  const pastData = (start: number): number => {
    let at = start;
    while (number(at, 1) > 0) at += 1 + bytes[at];
    return at + 1;
  };
  let at = pastPalette(number(10, 1), 13);
  while (number(at, 1) === GIF_BLOCK.extension) at = pastData(at + 2);
  if (bytes[at] !== GIF_BLOCK.frame) throw new Damage('it holds no picture');
  const [width, height] = [0, 2].map((i) => Math.max(number(6 + i, 2), number(at + 1 + i, 2) + number(at + 5 + i, 2)));
  const length = pastData(pastPalette(number(at + 9, 1), at + 10) + 1);
  checkMemory('GIF', bytes, width, height, 4);
  return shrunkTo(decoded('gif', bytes.subarray(0, length), Uint8Array.of(GIF_BLOCK.end)), side);
}

/** Writers of run lengths pad each row to four pixels and end the last row like any other. The decoder allows neither. */
function mendedRuns(bytes: Uint8Array, width: number): Uint8Array[] {
  const padded = 4 * Math.ceil(width / 4);
  const end = littleEndian(bytes, 10, 4) + littleEndian(bytes, 34, 4);
  const endsRow = textAt(bytes, end - 4, 4) === '\0\0\0\x01';
  const rest = endsRow ? [bytes.subarray(22, end - 4), Uint8Array.of(0, 1, 0, 1)] : [bytes.subarray(22)];
  return [bytes.subarray(0, 18), Uint8Array.of(padded, padded >> 8, 0, 0), ...rest];
}

export function readBmp(bytes: Uint8Array, side: number): Decoded {
  const length = littleEndian(bytes, 14, 4) === OLD_BMP_HEADER_BYTES ? 2 : 4;
  // A negative height says that the rows run downwards.
  const [width, height] = [18, 18 + length].map((at) => Math.abs(littleEndian(bytes, at, length) | 0));
  checkMemory('BMP', bytes, width, height, 4);
  const isRunLength = length === 4 && RUN_LENGTH_METHODS.includes(littleEndian(bytes, 30, 4));
  return shrunkTo(decoded('bmp', ...(isRunLength ? mendedRuns(bytes, width) : [bytes])), side, width);
}
