// Astro serves the pages with hot reload, and passes /api to Wrangler, which reloads the Worker on edits.
import { mkdirSync } from 'node:fs';
import { dev } from 'astro';
import { settingsFrom } from './settings.ts';
import { launch, run } from './tools.ts';

const { host, port, dataDir } = settingsFrom(process.env);
const apiPort = String(port + 1);

mkdirSync('dist/site', { recursive: true });
run('wrangler', ['d1', 'migrations', 'apply', 'DB', '--local', '--persist-to', dataDir], {
  CI: 'true',
  WRANGLER_LOG: 'warn',
});
const worker = launch('wrangler', [
  'dev',
  '--ip',
  '127.0.0.1',
  '--port',
  apiPort,
  '--persist-to',
  dataDir,
  '--var',
  'RATE_LIMIT:off',
]);
worker.on('exit', (code) => process.exit(code ?? 0));
process.on('exit', () => worker.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(0));

await dev({
  root: 'site',
  server: { host, port },
  vite: { server: { proxy: { '/api/': `http://127.0.0.1:${apiPort}` } } },
});
