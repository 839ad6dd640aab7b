import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { FIRST_ROUND } from '../../shared/tangram/figures/study.ts';
import { answerOf, api, expectProblem, post } from '../support/api.ts';
import { simulatedChoices } from '../support/players.ts';
import { executeSql, scratchFolder, startTestServer } from '../support/server.ts';

const choice = (fields) => ({ eventId: randomUUID(), shown: FIRST_ROUND, chosen: FIRST_ROUND[2], ...fields });
const send = (server, path, event) => answerOf(post(`/tangram/${path}`, event, undefined, server.url));
const statsOf = async (server) => (await answerOf(api('/stats', {}, server.url))).tangram;

async function ownServer(options) {
  const server = await startTestServer(options);
  onTestFinished(server.stop);
  return server;
}

test('200 choices sent twice at once make 200 rows, which survive a restart and can be exported', async () => {
  const dataDir = scratchFolder();
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  const first = await startTestServer({ dataDir });
  const events = Array.from({ length: 200 }, () => choice());
  const receipts = await Promise.all([...events, ...events].map((event) => send(first, 'choices', event))).finally(
    first.stop,
  );
  expect(receipts.filter(({ repeated }) => repeated)).toHaveLength(200);

  const [{ results }] = JSON.parse(executeSql(dataDir, '--command', 'SELECT * FROM tangram_choices'));
  expect(results.map((row) => row.event_id).sort()).toEqual(events.map(({ eventId }) => eventId).sort());

  const stats = await statsOf(await ownServer({ dataDir }));
  expect([stats.choices, stats.choicesByPosition[2]]).toEqual([200, 200]);
});

test('statistics start empty and count games and the first round', async () => {
  const server = await ownServer();
  await server.runSchedule();
  expect(await statsOf(server)).toMatchObject({ choices: 0, games: 0, model: null });
  const game = { eventId: randomUUID(), figure: FIRST_ROUND[0], seconds: 75, hints: 9, moves: 12 };
  await send(server, 'games', game);
  await send(server, 'games', { ...game, eventId: game.eventId.toUpperCase() });
  await send(server, 'choices', choice({ studyRound: 1 }));
  expect(await statsOf(server)).toMatchObject({
    games: 1,
    gamesByTime: [0, 0, 1, 0, 0, 0],
    gamesByHints: [0, 0, 0, 0, 1],
    firstRound: [0, 0, 1, 0, 0, 0],
  });
});

test('the scheduled fit changes the default ranking, and no named one', async () => {
  const server = await ownServer();
  const generate = (query = '') => answerOf(api(`/tangram/generate?seed=7${query}`, {}, server.url));
  const holes = ({ puzzles }) => puzzles.filter(({ measures }) => measures.holes > 0).length;
  const before = await generate();
  for (const { ids, chosen } of simulatedChoices({ holes: 4 }, 300, 1))
    await send(server, 'choices', choice({ shown: ids, chosen: ids[chosen] }));
  await server.runSchedule();
  const after = await generate();
  expect([before.learntFrom, after.learntFrom]).toEqual([0, 300]);
  expect(holes(after)).toBeGreaterThan(holes(before) + 3);
  expect((await generate('&ranking=blend')).puzzles).toEqual(before.puzzles);
});

test.each([
  [{ eventId: 'x' }, /eventId.*UUID/],
  [{ chosen: 'other' }, /chosen/],
  [{ shown: [FIRST_ROUND[2], "1'); DROP TABLE tallies;--"] }, /shown\[1\].*not a tangram id/],
  [{ shown: [FIRST_ROUND[2], FIRST_ROUND[2]] }, /twice/],
  [{ shown: FIRST_ROUND.slice(1), studyRound: 1 }, /round 1/],
])('the choice %j is refused', (fields, detail) =>
  expectProblem(post('/tangram/choices', choice(fields)), 422, detail),
);
