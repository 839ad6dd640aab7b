import { useEffect, useRef } from 'preact/hooks';
import type { Point } from '../../../shared/plane/point.ts';

/** Hands key presses to `handle`, unless a field or a dialog is taking them. It returns true for a key that it used. */
export function useKeys(handle: (event: KeyboardEvent) => boolean): void {
  const latest = useRef(handle);
  latest.current = handle;
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const isTaken = event.target instanceof Element && event.target.closest('input, textarea, select, dialog');
      if (!isTaken && !event.defaultPrevented && latest.current(event)) event.preventDefault();
    };
    addEventListener('keydown', listener);
    return (): void => removeEventListener('keydown', listener);
  }, []);
}

export const isPlainKey = (event: KeyboardEvent): boolean => !event.ctrlKey && !event.metaKey && !event.altKey;

export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
