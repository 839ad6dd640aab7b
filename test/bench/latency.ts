import { rmSync } from 'node:fs';
import { scratchFolder } from '../support/server.ts';
import { launchServer, send } from './process.ts';
import { ms, report, spread } from './report.ts';
import { newChoice, USUAL } from './requests.ts';

export default async function run() {
  const dataDir = scratchFolder();
  const started = performance.now();
  const server = await launchServer(dataDir);
  report('start of Node, workerd and D1', ms(performance.now() - started));
  try {
    const makers = [
      ...Object.entries(USUAL).map(([name, request]) => [name, () => request]),
      ['tangram/choices', newChoice],
    ];
    for (const [name, make] of makers) {
      const answers = [];
      for (let i = 0; i < 41; i++) answers.push(await send(server.url, make()));
      if (answers.some(({ status }) => status !== 200)) throw new Error(`${name}: ${answers[0].text}`);
      const [first, ...warm] = answers.map(({ milliseconds }) => milliseconds);
      report(name, `first ${ms(first)}; then ${spread(warm)}`);
    }
  } finally {
    await server.kill();
    rmSync(dataDir, { recursive: true });
  }
}
