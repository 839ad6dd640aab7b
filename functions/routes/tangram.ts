import { solveTangram } from '../../shared/tangram/solver/solve.ts';
import { type App, addRoute } from '../http/route.ts';
import { SolveAnswerSchema, SolveRequestSchema } from '../schemas/tangram.ts';

export function addTangramRoutes(app: App): void {
  addRoute(app, {
    method: 'post',
    path: '/tangram/solve',
    summary: 'Cover a silhouette with the seven tans',
    body: SolveRequestSchema,
    answer: SolveAnswerSchema,
    handle: async ({ body }) => solveTangram(await body()),
  });
}
