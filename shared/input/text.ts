import { InputError, messageOf } from './errors.ts';

// Every JavaScript runtime has it, but the language's own type library does not declare it.
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes.length < 2) return undefined;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return undefined;
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Other bytes are read as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const label = utf16Label(bytes);
  if (label) return new TextDecoder(label).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('There is nothing to read: the text is empty.');
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new InputError(`This is not valid JSON. ${messageOf(error)}`);
  }
}
