import { messageOf } from '../shared/errors.ts';
import { startServer } from './server.ts';
import { settingsFrom } from './settings.ts';

try {
  const { url, runSchedule } = await startServer({ dist: 'dist', ...settingsFrom(process.env) });
  console.log(`Figurate is running at ${url}`);
  // Cloudflare's cron trigger does not fire locally.
  const schedule = (): Promise<void> => runSchedule().catch((error) => console.error(messageOf(error)));
  setInterval(schedule, 3_600_000);
  await schedule();
} catch (error) {
  console.error(`Figurate could not start. ${messageOf(error)}`);
  process.exit(1);
}
