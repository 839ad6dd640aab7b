import { readFileSync } from 'node:fs';
import type { DepthTable } from '../../shared/pyraminx/table.ts';

export const TABLE_FILE = new URL('depths.bin', import.meta.url);

export const readTable = (): DepthTable => new Uint8Array(readFileSync(TABLE_FILE));
