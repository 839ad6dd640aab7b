import { useEffect, useState } from 'preact/hooks';
import { onOutsideChange } from '../storage/storage.ts';

/** Draws the component again when what the browser stores may have changed. The function does the same at once. */
export function useStored(): () => void {
  const [, redraw] = useState({});
  useEffect(() => {
    const listening = new AbortController();
    onOutsideChange(() => redraw({}), listening.signal);
    return (): void => listening.abort();
  }, []);
  return (): void => redraw({});
}
