// Publishes what `npm run build` made. With --dry-run it bundles and checks everything, and needs no account.
import { parseArgs } from 'node:util';
import { run, succeeds } from './tools.ts';

const DATABASE = 'figurate';
const { values } = parseArgs({ options: { 'dry-run': { type: 'boolean' } } });

if (values['dry-run']) {
  run('wrangler', ['deploy', '--dry-run']);
} else {
  if (!succeeds('wrangler', ['d1', 'info', DATABASE]))
    run('wrangler', ['d1', 'create', DATABASE, '--no-update-config']);
  // Migrations only add, so the running Worker keeps working until the new one replaces it.
  run('wrangler', ['d1', 'migrations', 'apply', DATABASE, '--remote']);
  run('wrangler', ['deploy']);
}
