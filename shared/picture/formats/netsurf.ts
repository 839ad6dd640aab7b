// GIF and BMP, which NetSurf's libnsgif and libnsbmp decode whole and through the same call.
import { Damage } from '../damage.ts';
import { checkMemory, littleEndian, textAt } from '../header.ts';
import { type Decoded, shrunkTo } from '../shrinker.ts';
import { startCodec, undecodable } from '../wasm/codec.ts';

const GIF_BLOCK = { extension: 0x21, frame: 0x2c, end: 0x3b } as const;
const OLD_BMP_HEADER_BYTES = 12;
const RUN_LENGTH_METHODS = [1, 2];

function decoded(format: 'gif' | 'bmp', side: number, ...parts: Uint8Array[]): Decoded {
  const codec = startCodec(`ns${format}`);
  const [result, file] = [codec.allocate(12), codec.store(...parts)];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (codec.call(`decode_${format}`, result, result + 4, result + 8, file, length) !== 0) throw undecodable();
  const [pixels, width, height] = codec.wordsAt(result, 3);
  return shrunkTo(codec.rasterAt(pixels, width, height), side);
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
  return decoded('gif', side, bytes.subarray(0, length), Uint8Array.of(GIF_BLOCK.end));
}

export function readBmp(bytes: Uint8Array, side: number): Decoded {
  const length = littleEndian(bytes, 14, 4) === OLD_BMP_HEADER_BYTES ? 2 : 4;
  // A negative height says that the rows run downwards.
  const [width, height] = [18, 18 + length].map((at) => Math.abs(littleEndian(bytes, at, length) | 0));
  checkMemory('BMP', bytes, width, height, 4);
  // Writers of run lengths end the last row before they end the picture, which the decoder takes for a row too many.
  const isRunLength = length === 4 && RUN_LENGTH_METHODS.includes(littleEndian(bytes, 30, 4));
  const end = isRunLength ? littleEndian(bytes, 10, 4) + littleEndian(bytes, 34, 4) : 0;
  if (textAt(bytes, end - 4, 4) === '\0\0\0\x01')
    return decoded('bmp', side, bytes.subarray(0, end - 4), Uint8Array.of(0, 1, 0, 1));
  return decoded('bmp', side, bytes);
}
