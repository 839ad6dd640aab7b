import { proxy } from 'comlink';
import { useEffect, useState } from 'preact/hooks';
import type { Cost } from '../../../../shared/construction/kernel/step.ts';
import type { DrawingTool } from '../../../../shared/construction/kernel/tools.ts';
import type { Drawing } from '../../../../shared/construction/sandbox/drawing.ts';
import { problemOf } from '../../../../shared/construction/sandbox/shared-puzzle.ts';
import type { SearchOptions } from '../../../../shared/construction/solver/contract.ts';
import { namesFor } from '../../../../shared/construction/words.ts';
import { type TaskState, useTask } from '../../hooks/use-task.ts';
import { solver } from '../solver.ts';
import type { Solved } from './Solution.tsx';

export type SolveOptions = Required<Pick<SearchOptions, 'minimize' | 'algorithm'>>;

interface Solving extends TaskState<Solved> {
  readonly share?: number;
  readonly best?: Cost;
  start(tools: readonly DrawingTool[], options: SolveOptions): void;
  cancel(): void;
}

/** Solves the marked drawing in the background. A change to the drawing drops the search and its answer. */
export function useSolve(drawing: Drawing): Solving {
  const task = useTask<Solved>();
  const [progress, setProgress] = useState<Pick<Solving, 'share' | 'best'>>({});
  const cancel = (): void => {
    solver.cancel();
    task.clear();
  };
  useEffect(() => cancel, [drawing]);
  const start = (tools: readonly DrawingTool[], options: SolveOptions): void =>
    task.start(async () => {
      setProgress({});
      const problem = problemOf(drawing, tools);
      const names = namesFor([], drawing.program);
      const onProgress: SearchOptions['onProgress'] = (share, best) => setProgress({ share, best: best?.cost });
      const answer = await solver.run((api) => api.solve({ ...drawing, title: '', tools }, options, proxy(onProgress)));
      return { problem, names: drawing.given.map((index) => names[index]), minimized: options.minimize, answer };
    });
  return { ...task, ...progress, start, cancel };
}
