// libjpeg-turbo decodes straight to a half, a quarter or an eighth of the size.
import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { cutShort, Damage } from '../damage.ts';
import { bigEndian, checkMemory, checkSize } from '../header.ts';
import type { Raster } from '../raster.ts';
import { type Decoded, shrunkTo } from '../shrinker.ts';
import { type Codec, startCodec } from '../wasm/codec.ts';

const MARKER = { baseline: 0xc0, progressive: 0xc2, end: 0xd9, scan: 0xda } as const;
/** Lossless, hierarchical and arithmetic coding. */
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const PIXEL_FORMAT = { rgba: 7, cmyk: 11 } as const;
const DIVISORS = [8, 4, 2];
/** A result this near to the size that was asked for is not worth four times the work. */
const NEAR_ENOUGH = 0.7;

interface Frame {
  readonly width: number;
  readonly height: number;
  readonly components: number;
  /** Of all components together, in one pixel. */
  readonly samples: number;
  readonly isProgressive: boolean;
}

const rareKind = (): InputError =>
  new InputError('This kind of JPEG is not read. Save it as a baseline or progressive one of 8 bits.', 'unsupported');

function frameAt(bytes: Uint8Array, at: number): Frame {
  const components = bigEndian(bytes, at + 9, 1);
  if (bytes[at + 4] !== 8) throw rareKind();
  const sampling = Array.from({ length: components }, (_, i) => bigEndian(bytes, at + 11 + 3 * i, 1));
  const [across, down] = [sampling.map((byte) => byte >> 4), sampling.map((byte) => byte & 15)];
  return {
    width: bigEndian(bytes, at + 7, 2),
    height: bigEndian(bytes, at + 5, 2),
    components,
    samples: across.reduce((sum, h, i) => sum + h * down[i], 0) / (Math.max(1, ...across) * Math.max(1, ...down)),
    isProgressive: bytes[at + 1] === MARKER.progressive,
  };
}

/** Walks the markers. `length` leaves out what phones put after the picture: a depth map, or a short film. */
function surveyed(bytes: Uint8Array): { frame: Frame; scans: number; length: number } {
  let frame: Frame | undefined;
  let scans = 0;
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    // Stuffing, padding and restart markers have no length.
    if (marker < MARKER.baseline || marker === 0xff || (marker >= 0xd0 && marker < MARKER.end)) continue;
    if (marker === MARKER.end) {
      if (!frame || scans === 0) throw new Damage('it holds no picture');
      return { frame, scans, length: at + 2 };
    }
    if (RARE_FRAMES.includes(marker)) throw rareKind();
    if (marker <= MARKER.progressive && !frame) {
      frame = frameAt(bytes, at);
      checkSize(frame.width, frame.height);
    }
    if (marker === MARKER.scan) scans++;
    at += 1 + bigEndian(bytes, at + 2, 2);
  }
  throw cutShort();
}

/** Inks are stored inverted, as Photoshop began it. */
function inksToColours({ data }: Raster): void {
  for (let i = 0; i < data.length; i += 4) {
    for (let c = 0; c < 3; c++) data[i + c] = (data[i + c] * data[i + 3]) / 255 + 0.5;
    data[i + 3] = 255;
  }
}

const waiting = new WeakMap<ArrayBufferLike, Codec>();

/** Room for a file that begins with `start`. A JPEG gets it inside its decoder, which saves a copy; reading it uses it up. */
export function roomForFile(start: Uint8Array, length: number): Uint8Array<ArrayBuffer> {
  if (start[0] !== 0xff || start[1] !== 0xd8 || start[2] !== 0xff) return new Uint8Array(length);
  const codec = startCodec('jpeg-turbo');
  const room = codec.bytesAt(codec.allocate(length), length);
  waiting.set(room.buffer, codec);
  return room;
}

/** As stored, whatever turn the metadata asks for. */
export function readJpeg(bytes: Uint8Array, side: number): Decoded {
  const { frame, scans, length } = surveyed(bytes);
  // Each scan goes over the whole picture, however few bytes it has.
  if (scans > LIMITS.jpegScans)
    throw new InputError(`The JPEG has more than the limit of ${LIMITS.jpegScans} scans. Save it again.`, 'too-large');
  if (frame.isProgressive || scans > 1)
    checkMemory('progressive JPEG', bytes, frame.width, frame.height, 2 * frame.samples);
  const divisor = DIVISORS.find((d) => Math.max(frame.width, frame.height) / d >= Math.max(8, NEAR_ENOUGH * side)) ?? 1;
  const [width, height] = [frame.width, frame.height].map((size) => Math.ceil(size / divisor));
  const format = frame.components === 4 ? PIXEL_FORMAT.cmyk : PIXEL_FORMAT.rgba;

  const home = waiting.get(bytes.buffer);
  const codec = home ?? startCodec('jpeg-turbo');
  const file = home ? bytes.byteOffset : codec.store(bytes.subarray(0, length));
  const pixels = codec.allocate(4 * width * height);
  // A fault throws. What it returns tells only of flaws that viewers pass over too.
  codec.call(
    'tjDecompress2',
    codec.call('tjInitDecompress'),
    file,
    length,
    pixels,
    width,
    4 * width,
    height,
    format,
    0,
  );
  const scaled = codec.rasterAt(pixels, width, height);
  if (format === PIXEL_FORMAT.cmyk) inksToColours(scaled);
  const { raster, factor } = shrunkTo(scaled, side);
  return { raster, factor: factor * divisor };
}
