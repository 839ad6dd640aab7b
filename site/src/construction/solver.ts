import { Background } from '../compute/background.ts';
import type { ConstructionApi } from './worker.ts';

/** Each holds some 40 MB while it searches. */
const MOST_SOLVERS = 4;

/** One for each core, and at least two. None starts before it is used. */
export const solvers = Array.from(
  { length: Math.max(2, Math.min(MOST_SOLVERS, (globalThis.navigator?.hardwareConcurrency ?? 0) - 1)) },
  () => new Background<ConstructionApi>(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })),
);

export const [solver] = solvers;
