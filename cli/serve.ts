import { messageOf } from '../shared/input/errors.ts';
import { type ServerOptions, startServer } from './server.ts';

const HOUR_MS = 3_600_000;

/** Serves until the process is ended. */
export async function serve(options: ServerOptions): Promise<void> {
  const { url, runSchedule } = await startServer(options);
  console.log(`Figurate is running at ${url}`);
  // Cloudflare's cron trigger does not fire locally.
  const schedule = (): Promise<void> => runSchedule().catch((error) => console.error(messageOf(error)));
  setInterval(schedule, HOUR_MS);
  await schedule();
}
