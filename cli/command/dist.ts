import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openNetwork } from '../../models/runtime.ts';
import type { ModelName, Network } from '../../shared/numeric/network.ts';

/** The built command lies in dist/package. */
export const DIST = fileURLToPath(new URL('..', import.meta.url));

function workerFile(ending: string): Uint8Array {
  const folder = join(DIST, 'worker');
  return readFileSync(join(folder, readdirSync(folder).find((file) => file.endsWith(ending)) ?? ending));
}

/** Runs the very files that the Worker does, so that the package carries them once. */
export async function loadBuiltModel(name: ModelName): Promise<Network> {
  const ort = await import('onnxruntime-web/wasm');
  ort.env.wasm.wasmBinary = workerFile('.wasm');
  return openNetwork(ort, workerFile(`-${name}.onnx`));
}
