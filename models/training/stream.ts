import { writeSync } from 'node:fs';

/** Sends one sample to the trainer on standard output: its length as an int32, then its float32 values. */
export function emit(...parts: readonly ArrayLike<number>[]): void {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const record = new Float32Array(1 + length);
  new Int32Array(record.buffer)[0] = length;
  let position = 1;
  for (const part of parts) {
    record.set(part, position);
    position += part.length;
  }
  const bytes = new Uint8Array(record.buffer);
  try {
    for (let sent = 0; sent < bytes.length; ) sent += writeSync(1, bytes, sent);
  } catch (error) {
    // The trainer closes the pipe once it has enough.
    if (error instanceof Error && 'code' in error && error.code === 'EPIPE') process.exit(0);
    throw error;
  }
}

/** The trainer passes a seed as the first argument, and a new one whenever it resumes. */
export const streamSeed = (): number => Number(process.argv[2] ?? 1);
