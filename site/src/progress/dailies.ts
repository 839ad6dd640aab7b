import { streakOn, today } from '../../../shared/play/calendar.ts';
import type { PuzzleKind } from '../../../shared/play/game.ts';
import { bestScore, readScore, type Score } from '../../../shared/play/score.ts';
import { storage } from '../storage/storage.ts';

export interface DailyResult extends Score {
  /** It was solved on its own day, and so counts for the streak. */
  readonly onTime: boolean;
}

const keyOf = (kind: PuzzleKind, date: string): string => `daily:${kind}:${date}`;

export function readDailyResult(json: unknown): DailyResult | undefined {
  const score = readScore(json);
  return score && { ...score, onTime: Object(json).onTime === true };
}

export const bestDailyResult = (latest: DailyResult, earlier = latest): DailyResult => ({
  ...bestScore(latest, earlier),
  onTime: latest.onTime || earlier.onTime,
});

export const dailyResultOf = (kind: PuzzleKind, date: string): DailyResult | undefined =>
  readDailyResult(storage.getJson(keyOf(kind, date)));

export function recordDaily(kind: PuzzleKind, date: string, latest: DailyResult): void {
  storage.set(keyOf(kind, date), JSON.stringify(bestDailyResult(latest, dailyResultOf(kind, date))));
}

export const streakOf = (kind: PuzzleKind): number =>
  streakOn(today(), (date) => dailyResultOf(kind, date)?.onTime === true);
