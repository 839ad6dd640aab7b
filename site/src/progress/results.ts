// Results are kept apart from the saved game, and each write starts from what is stored, so that they only improve.
import { bestScore, readScore, type Score } from '../../../shared/play/score.ts';
import { storage } from '../storage/storage.ts';
import { isUnfinished, keyFor, type Played, recordKeys, saveOf } from './saves.ts';

export type Standing = 'new' | 'begun' | 'solved';

export const resultOf = (puzzle: Played): Score | undefined => readScore(storage.getJson(keyFor('result', puzzle)));

export function recordResult(puzzle: Played, latest: Score): void {
  for (const key of recordKeys('result', puzzle))
    storage.set(key, JSON.stringify(bestScore(latest, readScore(storage.getJson(key)))));
}

/** A save may hold a win of which no score is known. */
export const hasWon = (puzzle: Played): boolean => resultOf(puzzle) !== undefined || saveOf(puzzle)?.won === true;

export function standingOf(puzzle: Played): Standing {
  if (hasWon(puzzle)) return 'solved';
  return isUnfinished(saveOf(puzzle)) ? 'begun' : 'new';
}
