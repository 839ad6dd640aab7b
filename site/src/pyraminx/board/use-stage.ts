import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { CornerLabel, Stage } from './stage.ts';

interface Staging {
  readonly stage?: Stage;
  readonly labels: readonly CornerLabel[];
  /** There is no WebGL, or it was taken away, or three.js did not load. */
  readonly unavailable: boolean;
}

/** Loads three.js only now, so that pages without a Pyraminx never fetch it. */
export function useStage(canvas: RefObject<HTMLCanvasElement>): Staging {
  const [stage, setStage] = useState<Stage>();
  const [labels, setLabels] = useState<readonly CornerLabel[]>([]);
  const [unavailable, setUnavailable] = useState(false);
  useEffect(() => {
    const element = canvas.current;
    const context = element?.getContext('webgl2', { antialias: true });
    const giveUp = (): void => setUnavailable(true);
    if (!element || !context) return giveUp();
    const mounted = new AbortController();
    const { signal } = mounted;
    element.addEventListener('webglcontextlost', giveUp, { signal });
    import('./stage.ts')
      .then(({ Stage }) => {
        if (signal.aborted) return;
        const made = new Stage(element, context, setLabels);
        signal.addEventListener('abort', () => made.dispose());
        setStage(made);
      })
      .catch(giveUp);
    return (): void => mounted.abort();
  }, [canvas]);
  return { stage: unavailable ? undefined : stage, labels, unavailable };
}
