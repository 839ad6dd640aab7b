import { messageOf } from '../shared/errors.ts';
import { startServer } from './server.ts';
import { settingsFrom } from './settings.ts';

try {
  const { url } = await startServer({ dist: 'dist', ...settingsFrom(process.env) });
  console.log(`Figurate is running at ${url}`);
} catch (error) {
  console.error(`Figurate could not start. ${messageOf(error)}`);
  process.exit(1);
}
