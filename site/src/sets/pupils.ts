// Pupils who share a browser each get games and results of their own in a set.
import { seedFromText } from '../../../shared/numeric/random.ts';
import { storage } from '../storage/storage.ts';

export interface Pupils {
  /** At least one, which may be blank. */
  readonly names: readonly string[];
  /** Who is playing: the one in the address, or else the latest. */
  readonly current: number;
  readonly run: string;
  keep(names: readonly string[]): void;
}

const keyOf = (tag: string): string => `setting:pupils:${tag}`;

function namesAt(tag: string): string[] {
  const stored = storage.getJson(keyOf(tag));
  return Array.isArray(stored) && stored.length > 0 ? stored.map(String) : [''];
}

/** Whether a run is that of the pupil who came last. */
export function isLatestRun(run: string): boolean {
  const [tag, pupil] = run.split('.');
  return Number(pupil) >= namesAt(tag).length;
}

export function pupilsOf(setId: string, query: URLSearchParams): Pupils {
  const tag = seedFromText(setId).toString(36);
  const names = namesAt(tag);
  const asked = Number(query.get('pupil')) - 1;
  const current = asked in names ? asked : names.length - 1;
  return {
    names,
    current,
    run: `${tag}.${current + 1}`,
    keep: (next: readonly string[]): void => void storage.set(keyOf(tag), JSON.stringify(next)),
  };
}
