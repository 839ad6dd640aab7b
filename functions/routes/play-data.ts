import { logError, problem } from '../http/problem.ts';
import { type App, addRoute } from '../http/route.ts';
import { storeChoice, storeGame } from '../store/events.ts';
import { ChoiceSchema, GameSchema, ReceiptSchema, StatisticsSchema } from '../store/schema.ts';
import { readStatistics } from '../store/statistics.ts';

function unavailable(error: unknown): Response {
  logError('database-failed', error);
  return problem(503, 'The database is not answering. Try again later.', { 'retry-after': '30' });
}

const receipt = (isNew: boolean): { stored: true; repeated: boolean } => ({ stored: true, repeated: !isNew });

export function addPlayDataRoutes(app: App): void {
  addRoute(app, {
    method: 'post',
    path: '/tangram/choices',
    summary: 'Store which of the figures shown a player chose',
    tier: 'write',
    body: ChoiceSchema,
    answer: ReceiptSchema,
    handle: async ({ body }, c) => storeChoice(c.env.DB, await body()).then(receipt, unavailable),
  });

  addRoute(app, {
    method: 'post',
    path: '/tangram/games',
    summary: 'Store a finished game',
    tier: 'write',
    body: GameSchema,
    answer: ReceiptSchema,
    handle: async ({ body }, c) => storeGame(c.env.DB, await body()).then(receipt, unavailable),
  });

  addRoute(app, {
    method: 'get',
    path: '/stats',
    summary: 'Count what is stored',
    answer: StatisticsSchema,
    handle: (_, c) => readStatistics(c.env.DB).then((tangram) => ({ tangram }), unavailable),
  });
}
