import { useState } from 'preact/hooks';
import { storage } from '../storage/storage.ts';

export interface History<State> {
  readonly state: State;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  push(state: State, replacing?: boolean): void;
  undo(): void;
  redo(): void;
}

/**
 * Undo and redo for an editor, which has no puzzle to solve and so no `Game`. The latest state is kept as a draft;
 * `read` throws for a draft that is damaged.
 */
export function useDraft<State>(name: string, blank: State, read: (json: unknown) => State): History<State> {
  const key = `draft:${name}`;
  const [{ states, cursor }, setHistory] = useState(() => {
    const text = storage.get(key);
    try {
      return { states: text ? [blank, read(JSON.parse(text))] : [blank], cursor: text ? 1 : 0 };
    } catch {
      storage.set(`damaged:${key}`, text ?? '');
      return { states: [blank], cursor: 0 };
    }
  });
  const go = (all: State[], to: number): void => {
    if (!(to in all)) return;
    storage.set(key, JSON.stringify(all[to]));
    setHistory({ states: all, cursor: to });
  };
  return {
    state: states[cursor],
    canUndo: cursor > 0,
    canRedo: cursor < states.length - 1,
    push(state: State, replacing = false): void {
      const kept = states.slice(0, replacing && cursor > 0 ? cursor : cursor + 1);
      go([...kept, state], kept.length);
    },
    undo: (): void => go(states, cursor - 1),
    redo: (): void => go(states, cursor + 1),
  };
}
