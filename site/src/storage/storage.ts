const PREFIX = 'figurate:';

/** Holds what localStorage refuses, as it does when blocked in a frame or full, for as long as the page lives. */
const unsaved = new Map<string, string>();

function attempt<Result>(use: (store: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const storage = {
  get(key: string): string | undefined {
    return unsaved.get(key) ?? attempt((store) => store.getItem(PREFIX + key)) ?? undefined;
  },
  set(key: string, value: string): void {
    unsaved.set(key, value);
    attempt((store) => {
      store.setItem(PREFIX + key, value);
      unsaved.delete(key);
    });
  },
  remove(key: string): void {
    unsaved.delete(key);
    attempt((store) => store.removeItem(PREFIX + key));
  },
  keys(start: string): string[] {
    const saved = (attempt(Object.keys) ?? [])
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
    return [...new Set([...saved, ...unsaved.keys()])].filter((key) => key.startsWith(start));
  },
};
