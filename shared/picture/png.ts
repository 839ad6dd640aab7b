import { type DecodedPng, decode, encode, hasPngSignature } from 'fast-png';
import { Unzlib } from 'fflate';
import { InputError, messageOf } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { checkPictureSize, type Raster } from './raster.ts';

const SIGNATURE_BYTES = 8;
const CHANNELS_BY_COLOUR_TYPE: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
/** Deflate expands at most a thousandfold, so no slice of this size overshoots by much. */
const SLICE_BYTES = 4_096;

interface Chunk {
  readonly name: string;
  /** With its length, name and checksum. */
  readonly whole: Uint8Array;
}

function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let start = SIGNATURE_BYTES, name = ''; name !== 'IEND'; ) {
    const end = start + 12 > bytes.length ? Infinity : start + 12 + view.getUint32(start);
    if (end > bytes.length) throw new Error('the file is cut short');
    name = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    yield { name, whole: bytes.subarray(start, end) };
    start = end;
  }
}

/** The file with nothing but its pixels, once they are known to unpack to no more than its header says. */
function vetted(bytes: Uint8Array): Uint8Array {
  const chunks = chunksOf(bytes);
  const { value: header } = chunks.next();
  if (header?.name !== 'IHDR' || header.whole.length !== 25) throw new Error('it has no header');
  const view = new DataView(header.whole.buffer, header.whole.byteOffset + 8);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  checkPictureSize(width, height);
  const pixelBytes = (width * height * view.getUint8(8) * (CHANNELS_BY_COLOUR_TYPE[view.getUint8(9)] ?? 0)) / 8;
  if (pixelBytes > LIMITS.pictureBytes) {
    throw new InputError(
      `The picture unpacks to more than the limit of ${LIMITS.pictureBytes} bytes. Scale it down, or save it with 8 bits a colour.`,
      'too-large',
    );
  }
  let unpacked = 0;
  const inflater = new Unzlib((part) => {
    unpacked += part.length;
    if (unpacked > pixelBytes + 4 * height + 64) throw new Error('it holds more pixels than its header says');
  });
  const kept = new Uint8Array(bytes.length);
  let size = SIGNATURE_BYTES + header.whole.length;
  kept.set(bytes.subarray(0, size));
  for (const { name, whole } of chunks) {
    if (!PIXEL_CHUNKS.includes(name) || name === 'IHDR') continue;
    kept.set(whole, size);
    size += whole.length;
    for (let i = 8; name === 'IDAT' && i < whole.length - 4; i += SLICE_BYTES)
      inflater.push(whole.subarray(i, Math.min(whole.length - 4, i + SLICE_BYTES)));
  }
  if (unpacked < pixelBytes) throw new Error('it holds fewer pixels than its header says');
  return kept.subarray(0, size);
}

function rasterOf({ width, height, depth, channels, data, palette, transparency }: DecodedPng): Raster {
  const rgba = new Uint8Array(4 * width * height);
  const most = 2 ** depth - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  const raw = (pixel: number, channel: number): number => {
    if (depth >= 8) return data[pixel * channels + channel];
    const bit = (pixel % width) * depth;
    return (data[Math.floor(pixel / width) * rowBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & most;
  };
  for (let pixel = 0; pixel < width * height; pixel++) {
    const entry = palette && channels === 1 ? (palette[raw(pixel, 0)] ?? [0, 0, 0]) : undefined;
    let isKeyed = transparency !== undefined;
    for (let colour = 0; colour < 3; colour++) {
      const channel = channels < 3 ? 0 : colour;
      rgba[4 * pixel + colour] = entry ? entry[colour] : (raw(pixel, channel) * 255) / most + 0.5;
      isKeyed &&= transparency?.[channel] === raw(pixel, channel);
    }
    rgba[4 * pixel + 3] = entry
      ? (entry[3] ?? 255)
      : channels % 2 === 0
        ? (raw(pixel, channels - 1) * 255) / most + 0.5
        : isKeyed
          ? 0
          : 255;
  }
  return { width, height, data: rgba };
}

/** Reads any PNG. One past the size limit is refused from its header. */
export function decodePng(bytes: Uint8Array): Raster {
  if (!hasPngSignature(bytes)) throw new InputError('This is not a PNG picture: it does not start like one.');
  try {
    return rasterOf(decode(vetted(bytes)));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`The PNG picture is damaged: ${messageOf(error)}.`);
  }
}

export function encodePng({ width, height, data }: Raster): Uint8Array {
  return encode({ width, height, data, channels: 4, depth: 8 }, { zlib: { level: 3 } });
}
