import { useState } from 'preact/hooks';
import type { Puzzle } from '../../../../shared/tangram/generate/generate.ts';
import { type TaskState, useTask } from '../../hooks/use-task.ts';
import { newFigures, type Wishes } from './figures.ts';

export interface Figures extends TaskState<Puzzle[]> {
  /** Known only while the browser generates them itself. */
  readonly progress: number | undefined;
  request(wishes: Wishes): void;
}

export function useFigures(): Figures {
  const task = useTask<Puzzle[]>();
  const [progress, setProgress] = useState<number>();
  const request = (wishes: Wishes): void => {
    setProgress(undefined);
    task.start(() => newFigures(wishes, setProgress));
  };
  return { ...task, progress, request };
}
