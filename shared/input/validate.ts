import type { z } from 'zod';
import { InputError } from './errors.ts';

function placeOf(path: readonly PropertyKey[]): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key)}`)).join('');
}

/** The value as `schema` reads it, or an `InputError` that names the first fault and its place. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message, ...issue }] = result.error.issues;
  const tooLong = issue.code === 'too_big' && 'origin' in issue && issue.origin === 'array' && path.length === 1;
  throw new InputError(path.length > 0 ? `${placeOf(path)}: ${message}` : message, tooLong ? 'too-large' : 'invalid');
}
