import { expose } from 'comlink';
import { solveTangram, type TangramAnswer, type TangramRequest } from '../../../../shared/tangram/solver/solve.ts';

export interface TimedAnswer {
  readonly answer: TangramAnswer;
  readonly milliseconds: number;
}

const api = {
  solve(request: TangramRequest): TimedAnswer {
    const started = performance.now();
    return { answer: solveTangram(request), milliseconds: performance.now() - started };
  },
};

export type SolverApi = typeof api;
expose(api);
