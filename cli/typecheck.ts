// Each folder is checked against the globals of the place where it runs; the engines get none.
import { run } from './tools.ts';

for (const folder of ['shared', 'functions', 'models', 'cli']) run('tsc', ['--project', folder]);
run('astro', ['check', '--root', 'site', '--minimumSeverity', 'warning']);
