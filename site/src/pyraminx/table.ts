import tableUrl from '../../../models/pyraminx/depths.bin?url';
import { type DepthTable, TABLE_BYTES } from '../../../shared/pyraminx/table.ts';

let loading: Promise<DepthTable> | undefined;

async function download(): Promise<DepthTable> {
  const bytes = await fetch(tableUrl)
    .then((response) => response.arrayBuffer())
    .catch(() => undefined);
  if (bytes?.byteLength === TABLE_BYTES) return new Uint8Array(bytes);
  loading = undefined;
  throw new Error('The table of solutions did not load. Check the connection and try again.');
}

export function loadTable(): Promise<DepthTable> {
  loading ??= download();
  return loading;
}
