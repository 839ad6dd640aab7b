import { type Achievement, bestOf } from '../../../shared/construction/game/stars.ts';
import { storage } from '../storage/storage.ts';

// Apart from the saved game, so that starting again loses no star.
const keyOf = (id: string): string => `stars:construction:${id}`;

export function readAchievement(json: unknown): Achievement | undefined {
  const { L, E, variants } = Object(json);
  return Array.isArray(variants) && [L, E, ...variants].every(Number.isInteger) ? { L, E, variants } : undefined;
}

export const achievementOf = (id: string): Achievement | undefined => readAchievement(storage.getJson(keyOf(id)));

export function recordAchievement(id: string, latest: Achievement): void {
  storage.set(keyOf(id), JSON.stringify(bestOf(latest, achievementOf(id))));
}
