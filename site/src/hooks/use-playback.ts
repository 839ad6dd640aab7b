import { useEffect, useState } from 'preact/hooks';

export interface Playback {
  /** How many of the steps are shown. */
  readonly position: number;
  readonly playing: boolean;
  seek(position: number): void;
  /** Pauses, plays on, or starts again from the end. */
  toggle(): void;
}

/** Steps through `length` steps. It stands at the end, or at `rest`, whenever `subject` changes. */
export function usePlayback(subject: unknown, length: number, stepMs: number, rest = length): Playback {
  const [state, setState] = useState({ subject, position: rest, playing: false });
  const { position, playing } = state.subject === subject ? state : { position: rest, playing: false };
  useEffect(() => {
    if (!playing) return;
    const frame = 16;
    const next = Math.min(length, position + Math.ceil(frame / stepMs));
    const timer = setTimeout(
      () => setState({ subject, position: next, playing: next < length }),
      Math.max(frame, stepMs),
    );
    return (): void => clearTimeout(timer);
  }, [subject, position, playing, length, stepMs]);
  return {
    position,
    playing,
    seek: (to: number): void => setState({ subject, position: Math.min(length, Math.max(0, to)), playing: false }),
    toggle: (): void => setState({ subject, position: position >= length ? 0 : position, playing: !playing }),
  };
}
