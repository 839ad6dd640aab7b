import type { Weights } from './features.ts';

export interface StoredModel {
  readonly weights: Weights;
  /** How many choices it was fitted to. */
  readonly choices: number;
  readonly fittedAt: string;
}

export interface TangramStatistics {
  readonly choices: number;
  readonly games: number;
  readonly choicesByPosition: readonly number[];
  /** In the order of the study's first round. */
  readonly firstRound: readonly number[];
  /** Under 30 s; under 1, 2, 4 and 8 minutes; longer. */
  readonly gamesByTime: readonly number[];
  /** 0 to 3 hints; more. */
  readonly gamesByHints: readonly number[];
  readonly model: StoredModel | null;
}
