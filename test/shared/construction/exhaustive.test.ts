import { expect, test } from 'vitest';
import { problemOfId } from '../../../shared/construction/id.ts';
import { CoordinateJudge } from '../../../shared/construction/judge/coordinate-judge.ts';
import { pointAt } from '../../../shared/construction/kernel/objects.ts';
import { costOf } from '../../../shared/construction/kernel/step.ts';
import { DRAWING_TOOLS } from '../../../shared/construction/kernel/tools.ts';
import { circle, line, ray, segment } from '../../../shared/construction/levels/shapes.ts';
import { exhaust } from '../../../shared/construction/solver/exhaustive/exhaustive.ts';
import { Inquiry } from '../../../shared/construction/solver/inquiry.ts';
import { pooled } from '../../../shared/construction/solver/pooled.ts';
import { solveConstruction } from '../../../shared/construction/solver/solve.ts';
import { seededRandom, shuffled } from '../../../shared/numeric/random.ts';
import { naivelyReached } from '../../support/naive-enumeration.ts';

const random = seededRandom(11);
const near = (x, y) => [x + 0.1 * random(), y + 0.1 * random()];
const [A, B, C, D] = [near(-0.5, -0.3), near(0.5, -0.4), near(0.1, 0.5), near(-0.6, 0.4)];
const points = (...places) => places.map(pointAt);
const PLAIN = ['line', 'circle'];

/** From nothing, with no answer of the guided search to start from. */
function exhausted(problem, measure, limit = 200_000) {
  const inquiry = new Inquiry(new CoordinateJudge(problem), { nodes: 0, limit: 0 });
  const bound = exhaust(inquiry, measure, 0, { nodes: 0, limit }, () => {});
  return { bound, found: inquiry.solution && costOf(inquiry.solution.steps)[measure] };
}

test.each([
  ['two points', points(A, B), PLAIN, 'E', 4, 0],
  ['two points, circles only', points(A, B), ['circle'], 'L', 4, 0],
  ['four points, lines only', points(A, B, C, D), ['line'], 'L', 5, 0],
  ['a segment and a point', [...points(A, B, C), segment(A, B)], PLAIN, 'E', 3, 0],
  ['a segment and a point, every tool', [...points(A, B, C), segment(A, B)], DRAWING_TOOLS, 'L', 2, 0],
  ['three points, tools at their E', points(A, B, C), ['line', 'perpendicular-bisector', 'compass'], 'E', 5, 0],
  ['a line and a point', [pointAt(C), line(A, B)], PLAIN, 'E', 3, 2],
  ['a ray', [pointAt(A), ray(A, B)], PLAIN, 'E', 4, 1],
  ['an angle', [pointAt(A), ray(A, B), ray(A, C)], ['line', 'angle-bisector', 'perpendicular'], 'L', 2, 2],
  ['a circle and a point', [...points(A, C), circle(A, B)], ['compass', 'parallel', 'line'], 'L', 2, 1],
  ['a bare circle', [circle(A, B)], ['perpendicular-bisector'], 'L', 2, 3],
])('with %s it agrees with a naive enumeration', (_, given, tools, measure, most, arbitrary) => {
  const reached = naivelyReached({ given, tools, measure, most, arbitrary }).filter(({ cost }) => cost > 0);
  const sample = [...new Set(reached.map(({ cost }) => cost))].flatMap((cost) =>
    shuffled(
      seededRandom(1),
      reached.filter((each) => each.cost === cost),
    ).slice(0, 15),
  );
  expect(sample.some(({ cost }) => cost === most)).toBe(true);
  let agreed = 0;
  for (const { object, cost } of sample) {
    const { bound, found } = exhausted({ given, goals: [[object]], tools }, measure);
    expect(bound).toBeLessThanOrEqual(cost);
    // It has more arbitrary points than the naive one, so the judge may accept something cheaper still.
    if (bound === Math.min(cost, found ?? cost)) agreed++;
  }
  expect(agreed).toBeGreaterThanOrEqual(0.9 * sample.length);
});

test.each([
  ['alpha-12', 'E', 5],
  ['beta-01', 'E', 4],
  ['gamma-07', 'E', 5],
  ['zeta-05', 'L', 4],
  ['iota-05', 'L', 5],
])('%s takes %s %d, and that is proved only on request', (puzzle, minimize, least) => {
  const request = { puzzle, minimize, maxNodes: 60_000 };
  expect(solveConstruction(request)).toMatchObject({ cost: { [minimize]: least }, minimal: false });
  expect(solveConstruction({ ...request, exhaustive: true })).toMatchObject({ minimal: true, lowerBound: least });
});

test('it finds what needs an arbitrary point in one narrow region', () => {
  expect(exhausted(problemOfId('eta-03'), 'L')).toEqual({ bound: 3, found: 3 });
});

test('out of nodes, it claims only what it finished', () => {
  const answer = solveConstruction({ puzzle: 'zeta-08', minimize: 'E', maxNodes: 5_000, exhaustive: true });
  expect(answer.minimal).toBe(false);
  expect(answer.lowerBound).toBeGreaterThan(3);
  expect(answer.lowerBound).toBeLessThan(7);
  expect(answer.stats.nodes).toBeLessThanOrEqual(10_000);
});

test('without a solution it still raises the bound', () => {
  const third = pointAt([A[0] + Math.cbrt(2) * (B[0] - A[0]), A[1] + Math.cbrt(2) * (B[1] - A[1])]);
  const answer = solveConstruction({ given: points(A, B), goals: [[third]], maxNodes: 10_000, exhaustive: true });
  expect(answer.status).toBe('undecided');
  expect(answer.lowerBound).toBeGreaterThanOrEqual(5);
});

test('it claims nothing where a miss is allowed', () => {
  const request = { given: points([0, 0], [4, 0]), goals: [points([2, 0])], tolerance: 1e-4, maxNodes: 10_000 };
  expect(solveConstruction({ ...request, exhaustive: true })).toEqual(solveConstruction(request));
});

test.each([
  [[line([0, 0], [1, 0]), line([0, 1], [1e6, 0]), ...points([0, 0], [2e6, 0])], pointAt([1e6, 0]), PLAIN, 0],
  [[line([0, 0], [1, 0]), line([0, 1], [1e6, 0]), pointAt([0, 2])], line([0, 2], [1e6, 0]), PLAIN, 1],
  [
    [circle([0, 0], [100000001, 0]), line([0, 99999999], [1e8, 99999999]), ...points([0, 0], [20000, 0])],
    pointAt([20000, 99999999]),
    PLAIN,
    0,
  ],
  [points([0, 0], [1, 0], [1e8, 1e8], [1e8, 2e8]), pointAt([1e8, 0]), ['line'], 2],
])('it raises no bound on a figure too fine for doubles (%#)', (given, goal, tools, least) => {
  const { lowerBound = 0 } = solveConstruction({ given, goals: [[goal]], tools, maxNodes: 5_000, exhaustive: true });
  expect(lowerBound).toBeLessThanOrEqual(least);
});

test('an angle of 0 has a bisector too', () => {
  expect(exhausted({ given: points(A, B), goals: [[line(A, B)]], tools: ['angle-bisector'] }, 'L')).toEqual({
    bound: 1,
    found: 1,
  });
});

test('a crowded problem is given up, not enumerated', () => {
  const given = Array.from({ length: 40 }, () => line(near(random(), random()), near(-random(), random())));
  expect(exhausted({ given, goals: [[line(A, B)]], tools: DRAWING_TOOLS }, 'L', 20_000).bound).toBeLessThanOrEqual(2);
});

test('pooled answers keep the cheapest steps and the highest bound', () => {
  const answer = (L, lowerBound) => ({
    status: 'solved',
    cost: { L, E: L },
    lowerBound,
    steps: [L],
    stats: { nodes: 5 },
  });
  const none = { status: 'undecided', steps: [], stats: { nodes: 1 } };
  expect(pooled([answer(6, 4), none, answer(5, 1)], 'L')).toMatchObject({ steps: [5], lowerBound: 4, minimal: false });
  expect(pooled([answer(6, 5), answer(5, 1)], 'L')).toMatchObject({ minimal: true, stats: { nodes: 10 } });
});
