import { expect, test } from 'vitest';
import { missOf } from '../../../shared/construction/kernel/measure.ts';
import { isPoint, pointAt } from '../../../shared/construction/kernel/objects.ts';
import { replay } from '../../../shared/construction/kernel/program.ts';
import { BOARD } from '../../../shared/construction/kernel/tolerance.ts';
import { TOOL_NAMES } from '../../../shared/construction/kernel/tools.ts';
import { solveConstruction } from '../../../shared/construction/solver/solve.ts';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { add, between, distance, scale } from '../../../shared/plane/point.ts';
import { apollonius, polygonCorner } from '../../support/classics.ts';

function expectSolved(problem) {
  const { status, fit, steps } = solveConstruction({ ...problem, first: true });
  expect([status, fit]).toEqual(['solved', 'exact']);
  expect(steps.filter(({ tool }) => ![...problem.tools, 'point', 'intersection'].includes(tool))).toEqual([]);
  const objects = replay(problem.given, steps, BOARD);
  for (const part of problem.goals[0])
    expect(Math.min(...objects.map((object) => missOf(object, part)))).toBeLessThan(1e-9);
}

test.each(['PPL', 'PLL', 'PPC', 'PLC', 'LLC', 'PCC', 'LCC', 'CCC'])('Apollonius’s problem %s is solved', (kinds) => {
  const random = seededRandom(16);
  for (let i = 0; i < 2; i++) expectSolved(apollonius(kinds, random));
});

test('three circles are touched although their centres are lost', () => {
  const { given, ...rest } = apollonius('CCC', seededRandom(3));
  expectSolved({ ...rest, given: given.filter((object) => !isPoint(object)) });
});

test('a plan is spelled out where only line and circle are allowed', () => {
  expectSolved({ ...apollonius('PCC', seededRandom(4)), tools: ['line', 'circle'] });
});

test('a corner of the 17-gon is found, and none is claimed for the heptagon or the 9-gon', () => {
  expectSolved(polygonCorner(17, seededRandom(5)));
  for (const corners of [7, 9]) {
    const answer = solveConstruction({ ...polygonCorner(corners, seededRandom(5)), first: true, maxNodes: 60_000 });
    expect(answer.status).toBe('undecided');
  }
});

test('a triangle is rebuilt from a corner, its centroid and its incentre', () => {
  const corners = [
    [131.7, 88.31],
    [77.9, 391.13],
    [433.37, 352.9],
  ].map((corner) => scale(corner, Math.SQRT1_2));
  const [A, B, C] = corners;
  const sides = [distance(B, C), distance(C, A), distance(A, B)];
  const incentre = scale(
    corners.map((corner, i) => scale(corner, sides[i])).reduce(add),
    1 / sides.reduce((sum, side) => sum + side),
  );
  const centroid = between(A, between(B, C, 0.5), 2 / 3);
  expectSolved({ given: [A, centroid, incentre].map(pointAt), goals: [[B, C].map(pointAt)], tools: TOOL_NAMES });
});

test('without `first` the backward plan still comes, and the search goes on after it', () => {
  const problem = { ...apollonius('PCC', seededRandom(6)), maxNodes: 40_000 };
  const [hurried, patient] = [true, false].map((first) => solveConstruction({ ...problem, first }));
  expect([hurried.status, patient.status]).toEqual(['solved', 'solved']);
  expect(hurried.stats.nodes).toBeLessThan(patient.stats.nodes);
  expect(patient.cost.L).toBeLessThanOrEqual(hurried.cost.L);
});
