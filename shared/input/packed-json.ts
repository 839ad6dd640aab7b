// JSON in a link: made ASCII, then written in unpadded base64url.

// Every JavaScript runtime has them, but the language's own type library does not declare them.
declare function btoa(bytes: string): string;
declare function atob(text: string): string;

export function packJson(value: unknown): string {
  const ascii = JSON.stringify(value).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return btoa(ascii).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Undefined for a text that is cut short or garbled. */
export function unpackJson(text: string): unknown {
  try {
    return JSON.parse(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
  } catch {
    return undefined;
  }
}
