import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../shared/input/limits.ts';
import { PALETTE } from '../../shared/picture/palette.ts';
import { scratchFolder } from '../support/server.ts';

test('the table of limits in the manual is the one in the code', () => {
  const rows = [...readFileSync('docs/api.md', 'utf8').matchAll(/^\| `(\w+)` +\| ([\d,]+) +\|/gm)];
  expect(Object.fromEntries(rows.map(([, name, value]) => [name, Number(value.replaceAll(',', ''))]))).toEqual(LIMITS);
});

test("stand-alone pictures use the site's colours", () => {
  const tokens = readFileSync('site/src/styles/tokens.css', 'utf8');
  for (const colour of Object.values(PALETTE).flat()) expect(tokens).toContain(colour);
});

test.each([
  ['shared/plane/a.ts', '../../site/b.ts', false],
  ['shared/plane/a.ts', '../tangram/b.ts', false],
  ['shared/tangram/a.ts', '../pyraminx/b.ts', false],
  ['shared/tangram/a.ts', 'node:fs', false],
  ['site/a.ts', '../functions/b.ts', false],
  ['shared/tangram/a.ts', '../plane/b.ts', true],
])('the linter on %s importing %s: allowed is %s', (file, target, allowed) => {
  const cwd = scratchFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  copyFileSync('biome.json', join(cwd, 'biome.json'));
  mkdirSync(dirname(join(cwd, file)), { recursive: true });
  writeFileSync(join(cwd, file), `export { b } from '${target}';\n`);
  const { status, stderr } = spawnSync('biome', ['lint', '--vcs-enabled=false', file], { cwd, encoding: 'utf8' });
  expect([status === 0, stderr.includes('noRestrictedImports')]).toEqual([allowed, !allowed]);
});
