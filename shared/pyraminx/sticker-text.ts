import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { STICKERS } from './stickers.ts';

/** The colour of each sticker: a list, or a text of 36 words or of 36 letters. Case and separators do not count. */
export function parseColours(given: string | readonly string[]): string[] {
  const size = typeof given === 'string' ? given.length : given.reduce((sum, name) => sum + name.length + 1, 0);
  if (size > LIMITS.stickerCharacters)
    throw new InputError(
      `The stickers are longer than the limit of ${LIMITS.stickerCharacters} characters.`,
      'too-large',
    );
  if (typeof given !== 'string') return given.map((name) => name.trim().toLowerCase());
  const words = given.toLowerCase().match(/[^\s,;/|-]+/g) ?? [];
  // No layout of letters has more groups than there are rows, unless every group is one sticker.
  const isSpeltOut = words.length > STICKERS.length / 3 && words.join('').length !== STICKERS.length;
  return isSpeltOut ? words : [...words.join('')];
}
