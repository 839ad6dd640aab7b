import { today } from '../../shared/calendar.ts';
import { dailyTangram } from '../../shared/tangram/generate/daily.ts';
import { generatePuzzles } from '../../shared/tangram/generate/generate.ts';
import type { StoredModel } from '../../shared/tangram/rank/statistics.ts';
import { solveTangram } from '../../shared/tangram/solver/solve.ts';
import { logError } from '../http/problem.ts';
import { type App, addRoute } from '../http/route.ts';
import { DateQuerySchema } from '../schemas/common.ts';
import { SolveAnswerSchema, SolveRequestSchema } from '../schemas/tangram.ts';
import { GenerateAnswerSchema, GenerateQuerySchema, PuzzleSchema } from '../schemas/tangram-generate.ts';
import { readModel } from '../store/choice-model.ts';

/** Generating goes on with the plain blend while the database is away. */
async function modelIfAvailable(db: D1Database): Promise<StoredModel | null> {
  try {
    return await readModel(db);
  } catch (error) {
    logError('database-failed', error);
    return null;
  }
}

export function addTangramRoutes(app: App): void {
  addRoute(app, {
    method: 'post',
    path: '/tangram/solve',
    summary: 'Cover a silhouette with the seven tans',
    body: SolveRequestSchema,
    answer: SolveAnswerSchema,
    handle: async ({ body }) => solveTangram(await body()),
  });

  addRoute(app, {
    method: 'get',
    path: '/tangram/generate',
    summary: 'Generate figures and give the most interesting',
    query: GenerateQuerySchema,
    answer: GenerateAnswerSchema,
    async handle({ query }, c) {
      const { seed = crypto.getRandomValues(new Uint32Array(1))[0] } = query;
      const model = query.ranking ? null : await modelIfAvailable(c.env.DB);
      if (query.seed !== undefined) c.header('cache-control', `public, max-age=${query.ranking ? 86_400 : 600}`);
      return {
        seed,
        learntFrom: model?.choices ?? 0,
        puzzles: generatePuzzles({ ...query, seed, blend: model?.weights }),
      };
    },
  });

  addRoute(app, {
    method: 'get',
    path: '/tangram/daily',
    summary: 'Give the figure of the day',
    query: DateQuerySchema,
    answer: PuzzleSchema,
    handle({ query }, c) {
      c.header('cache-control', `public, max-age=${query.date ? 86_400 : 60}`);
      return dailyTangram(query.date ?? today());
    },
  });
}
