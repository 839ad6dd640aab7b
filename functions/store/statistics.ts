import { LIMITS } from '../../shared/input/limits.ts';
import { FIRST_ROUND } from '../../shared/tangram/figures/study.ts';
import type { TangramStatistics } from '../../shared/tangram/rank/statistics.ts';
import { readModel } from './choice-model.ts';

const numbered = (length: number): string[] => Array.from({ length }, (_, i) => String(i));
const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

export async function readStatistics(db: D1Database): Promise<TangramStatistics> {
  const { results } = await db
    .prepare('SELECT name, bucket, count FROM tallies')
    .all<{ name: string; bucket: string; count: number }>();
  const counts = (name: string, buckets: readonly string[]): number[] =>
    buckets.map((bucket) => results.find((row) => row.name === name && row.bucket === bucket)?.count ?? 0);
  const choicesByPosition = counts('choice-position', numbered(LIMITS.shownPerChoice));
  const gamesByTime = counts('game-time', numbered(6));
  return {
    choices: sum(choicesByPosition),
    games: sum(gamesByTime),
    choicesByPosition,
    firstRound: counts('first-round', FIRST_ROUND),
    gamesByTime,
    gamesByHints: counts('game-hints', numbered(5)),
    model: await readModel(db),
  };
}
