// npm run build:table
import { writeFileSync } from 'node:fs';
import { buildTable } from '../../shared/pyraminx/table.ts';
import { TABLE_FILE } from './table-file.ts';

writeFileSync(TABLE_FILE, buildTable());
