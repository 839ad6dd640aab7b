import { expect, inject, test } from 'vitest';
import { seededRandom } from '../../shared/numeric/random.ts';
import { DISSECTIONS } from '../../shared/tangram/figures/dissections.ts';
import { exampleOf, operationsOf } from '../../site/src/reference/openapi.ts';
import { answerOf, api } from '../support/api.ts';
import { mutatedJson, mutatedText } from '../support/fuzz.ts';

const ROUNDS = 50;
const PLACED = [
  {
    kind: 'square',
    vertices: [
      [3, 0],
      [4, 0],
      [4, 1],
      [3, 1],
    ],
  },
];
const LINE_AND_CIRCLE = [
  { type: 'ray', a: [0, 0], b: [4, 1] },
  { type: 'circle', center: [0, 0], radius: 2 },
];
const MORE = [
  ['/tangram/solve', DISSECTIONS[0]],
  [
    '/tangram/solve',
    {
      outline: [
        [
          [0, 0],
          [4, 0],
          [4, 4],
        ],
      ],
      placed: PLACED,
      algorithm: 'a-star',
    },
  ],
  [
    '/construction/solve',
    { given: LINE_AND_CIRCLE, goals: [[{ type: 'segment', a: [0, 0], b: [-1, 4] }]], tools: ['perpendicular'] },
  ],
].map(([path, json]) => ({ method: 'POST', path: `/api/v1${path}`, json: JSON.stringify(json) }));

test('no damaged request of any route gets a 5xx', async () => {
  const document = await answerOf(api('/openapi.json'));
  const examples = operationsOf(document).map((operation) => exampleOf(document, operation));
  const random = seededRandom(1);
  const faults = [];
  for (const { method, path, json } of [...examples.filter(({ file }) => !file), ...MORE]) {
    for (let round = 0; round < ROUNDS; round++) {
      // A small budget keeps a goal that was mutated out of reach from taking the whole one.
      const sample = json && { ...JSON.parse(json), ...(path.endsWith('construction/solve') && { maxNodes: 500 }) };
      const body = sample && JSON.stringify(mutatedJson(random, sample));
      const target = json ? path : `/api/v1/${mutatedText(random, path.slice('/api/v1/'.length))}`;
      const response = await fetch(inject('url') + target, {
        method,
        body,
        headers: { 'content-type': 'application/json' },
      });
      const text = await response.text();
      if (response.status >= 500) faults.push(`${target} ${body} ${text}`);
    }
  }
  expect(faults).toEqual([]);
}, 180_000);
