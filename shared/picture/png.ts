import { encode, hasPngSignature } from 'fast-png';
import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { decoding } from './damage.ts';
import { readPng } from './formats/png.ts';
import type { SizeLimits } from './header.ts';
import type { Raster } from './raster.ts';

const WHOLE_LIMITS: SizeLimits = {
  side: LIMITS.detectorSide,
  pixels: LIMITS.detectorPixels,
  bytes: LIMITS.detectorBytes,
};

/** Reads any PNG at its full size, and so within the detector's lower limits. */
export function decodePng(bytes: Uint8Array): Raster {
  if (!hasPngSignature(bytes)) throw new InputError('This is not a PNG picture: it does not start like one.');
  return decoding('PNG', () => readPng(bytes, WHOLE_LIMITS.side, WHOLE_LIMITS).raster);
}

export function encodePng({ width, height, data }: Raster): Uint8Array {
  return encode({ width, height, data, channels: 4, depth: 8 }, { zlib: { level: 3 } });
}
