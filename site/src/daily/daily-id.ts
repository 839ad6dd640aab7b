import type { PuzzleKind } from '../../../shared/play/game.ts';

/** The id of the puzzle for a date. Each kind's code is loaded only when it is asked for. */
export const DAILY_IDS: Record<PuzzleKind, (date: string) => Promise<string>> = {
  tangram: async (date) => (await import('../tangram/play/figures.ts')).dailyFigure(date),
  construction: async (date) => (await import('../../../shared/construction/daily/by-date.ts')).dailyConstruction(date),
  pyraminx: async (date) => (await import('../../../shared/pyraminx/scramble.ts')).dailyPyraminx(date),
};
