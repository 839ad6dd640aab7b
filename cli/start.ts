import { messageOf } from '../shared/input/errors.ts';
import { serve } from './serve.ts';
import { settingsFrom } from './settings.ts';

try {
  await serve({ dist: 'dist', ...settingsFrom(process.env) });
} catch (error) {
  console.error(`Figurate could not start. ${messageOf(error)}`);
  process.exit(1);
}
