import { type Achievement, bestOf } from '../../../../shared/construction/game/stars.ts';
import { storage } from '../../storage/storage.ts';

// Apart from the saved game, so that starting again loses no star.
const keyOf = (id: string): string => `stars:construction:${id}`;

export function achievementOf(id: string): Achievement | undefined {
  try {
    const { L, E, variants } = JSON.parse(storage.get(keyOf(id)) ?? '{}');
    return [L, E, ...variants].every(Number.isInteger) ? { L, E, variants } : undefined;
  } catch {
    return undefined;
  }
}

export function recordAchievement(id: string, latest: Achievement): void {
  storage.set(keyOf(id), JSON.stringify(bestOf(latest, achievementOf(id))));
}
