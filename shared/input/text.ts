import { InputError, messageOf } from './errors.ts';

// Every JavaScript runtime has it, but the language's own type library does not declare it.
declare const TextDecoder: new (label: string, options?: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes.length < 2) return undefined;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return undefined;
}

/** The encoding that an XML declaration names. One that can be read as ASCII is not in UTF-16, whatever it says. */
function declaredLabel(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return /^\s*<\?xml\s[^>]*encoding\s*=\s*["'](?!utf-?16|ucs|unicode)([\w.:-]+)/i.exec(start)?.[1];
}

/** Undefined if the encoding is unknown, or the bytes are not in it. */
function decodedAs(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark, or XML as it declares. Other bytes are read as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Label(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const declared = declaredLabel(bytes);
  return (
    (declared && decodedAs(declared, bytes)) ??
    decodedAs('utf-8', bytes) ??
    new TextDecoder('windows-1252').decode(bytes)
  );
}

export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('There is nothing to read: the text is empty.');
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new InputError(`This is not valid JSON. ${messageOf(error)}`);
  }
}
