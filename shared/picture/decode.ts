// Tells pictures apart by their first bytes, and decodes them at the size that is needed.
import { InputError } from '../input/errors.ts';
import { decoding } from './damage.ts';
import { readJpeg } from './formats/jpeg.ts';
import { readBmp, readGif } from './formats/netsurf.ts';
import { readPng } from './formats/png.ts';
import { readWebp } from './formats/webp.ts';
import { textAt } from './header.ts';
import type { Decoded } from './shrinker.ts';

interface Format {
  readonly name: string;
  /** Matches the first bytes, each as one character. */
  readonly start: RegExp;
  readonly read?: (bytes: Uint8Array, side: number) => Decoded;
}

const START_BYTES = 32;
const FORMATS: readonly Format[] = [
  { name: 'PNG', start: /^\x89PNG\r\n.\n/, read: readPng },
  { name: 'JPEG', start: /^\xff\xd8\xff/, read: readJpeg },
  { name: 'WebP', start: /^RIFF.{4}WEBP/s, read: readWebp },
  { name: 'GIF', start: /^GIF8[79]a/, read: readGif },
  { name: 'BMP', start: /^BM.{13}\0{3}/s, read: readBmp },
  { name: 'AVIF', start: /^.{4}ftyp(.{4})*avi[fs]/s },
  { name: 'HEIC', start: /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s },
  { name: 'JPEG XL', start: /^(\xff\n|\0{3}\fJXL )/ },
  { name: 'TIFF', start: /^(II[*+]\0|MM\0[*+])/ },
  { name: 'PDF', start: /^%PDF/ },
];

function formatOf(bytes: Uint8Array): Format | undefined {
  const first = textAt(bytes, 0, START_BYTES);
  return FORMATS.find(({ start }) => start.test(first));
}

/** Also true of the formats that `decodePicture` knows only well enough to refuse by name. */
export const isPicture = (bytes: Uint8Array): boolean => formatOf(bytes) !== undefined;

/** The picture, or its first frame, averaged down to a longer side of at most `side` and not much less. */
export function decodePicture(bytes: Uint8Array, side: number): Decoded {
  const { name, read } = formatOf(bytes) ?? { name: 'This kind of file' };
  if (!read) throw new InputError(`${name} is not read. Save the picture as JPEG or PNG.`, 'unsupported');
  return decoding(name, () => read(bytes, side));
}
