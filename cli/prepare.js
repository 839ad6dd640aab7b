// Builds the package when npm packs it or installs it from git. Like setup.js, it runs on the host's Node.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** @param {string} command @returns {void} */
function run(command) {
  // `npm pack` prints the name of the tarball, and nothing else may go there.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!process.env.FIGURATE_SETUP) {
  if (!existsSync('node_modules/astro')) run('node cli/setup.js');
  run('node cli/build.ts');
  run('node cli/build-package.ts');
}
