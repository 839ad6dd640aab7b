import { OpenAPIHono } from '@hono/zod-openapi';
import { cors } from 'hono/cors';
import type { AppEnv } from './env.ts';
import { apiHeaders } from './http/headers.ts';
import { answerError, problem } from './http/problem.ts';
import { API_ROOT } from './http/route.ts';
import { addConstructionRoutes } from './routes/construction.ts';
import { addGamePages } from './routes/game-pages.ts';
import { addPlayDataRoutes } from './routes/play-data.ts';
import { addPuzzleRoutes } from './routes/puzzles.ts';
import { addPyraminxRoutes } from './routes/pyraminx.ts';
import { addServiceRoutes } from './routes/service.ts';
import { addTangramRoutes } from './routes/tangram.ts';

export const app = new OpenAPIHono<AppEnv>({ strict: false });

app.use(
  `${API_ROOT}/*`,
  cors({ allowMethods: ['GET', 'POST'], exposeHeaders: ['retry-after'], maxAge: 86_400 }),
  apiHeaders,
);

addTangramRoutes(app);
addConstructionRoutes(app);
addPyraminxRoutes(app);
addPuzzleRoutes(app);
addPlayDataRoutes(app);
addServiceRoutes(app);
addGamePages(app);

app.notFound((c) => problem(404, `There is no route ${c.req.path}. ${API_ROOT}/openapi.json lists them all.`));
app.onError(answerError);
