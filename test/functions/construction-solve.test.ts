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

test('says how well an answer fits, and offers a near thing apart', async () => {
  const apex = (y, more) => answerOf(solve({ goals: [[point(2, y)]], tools: undefined, maxNodes: 3_000, ...more }));
  expect(await answerOf(solve({}))).toMatchObject({ fit: 'exact', miss: 0, lowerBound: 2 });
  expect(await apex(3.464)).toMatchObject({ status: 'solved', fit: 'approximate', miss: expect.closeTo(1.016e-4, 7) });
  expect(await apex(3.466)).toMatchObject({ status: 'undecided', steps: [], closest: { cost: { L: 2 } } });
  expect(await apex(3.466, { tolerance: 0.002 })).toMatchObject({ status: 'solved', fit: 'approximate' });
});

test('without tools it keeps to line and circle, and a puzzle brings its own', async () => {
  expect((await answerOf(solve({ tools: undefined, maxNodes: 5_000 }))).cost).toEqual({ L: 4, E: 4 });
  expect(await answerOf(post('/construction/solve', { puzzle: 'alpha-09' }))).toMatchObject({ cost: { L: 2, E: 4 } });
});

test.each([
  [{ given: undefined }, 422, /given is missing/],
  [{ puzzle: 'alpha-09' }, 422, /one or the other/],
  [{ puzzle: 'omega', given: undefined, goals: undefined }, 422, /no level/],
  [{ puzzle: 'alpha-09', given: undefined, goals: undefined, tolerance: 1 }, 422, /only solved exactly/],
  [{ tolerance: -1 }, 422, /tolerance/],
  [{ given: [] }, 422, /given is empty/],
  [{ goals: [[]] }, 422, /goals\[0\] is empty/],
  [{ given: [{ type: 'ellipse' }] }, 422, /given\[0\].*circle/],
  [{ given: [{ type: 'line', a: [1, 1], b: [1, 1] }] }, 422, /given\[0\].*different/],
  [{ goals: [[{ type: 'circle', center: [0, 0], radius: -1 }]] }, 422, /goals\[0\]\[0\].*radius/],
  [{ tools: ['protractor'] }, 422, /tools\[0\]/],
  [{ maxNodes: 1e12 }, 422, /maxNodes/],
  [{ given: Array.from({ length: 65 }, (_, i) => point(i, 0)) }, 413, /limit/],
])('refuses bad input, case %#', (changes, status, detail) => expectProblem(solve(changes), status, detail));
