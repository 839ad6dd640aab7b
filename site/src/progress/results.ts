// Results are kept apart from the saved game, and each write starts from what is stored, so that they only improve.
import type { PuzzleRef } from '../../../shared/play/game.ts';
import { bestScore, readScore, type Score } from '../../../shared/play/score.ts';
import { storage } from '../storage/storage.ts';
import { isUnfinished, saveOf } from './saves.ts';

export type Standing = 'new' | 'begun' | 'solved';

const keyOf = ({ kind, id }: PuzzleRef): string => `result:${kind}:${id}`;

export const resultOf = (puzzle: PuzzleRef): Score | undefined => readScore(storage.getJson(keyOf(puzzle)));

export function recordResult(puzzle: PuzzleRef, latest: Score): void {
  storage.set(keyOf(puzzle), JSON.stringify(bestScore(latest, resultOf(puzzle))));
}

/** A save may hold a win of which no score is known. */
export const hasWon = (puzzle: PuzzleRef): boolean => resultOf(puzzle) !== undefined || saveOf(puzzle)?.won === true;

export function standingOf(puzzle: PuzzleRef): Standing {
  if (hasWon(puzzle)) return 'solved';
  return isUnfinished(saveOf(puzzle)) ? 'begun' : 'new';
}
