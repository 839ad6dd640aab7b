import { describe, expect, test } from 'vitest';
import { problemOfId } from '../../../shared/construction/id.ts';
import { CoordinateJudge } from '../../../shared/construction/judge/coordinate-judge.ts';
import { lastPlacesOf } from '../../../shared/construction/judge/digits.ts';
import { finishes } from '../../../shared/construction/judge/puzzle-judge.ts';
import { missOf } from '../../../shared/construction/kernel/measure.ts';
import { pointAt, transformed, withNumbers } from '../../../shared/construction/kernel/objects.ts';
import { replay } from '../../../shared/construction/kernel/program.ts';
import { within } from '../../../shared/construction/kernel/tolerance.ts';
import { TOOL_NAMES } from '../../../shared/construction/kernel/tools.ts';
import { LEVELS, THESIS_LEVELS } from '../../../shared/construction/levels/index.ts';
import { circle, line, outline } from '../../../shared/construction/levels/shapes.ts';
import { constructionHint } from '../../../shared/construction/next-move.ts';
import { makeSharedId } from '../../../shared/construction/sandbox/shared-id.ts';
import { solveConstruction } from '../../../shared/construction/solver/solve.ts';
import { add, rotate, scale } from '../../../shared/plane/point.ts';
import { drawingOf, startGame } from '../../support/construction.ts';
import { IMPOSSIBLE } from '../../support/hard-problems.ts';

const PLAIN = ['line', 'circle'];
const points = (...places) => places.map(pointAt);
const [AB, UNIT] = [points([0, 0], [4, 0]), points([0, 0], [1, 0])];
const solve = (given, goal, more) =>
  solveConstruction({ given, goals: [[goal.type ? goal : pointAt(goal)]], tools: PLAIN, maxNodes: 4_000, ...more });
const typed = (object, places) => withNumbers(object, (x) => Number(x.toFixed(places)));
const resultOf = (given, steps) => replay(given, steps, within(1e-10)).at(-1);

describe('typed digits', () => {
  test.each([
    [
      [2, 3.464],
      [2, Math.sqrt(12)],
    ],
    [
      [2, 3.4641016],
      [2, Math.sqrt(12)],
    ],
    [
      [-2, -3.464102],
      [-2, -Math.sqrt(12)],
    ],
    [
      [1.333333, 0],
      [4 / 3, 0],
    ],
    [
      [2.666666, 0],
      [8 / 3, 0],
    ],
    [
      [5.656854, 0],
      [Math.sqrt(32), 0],
    ],
  ])('%j stands for %j, and is called approximate', (goal, meant) => {
    const { status, fit, miss, steps } = solve(AB, goal, { tools: TOOL_NAMES, maxNodes: 20_000 });
    expect([status, fit]).toEqual(['solved', 'approximate']);
    expect(missOf(resultOf(AB, steps), pointAt(meant))).toBeLessThan(1e-12);
    expect(miss).toBeCloseTo(missOf(pointAt(goal), pointAt(meant)), 12);
  });

  test.each([[[2, 3.465]], [[2, 3.4642]], [[2.000001, 0]], [[2.00000000002, 0]]])(
    '%j has a wrong digit, and is only a near thing',
    (goal) => {
      const { status, steps, closest } = solve(AB, goal);
      expect([status, steps]).toEqual(['undecided', []]);
      expect(missOf(resultOf(AB, closest.steps), pointAt(goal))).toBeCloseTo(closest.miss, 12);
    },
  );

  test('single-precision numbers written out as doubles count as rounded', () => {
    const single = (object) => withNumbers(object, Math.fround);
    const [a, b] = [
      [0.1, 0.7],
      [3.3, 1.9],
    ];
    expect(solve(points(a, b).map(single), single(pointAt([1.7, 1.3])), { tools: TOOL_NAMES })).toMatchObject({
      fit: 'approximate',
      cost: { L: 2 },
    });
  });

  test.each([
    [points([100, 100], [300, 100]), [200, 273]],
    [points([0, 0], [1e6, 0]), [500_000, 866_025]],
    [UNIT, [0.5, 0.87]],
  ])('pixels and hurried figures get the plain construction as the near thing, case %#', (given, goal) => {
    expect(solve(given, goal)).toMatchObject({ status: 'undecided', closest: { cost: { L: 2 } } });
  });

  test('a short decimal that can be constructed as it stands is exact', () => {
    for (const x of [0.5, 1.5, 2.5])
      expect(solve(AB, [x, 0], { tools: TOOL_NAMES })).toMatchObject({ fit: 'exact', miss: 0 });
  });

  test('circles and lines are judged by their digits too', () => {
    const [a, b, c] = [
      [0, 0],
      [4, 0],
      [1, 3],
    ];
    const given = [...points(a, b, c), ...outline(a, b, c)];
    for (const goal of [circle([2, 1], a), line(a, rotate([1, 0], Math.atan(3) / 2))]) {
      const { fit, steps } = solve(given, typed(goal, 5), { tools: TOOL_NAMES });
      expect(fit).toBe('approximate');
      expect(missOf(resultOf(given, steps), goal)).toBeLessThan(1e-12);
    }
  });

  test.each(['alpha-10', 'beta-10', 'beta-12', 'gamma-05', 'epsilon-11'])(
    '%s is solved with all its numbers rounded',
    (id) => {
      const { given, goals, tools } = problemOfId(id);
      const printed = (objects) =>
        objects.map((object) =>
          typed(
            transformed(object, (p) => rotate(p, 1)),
            5,
          ),
        );
      const { fit, cost } = solveConstruction({
        given: printed(given),
        goals: goals.map(printed),
        tools,
        maxNodes: 4_000,
      });
      expect([fit, cost.L]).toEqual(['approximate', LEVELS.find((level) => level.id === id).best.L]);
    },
  );

  test.each([
    [
      [
        [0, 0],
        [4, 0],
      ],
      [2, 3.464],
      { givens: 0, goals: 0.001 },
    ],
    [
      [
        [0.5, 0],
        [4, 0],
      ],
      [2, 3],
      { givens: 0, goals: 0 },
    ],
    [
      [
        [0, 0],
        [2, 3.4641],
      ],
      [1, 1.732],
      { givens: 0.0001, goals: 0.001 },
    ],
    [
      [
        [0, 0],
        [2, 3.4641],
      ],
      [1, Math.sqrt(3)],
      { givens: 0, goals: 1e-16 },
    ],
    [
      [
        [0, 0],
        [400, 0],
      ],
      [123.457, 1.23457],
      { givens: 0, goals: 0.001 },
    ],
  ])('the last places of %j and %j', (given, goal, expected) => {
    const { givens, goals } = lastPlacesOf({ given: points(...given), goals: [points(goal)], tools: PLAIN });
    expect([givens, goals].map((place) => Number(place.toPrecision(3)))).toEqual([expected.givens, expected.goals]);
  });
});

describe('what cannot be constructed', () => {
  const GOALS = {
    cube: [Math.cbrt(2), 0],
    circle: [Math.sqrt(Math.PI), 0],
    angle: rotate([1, 0], Math.PI / 9),
    heptagon: rotate([1, 0], (2 * Math.PI) / 7),
  };

  test.each(Object.keys(GOALS))('the %s is not solved at any number of places', (name) => {
    for (const places of [2, 3, 4, 5, 7]) {
      for (const tools of [PLAIN, TOOL_NAMES]) {
        expect(solve(UNIT, typed(pointAt(GOALS[name]), places), { tools }).status, `${places}`).toBe('undecided');
      }
    }
  });

  test('a tolerance asks for an approximation, and gets one within it', () => {
    for (const algorithm of ['guided', 'iterative-deepening']) {
      const tolerance = algorithm === 'guided' ? 1e-3 : 0.3;
      const { fit, miss, steps } = solve(UNIT, GOALS.cube, {
        tolerance,
        algorithm,
        tools: TOOL_NAMES,
        maxNodes: 20_000,
      });
      expect(fit).toBe('approximate');
      expect(miss).toBeLessThanOrEqual(tolerance);
      expect(missOf(resultOf(UNIT, steps), pointAt(GOALS.cube))).toBeCloseTo(miss, 12);
    }
  });

  test('a tolerance takes the place of the typed digits', () => {
    expect(solve(AB, [2, 3.464], { tolerance: 1e-9 }).status).toBe('undecided');
    expect(solve(AB, [2, 0], { tolerance: 0 }).fit).toBe('exact');
  });

  test('a goal in full doubles that a construction misses by 10⁻¹¹ of the scene is not solved', () => {
    const given = points([101.3, 77.7], [402.1, 310.9]).map((point) => transformed(point, (p) => rotate(p, 1)));
    const middle = [(given[0].x + given[1].x) / 2, (given[0].y + given[1].y) / 2];
    expect(solve(given, middle).fit).toBe('exact');
    const { status, closest } = solve(given, add(middle, [2e-9, 0]));
    expect([status, closest.miss]).toEqual(['undecided', expect.closeTo(2e-9, 11)]);
  });

  test('steps that only converge on a goal are not exact, however small their miss', () => {
    // The circle through A and B that touches c. Each round takes the last centre's line to that of c for the place of contact.
    const [A, B, C] = [
      [111.60115416513, 348.18275298843844],
      [389.7429409689217, 367.0081915854413],
      [268.38166857221233, 114.5279170566573],
    ];
    const given = [...points(A, B, C), { type: 'circle', center: C, radius: 48.56080682187897 }];
    const goal = { type: 'circle', center: [253.89962953760812, 309.9086462017095], radius: 147.35590705381884 };
    const step = (tool, args, at) => ({ tool, args, at });
    const [contact, centre] = [[264, 163], goal.center];
    const steps = [
      step('perpendicular-bisector', [0, 1]),
      step('intersection', [3, 4], contact),
      step('perpendicular-bisector', [0, 5]),
      step('intersection', [4, 6], centre),
      step('line', [2, 7]),
      step('intersection', [3, 8], contact),
      step('perpendicular-bisector', [1, 9]),
      step('intersection', [4, 10], centre),
      step('circle', [11, 0]),
    ];
    const ruleOn = (tolerance) =>
      new CoordinateJudge({ given, goals: [[goal]], tools: TOOL_NAMES }, [], tolerance).rule({
        steps,
        goal: 0,
        track: 0,
      });
    expect(ruleOn().miss).toBeLessThan(1e-11);
    expect([ruleOn().fit, ruleOn(1e-6).fit]).toEqual([undefined, 'approximate']);
  });

  test('an approximation fails the trial that the benchmark puts answers to', () => {
    const [cube] = IMPOSSIBLE;
    const { steps } = solveConstruction({
      ...cube.figure(cube.handles),
      tools: TOOL_NAMES,
      tolerance: 0.1,
      maxNodes: 20_000,
    });
    expect(steps.length).toBeGreaterThan(0);
    expect(finishes(cube, { handles: cube.handles, program: [] }, steps, 0)).toBe(false);
  });
});

describe('a puzzle', () => {
  /** The median of a triangle that happens to be isosceles. */
  const median = makeSharedId({
    ...drawingOf(
      [
        ...[
          [100, 400],
          [400, 400],
          [250, 100],
        ].map((at) => ({ tool: 'point', args: [], at })),
        { tool: 'segment', args: [0, 1] },
        { tool: 'perpendicular-bisector', args: [0, 1] },
        { tool: 'intersection', args: [3, 4], at: [250, 400] },
        { tool: 'line', args: [2, 5] },
      ],
      [0, 1, 2, 3],
      [6],
    ),
    title: '',
    tools: ['line', 'perpendicular-bisector'],
  });

  test('is not solved by a coincidence that its coordinates allow', () => {
    expect(solveConstruction(problemOfId(median)).cost.L).toBe(1);
    expect(solveConstruction({ puzzle: median })).toMatchObject({ fit: 'exact', miss: 0, cost: { L: 2 } });
    expect(constructionHint({ id: median }).remaining.L).toBe(2);
  });

  test.each(THESIS_LEVELS)('$id is won in the game by the solver’s answer', ({ id }) => {
    const game = startGame(id);
    const { steps, goal } = solveConstruction({ puzzle: id });
    game.play({ steps });
    expect(game.state.found).toContain(goal);
  });

  test('all but one of the later levels are won by its first answer', () => {
    const unsolved = LEVELS.slice(THESIS_LEVELS.length).filter(({ id }) => {
      const game = startGame(id);
      const { status, steps, goal } = solveConstruction({ puzzle: id, first: true });
      game.play({ steps });
      if (status === 'solved') expect(game.state.found).toContain(goal);
      return status !== 'solved';
    });
    expect(unsolved.length).toBeLessThanOrEqual(1);
  });
});

test('a hint does not take a point placed on the goal for the goal', () => {
  const steps = [{ tool: 'point', args: [], at: [2, 0] }];
  expect(constructionHint({ given: AB, goals: [points([2, 0])], tools: TOOL_NAMES, steps }).remaining.L).toBe(2);
});

test('a hint takes a tolerance', () => {
  const request = { given: UNIT, goals: [points([0.5, 0.87])], tolerance: 0.005 };
  expect(constructionHint(request)).toMatchObject({ fit: 'approximate', remaining: { L: 2 } });
});

describe('nothing given is dropped', () => {
  const gridOf = (size) => Array.from({ length: size }, (_, i) => [line([i, 0], [i, 1]), line([0, i], [1, i])]).flat();

  test.each([
    [15, [13, 14], 0],
    [32, [31, 29], 0],
    [32, line([30, 27], [31, 29]), 1],
    [32, circle([28, 29], [30, 30]), 1],
    [32, [29.5, 30], 1],
    [32, [29.5, 30.5], 2],
  ])('in a grid of %d, %j costs %d', (size, goal, L) => {
    const { fit, cost, stats } = solve(gridOf(size), goal);
    expect([fit, cost.L, stats.crossings.given]).toEqual(['exact', L, size * size]);
  });

  test.each([
    [
      'beside a given point',
      [...points([0, 0], [1000, 0]), line([1e-3, -1], [1e-3, 1]), line([0, 0], [1, 0])],
      [1e-3, 0],
      0,
    ],
    ['of lines that are nearly parallel', [line([0, 0], [1, 0]), line([0, 1], [1, 1 - 2 ** -14])], [2 ** 14, 0], 0],
    [
      'of circles that barely cut',
      [circle([0, 0], [1, 0]), circle([2 - 2 ** -22, 0], [3 - 2 ** -22, 0])],
      [1 - 2 ** -23, Math.sqrt(2 ** -22 - 2 ** -46)],
      0,
    ],
    ['in a detail of a large figure', points([0, 0], [1, 0], [1e5, 3e4]), [0.5, 0], 4],
  ])('a crossing %s is found', (_, given, goal, L) => {
    expect(solve(given, goal)).toMatchObject({ fit: 'exact', cost: { L } });
  });

  test('a given far outside the first goal serves another', () => {
    const goals = [points([Math.PI, Math.E]), points([4000, 0])];
    const given = [...AB, line([0, 0], [4, 0]), line([0, 1], [4000, 0])];
    expect(solveConstruction({ given, goals, tools: PLAIN, maxNodes: 4_000 })).toMatchObject({
      goal: 1,
      cost: { L: 0 },
    });
  });

  test.each([1e-60, 1e60])('a figure of size %d is judged like any other', (size) => {
    const place = (p) => scale(rotate(p, 1), size);
    expect(solve(points(place([0, 0]), place([4, 0])), place([2, 0]))).toMatchObject({ fit: 'exact', cost: { L: 4 } });
  });

  test.each([[line([-1e12, 5], [1e12, 5])], [pointAt([1e13, 1e13])]])(
    '%j does not blur the rest of the figure',
    (far) => {
      expect(solve([...UNIT, far], [Math.E / 9, Math.PI / 9]).status).toBe('undecided');
      expect(solve([...UNIT, far], [0.5, 0], { tools: TOOL_NAMES })).toMatchObject({ fit: 'exact', cost: { L: 2 } });
    },
  );

  test('a figure too small for doubles to measure is refused', () => {
    expect(() => solve(points([0, 0], [1e-200, 0]), [2e-200, 0])).toThrow('smaller than 1e-100');
  });

  test('a figure far from the origin is too', () => {
    const place = (p) => add(rotate(p, 1), [5e6, 4e5]);
    expect(solve(points(place([0, 0]), place([4, 0])), place([2, 0]))).toMatchObject({ fit: 'exact', cost: { L: 4 } });
  });
});
