import { Background } from '../compute/background.ts';
import type { ConstructionApi } from './worker.ts';

export const solver = new Background<ConstructionApi>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
