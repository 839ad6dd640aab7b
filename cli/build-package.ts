// Builds the library, its types and the command into dist/, as plain JavaScript for Node 20.
import { readFileSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { PUZZLE_KINDS } from '../shared/play/game.ts';
import { run } from './tools.ts';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

for (const folder of ['dist/package', 'dist/types']) rmSync(folder, { recursive: true, force: true });
buildSync({
  entryPoints: {
    figurate: 'cli/command/main.ts',
    ...Object.fromEntries(PUZZLE_KINDS.map((kind) => [kind, `cli/library/${kind}.ts`])),
  },
  outdir: 'dist/package',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  conditions: ['embedded', 'module'],
  loader: { '.bin': 'binary', '.wasm': 'binary' },
  logLevel: 'warning',
});
run('tsc', ['--project', 'cli/library']);
