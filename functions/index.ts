import { app } from './app.ts';
import type { Env } from './env.ts';
import { refitModel } from './store/choice-model.ts';

export default {
  fetch: app.fetch,
  scheduled: (_: ScheduledController, env: Env): Promise<void> => refitModel(env.DB),
} satisfies ExportedHandler<Env>;
