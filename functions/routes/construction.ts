import { solveConstruction } from '../../shared/construction/solver/solve.ts';
import { type App, addRoute } from '../http/route.ts';
import { ConstructionAnswerSchema, ConstructionRequestSchema } from '../schemas/construction.ts';

export function addConstructionRoutes(app: App): void {
  addRoute(app, {
    method: 'post',
    path: '/construction/solve',
    summary: 'Find a ruler-and-compass construction',
    body: ConstructionRequestSchema,
    answer: ConstructionAnswerSchema,
    handle: async ({ body }) => solveConstruction(await body()),
  });
}
