import { Background } from '../../compute/background.ts';
import type { SolverApi } from './worker.ts';

export const solver = new Background<SolverApi>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
