import { expect, test } from 'vitest';
import { dailyTangram } from '../../shared/tangram/generate/daily.ts';
import { generatePuzzles } from '../../shared/tangram/generate/generate.ts';
import { answerOf, api, expectProblem, post } from '../support/api.ts';

const ids = (puzzles) => puzzles.map(({ id }) => id);

test('the edge makes the same figures as the engine, and they solve', async () => {
  const { puzzles } = await answerOf(
    api('/tangram/generate?seed=7&candidates=10000&count=6&weights=convexity:1,%20holes:-2&symmetric=false'),
  );
  const weights = { convexity: 1, holes: -2 };
  expect(ids(puzzles)).toEqual(
    ids(generatePuzzles({ seed: 7, candidates: 10_000, count: 6, weights, symmetric: false })),
  );
  expect((await answerOf(post('/tangram/solve', { outline: puzzles[0].outline }))).fit).toBe('exact');
});

test('the edge makes the same named figures as the engine, and an id with its family and aids opens', async () => {
  const { puzzles } = await answerOf(api('/tangram/generate?seed=7&generator=figurative&family=bird&ranking=blend'));
  expect(puzzles).toEqual(JSON.parse(JSON.stringify(generatePuzzles({ seed: 7, family: 'bird', count: 6 }))));
  expect(await answerOf(api(`/puzzles/tangram/${puzzles[0].id}.bird.lines`))).toEqual({
    title: 'Bird',
    outline: puzzles[0].outline,
  });
});

test('the daily figure is the one that the browser works out', async () => {
  expect((await answerOf(api('/tangram/daily?date=2027-03-01'))).id).toBe(dailyTangram('2027-03-01').id);
});

test.each([
  'candidates=1e9',
  'candidates=many',
  'count=0',
  'family=dragon',
  'family=cat&generator=naive',
  'seed=1.5',
  'weights=beauty:1',
  'weights=holes:x',
  'ranking=best',
])('%s is refused by name', (query) =>
  expectProblem(api(`/tangram/generate?${query}`), 422, new RegExp(query.split('=')[0])),
);
