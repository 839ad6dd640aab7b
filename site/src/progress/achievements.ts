import { type Achievement, bestOf } from '../../../shared/construction/game/stars.ts';
import { storage } from '../storage/storage.ts';
import { keyFor, type Played, recordKeys } from './saves.ts';

export function readAchievement(json: unknown): Achievement | undefined {
  const { L, E, variants } = Object(json);
  return Array.isArray(variants) && [L, E, ...variants].every(Number.isInteger) ? { L, E, variants } : undefined;
}

export const achievementOf = (id: string, run?: string): Achievement | undefined =>
  readAchievement(storage.getJson(keyFor('stars', { kind: 'construction', id, run })));

/** Apart from the saved game, so that starting again loses no star. */
export function recordAchievement(puzzle: Played, latest: Achievement): void {
  for (const key of recordKeys('stars', puzzle))
    storage.set(key, JSON.stringify(bestOf(latest, readAchievement(storage.getJson(key)))));
}
