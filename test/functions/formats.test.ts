import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import links from '../fixtures/v1/links.json' with { type: 'json' };
import { answerOf, api, post } from '../support/api.ts';
import { executeSql, scratchFolder, startTestServer } from '../support/server.ts';

const roughly = (value) =>
  JSON.parse(JSON.stringify(value), (_, part) => (typeof part === 'number' ? expect.closeTo(part, 9) : part));

test.each(links)('the $kind link $id opens the same puzzle', async ({ kind, id, puzzle }) => {
  expect(await answerOf(api(`/puzzles/${kind}/${id}`))).toMatchObject(roughly(puzzle));
});

test('a database of version 2 is restored, read, added to and fitted again', async () => {
  const dataDir = scratchFolder();
  executeSql(dataDir, '--file', 'test/fixtures/v1/database.sql');
  const { url, stop, runSchedule } = await startTestServer({ dataDir });
  onTestFinished(async () => {
    await stop();
    rmSync(dataDir, { recursive: true });
  });
  const stats = async () => (await answerOf(fetch(`${url}/api/v1/stats`))).tangram;
  expect(await stats()).toMatchObject({
    choices: 2,
    games: 1,
    firstRound: [0, 0, 1, 0, 0, 0],
    gamesByTime: [0, 0, 1, 0, 0, 0],
    model: { choices: 2, weights: { holes: expect.closeTo(-1.0234, 3) } },
  });

  const shown = [links[0].id, links[1].id];
  const send = (eventId) => answerOf(post('/tangram/choices', { eventId, shown, chosen: shown[0] }, undefined, url));
  expect((await send('6142f48d-a064-4d2a-bb51-d1d4d88d7e5f')).repeated).toBe(true);
  expect((await send(crypto.randomUUID())).repeated).toBe(false);
  await runSchedule();
  expect(await stats()).toMatchObject({ choices: 3, model: { choices: 3 } });
});
