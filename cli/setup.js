// Installs the dependencies when they are missing or stale. It is JavaScript because it runs on the host's
// Node, before the Node 24 that runs every other script is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

/** @type {string} */
const STAMP = 'node_modules/.installed-lock';
/** @type {string} */
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.log('Installing dependencies…');
  const install = 'npm install --include=dev --no-save --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(install, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, FIGURATE_SETUP: 'true' },
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, wanted);
}
