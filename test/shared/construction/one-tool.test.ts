import { expect, test } from 'vitest';
import { missOf } from '../../../shared/construction/kernel/measure.ts';
import { pointAt } from '../../../shared/construction/kernel/objects.ts';
import { replay } from '../../../shared/construction/kernel/program.ts';
import { BOARD } from '../../../shared/construction/kernel/tolerance.ts';
import { solveConstruction } from '../../../shared/construction/solver/solve.ts';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { apollonius } from '../../support/classics.ts';
import { ONE_TOOL } from '../../support/one-tool-problems.ts';

function expectSolved(problem, mostMoves = Infinity) {
  const { status, fit, steps, cost } = solveConstruction({ ...problem, first: true });
  expect([status, fit]).toEqual(['solved', 'exact']);
  expect(steps.filter(({ tool }) => ![...problem.tools, 'point', 'intersection'].includes(tool))).toEqual([]);
  expect(cost.L).toBeLessThanOrEqual(mostMoves);
  const objects = replay(problem.given, steps, BOARD);
  for (const part of problem.goals[0])
    expect(Math.min(...objects.map((object) => missOf(object, part)))).toBeLessThan(1e-9);
}

const posed = (tool, name) => ONE_TOOL[tool][name](seededRandom(7));

test.each([
  ['crossing of two lines', 10],
  ['middle of an arc', 12],
  ['incentre', 34],
  ['three sevenths of a segment', 18],
  ['inverse of a point near the centre', 16],
])('circles alone: %s', (name, mostMoves) => expectSolved(posed('circle', name), mostMoves));

test.each([
  ['perpendicular from the centre', 12],
  ['angle bisector', 36],
  ['two undrawn circles', 80],
  ['centre from two crossing circles', 24],
  ['pole of a line', 11],
  ['two fifths from a parallel', 15],
  ['perpendicular from a square', 29],
])('the straightedge alone: %s', (name, mostMoves) => expectSolved(posed('line', name), mostMoves));

test('a circle through two points that touches a third is drawn with circles alone', () => {
  expectSolved({ ...apollonius('PPC', seededRandom(1)), tools: ['circle'] });
});

test('the compass serves by itself, and beside the straightedge', () => {
  expectSolved({ ...posed('circle', 'incentre'), tools: ['compass'] });
  expectSolved({ ...apollonius('PCC', seededRandom(4)), tools: ['line', 'compass'] });
});

test('the straightedge is claimed to find no midpoint without help, and no centre of a lone circle', () => {
  const { given, goals } = posed('line', 'midpoint');
  const [centre, rim, ...ends] = given;
  for (const problem of [
    { given: [...ends, pointAt([centre.x + 1.37, centre.y])], goals },
    { given: [rim], goals: [[centre]] },
  ])
    expect(solveConstruction({ ...problem, tools: ['line'], first: true, maxNodes: 20_000 }).status).toBe('undecided');
});
