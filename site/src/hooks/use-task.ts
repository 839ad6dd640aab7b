import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../shared/input/errors.ts';

export interface TaskState<Result> {
  readonly busy: boolean;
  readonly result?: Result;
  readonly error?: string;
}

export interface Task<Result> extends TaskState<Result> {
  /** Starts new work. Whatever earlier work still brings is dropped. */
  start(work: () => Promise<Result>): void;
  clear(): void;
}

export function useTask<Result>(): Task<Result> {
  const [state, setState] = useState<TaskState<Result>>({ busy: false });
  const latest = useRef(0);
  const run = async (work: () => Promise<Result>): Promise<void> => {
    const ticket = ++latest.current;
    setState({ busy: true });
    let outcome: TaskState<Result>;
    try {
      outcome = { busy: false, result: await work() };
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === 'AbortError';
      outcome = { busy: false, error: cancelled ? undefined : messageOf(error) };
    }
    if (ticket === latest.current) setState(outcome);
  };
  const clear = (): void => {
    latest.current++;
    setState({ busy: false });
  };
  return { ...state, start: run, clear };
}

/** The outcome of work that is done again whenever `key` changes. It never holds the outcome for an earlier key. */
export function useLoaded<Result>(key: string, work: () => Promise<Result>): TaskState<Result> {
  const { start, result, error } = useTask<{ readonly key: string; readonly value: Result }>();
  useEffect(() => void start(async () => ({ key, value: await work() })), [key]);
  return result?.key === key ? { busy: false, result: result.value } : { busy: !error, error };
}
