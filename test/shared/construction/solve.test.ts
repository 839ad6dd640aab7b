import { describe, expect, test } from 'vitest';
import { TEXTBOOK, textbookProblem } from '../../../models/detector/textbook.ts';
import { remainingGoal } from '../../../shared/construction/kernel/measure.ts';
import { pointAt, transformed } from '../../../shared/construction/kernel/objects.ts';
import { replay } from '../../../shared/construction/kernel/program.ts';
import { costOf } from '../../../shared/construction/kernel/step.ts';
import { within } from '../../../shared/construction/kernel/tolerance.ts';
import { TOOL_NAMES } from '../../../shared/construction/kernel/tools.ts';
import { estimatedBranching } from '../../../shared/construction/solver/baseline.ts';
import { solveConstruction } from '../../../shared/construction/solver/solve.ts';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { similarity } from '../../support/tangram.ts';

const PLAIN = ['line', 'circle'];
const midpoint = { given: [pointAt([0, 0]), pointAt([4, 0])], goals: [[pointAt([2, 0])]], tools: PLAIN };
const lostCentre = { given: [{ type: 'circle', center: [1, 2], radius: 3 }], goals: [[pointAt([1, 2])]], tools: PLAIN };

/** The steps use only the problem's tools and reach its goal, also with every free point moved a little. */
function expectSolves({ given, goals, tools }, { status, steps, cost, goal }, size) {
  expect(status).toBe('solved');
  expect(cost).toEqual(costOf(steps));
  expect(['point', 'intersection', ...tools]).toEqual(expect.arrayContaining(steps.map(({ tool }) => tool)));
  const moved = steps.map((step) =>
    step.tool === 'point' ? { ...step, at: step.at.map((v) => v + size / 2000) } : step,
  );
  expect(remainingGoal(replay(given, moved, within(size * 1e-9)), goals[goal], within(size * 1e-7))).toEqual([]);
}

test('nine in ten textbook problems are solved on a sixth of the budget', () => {
  const random = seededRandom(3);
  const solved = TEXTBOOK.filter((name) => {
    const problem = textbookProblem(name, random);
    const answer = solveConstruction({ ...problem, maxNodes: 100_000 });
    if (answer.status === 'solved') expectSolves(problem, answer, 300);
    return answer.status === 'solved';
  });
  expect(solved.length).toBeGreaterThanOrEqual(0.9 * TEXTBOOK.length);
});

test('macros are spelled out where only line and circle are allowed', () => {
  const problem = { ...textbookProblem('incircle', seededRandom(1)), tools: PLAIN };
  expectSolves(problem, solveConstruction({ ...problem, maxNodes: 50_000 }), 300);
});

test.each([1e-9, 1, 1e9])('free points find a lost centre in 5 E at scale %d', (zoom) => {
  const map = similarity(seededRandom(1), zoom);
  const moved = (objects) => objects.map((object) => transformed(object, map));
  const problem = { given: moved(lostCentre.given), goals: lostCentre.goals.map(moved), tools: TOOL_NAMES };
  const answer = solveConstruction({ ...problem, minimize: 'E', maxNodes: 30_000 });
  expectSolves(problem, answer, 6 * zoom);
  expect(answer.cost.E).toBe(5);
  expect(solveConstruction({ ...problem, minimize: 'E', maxNodes: 30_000 })).toEqual(answer);
});

test('minimal is claimed only with a proof', () => {
  expect(solveConstruction({ ...midpoint, tools: TOOL_NAMES })).toMatchObject({ cost: { L: 2 }, minimal: true });
  expect(solveConstruction({ ...lostCentre, maxNodes: 30_000 })).toMatchObject({ cost: { L: 5 }, minimal: false });
  expect(solveConstruction({ ...midpoint, goals: [[pointAt([4, 0])]] })).toMatchObject({ steps: [], minimal: true });
});

test('a goal typed to six places is reached', () => {
  expect(solveConstruction({ ...midpoint, goals: [[pointAt([2, 3.464102])]] }).cost).toEqual({ L: 2, E: 2 });
});

test('what cannot be constructed is undecided, and what the tools cannot draw is unsolvable', () => {
  const cubeRoot = { ...midpoint, goals: [[pointAt([4 * Math.cbrt(2), 0])]], tools: TOOL_NAMES, maxNodes: 20_000 };
  expect(solveConstruction(cubeRoot)).toMatchObject({ status: 'undecided', steps: [], stats: { nodes: 20_000 } });
  expect(solveConstruction({ ...midpoint, goals: [lostCentre.given], tools: ['line'] }).status).toBe('unsolvable');
  expect(solveConstruction({ ...midpoint, tools: [] }).status).toBe('unsolvable');
});

describe('the baseline', () => {
  test('solves a small problem, and branches less than its estimate', () => {
    const answer = solveConstruction({
      ...midpoint,
      tools: ['line', 'perpendicular-bisector'],
      algorithm: 'iterative-deepening',
    });
    expectSolves({ ...midpoint, tools: TOOL_NAMES }, answer, 4);
    expect(answer.stats.branching[0]).toEqual({ depth: 0, measured: 2, estimated: 11 });
  });

  test('estimates as in Table 3.1 of the thesis, plus one point for each object', () => {
    expect([1, 2, 3, 9].map((g) => estimatedBranching(TOOL_NAMES, g) - g)).toEqual([8, 33, 81, 1188]);
  });
});
