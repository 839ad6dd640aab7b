import { expect, test } from 'vitest';
import { solveConstruction } from '../../shared/construction/solver/solve.ts';
import { answerOf, expectProblem, post } from '../support/api.ts';

const point = (x, y) => ({ type: 'point', x, y });
const midpoint = {
  given: [point(0, 0), point(4, 0)],
  goals: [[point(2, 0)]],
  tools: ['line', 'perpendicular-bisector'],
};
const solve = (changes) => post('/construction/solve', { ...midpoint, ...changes });

test('answers as the engine does', async () => {
  const answer = await answerOf(solve({}));
  expect(answer).toMatchObject({ status: 'solved', cost: { L: 2, E: 4 }, minimal: true });
  expect(answer.steps.map(({ tool, args }) => [tool, args])).toEqual(
    solveConstruction(midpoint).steps.map(({ tool, args }) => [tool, args]),
  );
});

test.each([
  [{ given: [] }, 422, /given is empty/],
  [{ goals: [[]] }, 422, /goals\[0\] is empty/],
  [{ given: [{ type: 'ellipse' }] }, 422, /given\[0\].*circle/],
  [{ given: [{ type: 'line', a: [1, 1], b: [1, 1] }] }, 422, /given\[0\].*different/],
  [{ goals: [[{ type: 'circle', center: [0, 0], radius: -1 }]] }, 422, /goals\[0\]\[0\].*radius/],
  [{ tools: ['protractor'] }, 422, /tools\[0\]/],
  [{ maxNodes: 1e12 }, 422, /maxNodes/],
  [{ given: Array.from({ length: 65 }, (_, i) => point(i, 0)) }, 413, /limit/],
])('refuses bad input, case %#', (changes, status, detail) => expectProblem(solve(changes), status, detail));
