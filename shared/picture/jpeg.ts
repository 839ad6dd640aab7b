import { decode } from 'jpeg-js';
import { InputError, messageOf } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { checkPictureSize, type Raster } from './raster.ts';

const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];

export const isJpeg = (bytes: Uint8Array): boolean => bytes[0] === 0xff && bytes[1] === 0xd8 && bytes[2] === 0xff;

function checkHeader(bytes: Uint8Array): void {
  const word = (at: number): number => 256 * bytes[at] + bytes[at + 1];
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff; at += bytes[at + 1] === 0xff ? 1 : 2 + word(at + 2)) {
    if (!FRAME_MARKERS.includes(bytes[at + 1])) continue;
    checkPictureSize(word(at + 7), word(at + 5));
    return;
  }
  throw new InputError('The JPEG picture is damaged, or of a kind that is not read: it has no frame header.');
}

/** Reads a baseline or progressive JPEG as stored, whatever turn its metadata asks for. One past the size limit is refused from its header. */
export function decodeJpeg(bytes: Uint8Array): Raster {
  checkHeader(bytes);
  try {
    return decode(bytes, { useTArray: true, maxResolutionInMP: LIMITS.picturePixels / 1e6, maxMemoryUsageInMB: 72 });
  } catch (error) {
    throw new InputError(`The JPEG picture is damaged: ${messageOf(error)}.`);
  }
}
