import { z } from 'zod';
import { version } from '../../package.json';
import { logError, problem } from '../http/problem.ts';
import { type App, addRoute, cacheFor } from '../http/route.ts';

export function addServiceRoutes(app: App): void {
  addRoute(app, {
    method: 'get',
    path: '/health',
    summary: 'Check that the service and its database are ready',
    answer: z.object({ status: z.literal('ok'), version: z.string() }),
    async handle(_, c) {
      try {
        await c.env.DB.prepare('SELECT 1 FROM tallies LIMIT 1').run();
        return { status: 'ok', version } as const;
      } catch (error) {
        logError('database-not-ready', error);
        return problem(503, 'The database is not ready.', { 'retry-after': '1' });
      }
    },
  });

  addRoute(app, {
    method: 'get',
    path: '/openapi.json',
    summary: 'Describe every route',
    answer: z.object({ openapi: z.string() }).describe('An OpenAPI 3.1 document.'),
    handle(_, c) {
      cacheFor(c, 600);
      const info = { title: 'Figurate', version, license: { name: 'MIT' } };
      return app.getOpenAPI31Document({ openapi: '3.1.0', info, servers: [{ url: '/' }] });
    },
  });
}
