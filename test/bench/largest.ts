import { rmSync } from 'node:fs';
import { scratchFolder } from '../support/server.ts';
import { launchServer, send } from './process.ts';
import { ms, report } from './report.ts';
import { largest } from './requests.ts';

/** Each on a fresh server. The growth of the whole process counts garbage and compiled code, so it overstates the Worker's. */
export default async function run() {
  const dataDir = scratchFolder();
  for (const [name, request] of Object.entries(largest())) {
    const server = await launchServer(dataDir);
    try {
      await send(server.url, ['/health']);
      const before = server.megabytes('VmRSS');
      const { status, text, milliseconds } = await send(server.url, request);
      report(
        name,
        `${status} ${JSON.parse(text).status ?? ''}, ${ms(milliseconds)}, ${Math.round(server.megabytes('VmHWM') - before)} MB`,
      );
    } finally {
      await server.kill();
    }
  }
  rmSync(dataDir, { recursive: true });
}
