import type * as Ort from 'onnxruntime-web';
import type { Network, Tensor } from '../shared/numeric/network.ts';

export type Runtime = Pick<typeof Ort, 'InferenceSession' | 'Tensor' | 'env'>;
export type Backend = 'webgpu' | 'wasm';

/** Opens a model in whichever build of onnxruntime-web suits the platform. */
export async function openNetwork(ort: Runtime, model: Uint8Array, backend: Backend = 'wasm'): Promise<Network> {
  ort.env.wasm.numThreads = 1;
  ort.env.logLevel = 'error';
  const session = await ort.InferenceSession.create(model, { executionProviders: [backend], logSeverityLevel: 3 });
  return async ({ data, dims }: Tensor): Promise<Tensor> => {
    const { output } = await session.run({ input: new ort.Tensor('float32', data, dims) });
    return { data: output.data as Float32Array, dims: output.dims };
  };
}
