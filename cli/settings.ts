import { InputError } from '../shared/input/errors.ts';
import type { ServerOptions } from './server.ts';

export function settingsFrom(env: Readonly<Record<string, string | undefined>>): Omit<ServerOptions, 'dist'> {
  const port = Number(env.PORT || 8787);
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new InputError(`The port must be a whole number from 0 to 65535, not "${env.PORT}".`);
  }
  return { port, host: env.HOST || '127.0.0.1', dataDir: env.DATA_DIR || '.data', rateLimit: env.RATE_LIMIT !== 'off' };
}
