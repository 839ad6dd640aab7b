import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { LIMITS } from '../../shared/input/limits.ts';
import { encodePng } from '../../shared/picture/png.ts';
import { answerOf, api, expectProblem, post } from '../support/api.ts';
import { paint, rawPng } from '../support/pictures.ts';
import { expectValidSolution, ring } from '../support/tangram.ts';

const outline = [ring(0, 0, 4, 0, 4, 4)];
const solve = (body, type) => post('/tangram/solve', body, type);
const circle = (count, step = 1) =>
  Array.from({ length: count }, (_, i) => [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i * step) / count)));

test('lists and counts the solutions', async () => {
  const answer = await answerOf(solve({ outline, all: true, algorithm: 'corner' }));
  expect(answer).toMatchObject({ status: 'solved', fit: 'exact', misfit: 0, count: { total: 12, upToSymmetry: 6 } });
  for (const { pieces } of answer.solutions) expectValidSolution(outline, pieces);
});

test('a figure without a solution is no error', async () => {
  expect(await answerOf(solve({ outline: [ring(0, 0, 8, 0, 8, 1, 0, 1)] }))).toMatchObject({
    status: 'unsolvable',
    solutions: [],
  });
  expect((await answerOf(solve({ outline: [circle(LIMITS.outlinePoints)] }))).solutions).toEqual([]);
});

test('reads JSON as curl sends it and as Windows saves it', async () => {
  const text = JSON.stringify({ outline });
  const bodies = [
    solve(text, 'application/x-www-form-urlencoded'),
    solve(`\ufeff${text}\r\n`),
    solve(Buffer.from(`\ufeff${text}`, 'utf16le')),
  ];
  for (const request of bodies) expect((await answerOf(request)).status).toBe('solved');
});

test.each([
  ['no body', '', 422, /empty/],
  ['broken JSON', '{"outline": [', 422, /not valid JSON/],
  ['no outline', {}, 422, /outline/],
  ['an empty outline', { outline: [] }, 422, /empty/],
  ['two points', { outline: [ring(0, 0, 1, 1)] }, 422, /outline\[0\]/],
  ['a flat outline', { outline: [ring(0, 0, 1, 1, 2, 2)] }, 422, /no area/],
  ['rings that cancel', { outline: [outline[0], outline[0]] }, 422, /no area/],
  ['infinity', '{"outline": [[[0,0],[1e999,0],[1,1]]]}', 422, /outline\[0\]\[1\].*finite/],
  ['an overflowing size', { outline: [ring(-1e308, 0, 1e308, 0, 0, 1e308)] }, 422, /1e300/],
  ['an unknown algorithm', { outline, algorithm: 'luck' }, 422, /algorithm.*corner/],
  ['too many points', { outline: [circle(LIMITS.outlinePoints + 1)] }, 413, /points/],
  ['too many crossings', { outline: [circle(501, 250)] }, 413, /meets itself/],
])('refuses %s', (_, body, status, detail) => expectProblem(solve(body), status, detail));

test('refuses a huge body and a type that it does not read', async () => {
  await expectProblem(solve(' '.repeat(LIMITS.jsonBytes + 1)), 413, /bytes/);
  await expectProblem(solve('%PDF', 'application/pdf'), 415, /application\/pdf/);
});

test('a wrong route or method is a problem too', async () => {
  await expectProblem(api('/tangram/solve'), 405, /POST/);
  await expectProblem(api('/nothing'), 404, /openapi/);
});

test('health and the OpenAPI document answer', async () => {
  expect((await answerOf(api('/health'))).status).toBe('ok');
  expect((await answerOf(api('/openapi.json'))).paths).toHaveProperty(['/api/v1/tangram/solve', 'post', 'requestBody']);
});

test('a file may be the body, with its options in the query', async () => {
  const picture = paint(128, ([x, y]) => (y > 14 && x < 114 && x > y ? [0, 0, 0] : [255, 255, 255]));
  const files = {
    'image/svg+xml': '<svg><path d="M14 14h100v100z"/></svg>',
    'image/png': encodePng(picture),
    'image/jpeg': jpeg.encode(picture, 90).data,
    'text/csv': 'x,y\n14,14\n114,14\n114,114',
    'application/geo+json': { type: 'Polygon', coordinates: [ring(14, 14, 114, 14, 114, 114)] },
  };
  for (const [type, file] of Object.entries(files)) {
    const { solutions, count } = await answerOf(post('/tangram/solve?all=true', file, type));
    expect(count.total, type).toBe(12);
    expectValidSolution([ring(14, 14, 114, 14, 114, 114)], solutions[0].pieces, 0.05);
  }
  await expectProblem(
    solve(rawPng({ width: 50_000, height: 50_000, rows: Buffer.alloc(1) }), 'image/png'),
    413,
    /50000 × 50000/,
  );
});
