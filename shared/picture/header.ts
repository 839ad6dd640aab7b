// Reads what a file says about itself, and refuses one past a limit before any memory is spent on it.
import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { cutShort } from './damage.ts';

export interface SizeLimits {
  readonly side: number;
  readonly pixels: number;
  /** Of a PNG once unpacked. */
  readonly bytes: number;
}

export const PICTURE_LIMITS: SizeLimits = {
  side: LIMITS.pictureSide,
  pixels: LIMITS.picturePixels,
  bytes: LIMITS.pictureBytes,
};

export const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

export function bigEndian(bytes: Uint8Array, at: number, length: number): number {
  if (at + length > bytes.length) throw cutShort();
  let value = 0;
  for (let i = 0; i < length; i++) value = 256 * value + bytes[at + i];
  return value;
}

export function littleEndian(bytes: Uint8Array, at: number, length: number): number {
  if (at + length > bytes.length) throw cutShort();
  let value = 0;
  for (let i = length - 1; i >= 0; i--) value = 256 * value + bytes[at + i];
  return value;
}

export function checkSize(width: number, height: number, { side, pixels }: SizeLimits = PICTURE_LIMITS): void {
  if (width === 0 || height === 0) throw new InputError('The picture has no pixels.');
  if (Math.max(width, height) > side || width * height > pixels) {
    throw new InputError(
      `The picture is ${width} × ${height} pixels; the limit is ${side} on a side and ${pixels} in all. Scale it down.`,
      'too-large',
    );
  }
}

/** For a `kind` of file whose decoder holds a copy of it and `pixelBytes` for every pixel, all at once. */
export function checkMemory(kind: string, file: Uint8Array, width: number, height: number, pixelBytes: number): void {
  checkSize(width, height);
  const needed = Math.ceil(2 * file.length + width * height * pixelBytes);
  if (needed > LIMITS.decodingBytes) {
    throw new InputError(
      `This ${kind} of ${width} × ${height} pixels takes ${needed} bytes to decode; the limit is ${LIMITS.decodingBytes}. Scale it down, or save it as PNG or baseline JPEG.`,
      'too-large',
    );
  }
}
