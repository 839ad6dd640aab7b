import * as ort from 'onnxruntime-web/wasm';
import { openNetwork } from '../../models/runtime.ts';
import type { Network } from '../../shared/numeric/network.ts';

/**
 * Workers compile no WebAssembly at run time, and onnxruntime-web has no way to be handed a compiled module. So it
 * is given a stand-in for the binary, and its one call to instantiate that is answered with the imported module.
 */
async function startRuntime(): Promise<void> {
  const { default: compiled } = await import('../../node_modules/onnxruntime-web/dist/ort-wasm-simd-threaded.wasm');
  const { instantiate } = WebAssembly;
  ort.env.wasm.wasmBinary = new Uint8Array(1);
  const answer = async (_: unknown, imports: WebAssembly.Imports): Promise<unknown> => {
    Object.assign(WebAssembly, { instantiate });
    return { module: compiled, instance: await instantiate(compiled, imports) };
  };
  Object.assign(WebAssembly, { instantiate: answer });
}

let started: Promise<void> | undefined;

export async function openAtEdge(model: ArrayBuffer): Promise<Network> {
  started ??= startRuntime();
  await started;
  return openNetwork(ort, new Uint8Array(model));
}
