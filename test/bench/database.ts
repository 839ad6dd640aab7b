import { FIRST_ROUND } from '../../shared/tangram/figures/study.ts';
import { startTestServer } from '../support/server.ts';
import { send } from './process.ts';
import { ms, report } from './report.ts';

const STEP = 100_000;

/** The fit and the statistics must cost the same however many choices are stored. The rows go in a scratch database. */
export default async function run() {
  const { url, database, runSchedule, stop } = await startTestServer();
  const fill = database.prepare(
    `WITH RECURSIVE n(i) AS (SELECT CAST(?1 AS INTEGER) + 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?1 + ${STEP})
     INSERT INTO tangram_choices (event_id, shown, chosen, position) SELECT i, ?2, ?2 ->> (i % 6), i % 6 FROM n`,
  );
  for (let rows = STEP; rows <= 1_000_000; rows += STEP) {
    await fill.bind(rows - STEP, JSON.stringify(FIRST_ROUND)).run();
    if (rows !== STEP && rows !== 1_000_000) continue;
    const started = performance.now();
    await runSchedule();
    const fit = performance.now() - started;
    const { text, milliseconds } = await send(url, ['/stats']);
    const { meta } = await database.prepare('SELECT 1').run();
    report(
      `${JSON.parse(text).tangram.choices} choices`,
      `fit ${ms(fit)}, statistics ${ms(milliseconds)}, ${Math.round(meta.size_after / 1e6)} MB stored`,
    );
  }
  await stop();
}
