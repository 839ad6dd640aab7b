import { readFileSync } from 'node:fs';
import * as ort from 'onnxruntime-web';
import type { ModelName, Network } from '../shared/numeric/network.ts';
import { openNetwork } from './runtime.ts';

export function loadModelFile(path: string | URL): Promise<Network> {
  return openNetwork(ort, readFileSync(path));
}

export function loadModel(name: ModelName): Promise<Network> {
  return loadModelFile(new URL(`${name}.onnx`, import.meta.url));
}
