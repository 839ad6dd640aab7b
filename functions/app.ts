import { OpenAPIHono } from '@hono/zod-openapi';
import type { AppEnv } from './env.ts';
import { answerError, problem } from './http/problem.ts';
import { API_ROOT } from './http/route.ts';
import { addConstructionRoutes } from './routes/construction.ts';
import { addPlayDataRoutes } from './routes/play-data.ts';
import { addPyraminxRoutes } from './routes/pyraminx.ts';
import { addServiceRoutes } from './routes/service.ts';
import { addTangramRoutes } from './routes/tangram.ts';

export const app = new OpenAPIHono<AppEnv>({ strict: false });

addTangramRoutes(app);
addConstructionRoutes(app);
addPyraminxRoutes(app);
addPlayDataRoutes(app);
addServiceRoutes(app);

app.notFound((c) => problem(404, `There is no route ${c.req.path}. ${API_ROOT}/openapi.json lists them all.`));
app.onError(answerError);
