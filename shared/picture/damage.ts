import { InputError } from '../input/errors.ts';

/** What is wrong with a file, as a clause. */
export class Damage extends Error {}

export const cutShort = (): Damage => new Damage('the file is cut short');

/** Runs a decoder, and names the format in what it finds wrong. */
export function decoding<T>(format: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof Damage ? new InputError(`The ${format} picture is damaged: ${error.message}.`) : error;
  }
}
