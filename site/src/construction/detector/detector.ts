import { proxy } from 'comlink';
import type { Moment } from '../../../../shared/construction/detector/render.ts';
import type { Tool } from '../../../../shared/construction/kernel/tools.ts';
import type { Raster } from '../../../../shared/picture/raster.ts';
import { Background } from '../../compute/background.ts';
import type { Backend, OnProgress } from '../../compute/models.ts';
import type { DetectorApi, Report } from './worker.ts';

export const BACKEND_NAMES: Record<Backend, string> = { webgpu: 'WebGPU', wasm: 'WebAssembly' };

export const detector = new Background<DetectorApi>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);

/** `onProgress` hears of the download, which happens on first use only. */
export function detect(
  subject: Moment | Raster,
  tools: readonly Tool[],
  onProgress: OnProgress,
  preferred?: Backend,
): Promise<Report> {
  return detector.run((api) => api.detect(subject, tools, proxy(onProgress), preferred));
}
