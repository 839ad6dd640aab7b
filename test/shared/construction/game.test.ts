import { describe, expect, test } from 'vitest';
import { wayOn } from '../../../shared/construction/game/hint.ts';
import { bestOf, starsOf } from '../../../shared/construction/game/stars.ts';
import { unmarkedPoints } from '../../../shared/construction/game/unmarked.ts';
import { verdictOn } from '../../../shared/construction/game/verdict.ts';
import { traceReference } from '../../../shared/construction/instances.ts';
import { footOn, missOf, remainingGoal } from '../../../shared/construction/kernel/measure.ts';
import { present } from '../../../shared/construction/kernel/program.ts';
import { BOARD, within } from '../../../shared/construction/kernel/tolerance.ts';
import { LEVELS } from '../../../shared/construction/levels/index.ts';
import { axes, halfTurn, middle, turned } from '../../../shared/construction/levels/shapes.ts';
import { sceneOf } from '../../../shared/construction/sketch.ts';
import { solveFor } from '../../../shared/construction/solver/solve.ts';
import { stepsInWords } from '../../../shared/construction/words.ts';
import { InputError } from '../../../shared/input/errors.ts';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { between } from '../../../shared/plane/point.ts';
import { dragAtRandom, givesUp, startGame, thirtyDegreesByHalving } from '../../support/construction.ts';

describe.each(LEVELS)('$id', ({ id }) => {
  test('the reference is accepted wherever the givens were dragged, and not before its last step', () => {
    const random = seededRandom(7);
    for (let i = 0; i < 20; i++) {
      const game = startGame(id);
      dragAtRandom(game, random, 6 * i);
      const { steps } = traceReference(game.figure());
      game.play({ steps: steps.slice(0, -1) });
      expect(game.state.found).not.toContain(0);
      game.play({ steps: steps.slice(-1) });
      expect(game.state.found).toContain(0);
    }
  });

  test('it is said to lack only points exactly when marking them would finish it', () => {
    const game = startGame(id);
    const { steps } = traceReference(game.figure());
    for (const [i, step] of steps.entries()) {
      const lacking = unmarkedPoints(game.puzzle, game.state, game.state.verdict);
      if (game.state.found.length === 0)
        expect(lacking > 0).toBe(steps.slice(i).every(({ tool }) => tool === 'intersection'));
      game.play({ steps: [step] });
    }
  });
});

const withRulerAndCompass = LEVELS.filter(({ tools }) => tools.includes('line') && tools.includes('circle'));

test.each(withRulerAndCompass)('the goal of $id, traced exactly through free points, is refused', ({ id }) => {
  const game = startGame(id);
  const free = (at) => ({ tool: 'point', args: [], at });
  for (const { type, x, y, a, b, center, radius } of game.figure().goals[0]) {
    const args = [game.scene().length, game.scene().length + 1];
    if (type === 'point') game.play({ steps: [free([x, y])] });
    else if (center) game.play({ steps: [free(center), free([center[0] + radius, center[1]]), { tool: type, args }] });
    else game.play({ steps: [free(a), free(b), { tool: 'line', args }] });
  }
  expect(game.state.found).toEqual([]);
  expect(game.state.verdict.flaw.kind).toBe('by-eye');
});

test('a construction by eye is refused, with an instance where it plainly misses', () => {
  const game = startGame('alpha-09');
  const { A, B } = game.state.handles;
  game.use('line', A, B);
  game.use('point', between(A, B, 0.503));
  const { sketch, kind, culprits } = game.state.verdict.flaw;
  expect([game.state.found, kind, culprits]).toEqual([[], 'by-eye', [3]]);
  const [goal] = game.puzzle.figure(sketch.handles).goals;
  expect(remainingGoal(present(sceneOf(game.puzzle, sketch)), goal, within(8))).toEqual(goal);
});

test('a construction that holds only for an isosceles triangle is refused there', () => {
  const game = startGame('epsilon-05');
  const { A, B } = game.state.handles;
  const C = axes(A, B)(0.5, 0.8);
  game.play({ grip: 'C', to: C });
  game.use('angle-bisector', A, C, B);
  expect(game.state.found).toEqual([]);
  expect(game.state.verdict.flaw.kind).toBe('this-position');
});

test.each([
  [9, 1e-1, 1],
  [40, 1e-11, 1e-9],
  [110, 1e-32, 1e-30],
  [190, 1e-56, 1e-54],
])('an angle halved %d times toward 30° is refused as an approximation', (rounds, least, most) => {
  const game = startGame('beta-04');
  game.play({ steps: thirtyDegreesByHalving(rounds) });
  const { kind, miss } = game.state.verdict.flaw;
  expect([game.state.found, kind]).toEqual([[], 'approximation']);
  expect(miss).toBeGreaterThan(least);
  expect(miss).toBeLessThan(most);
});

test.each([0, 0.01, 2, 8])('a circle made to touch a line by eye, %d off, is by eye', (off) => {
  const game = startGame('beta-11');
  const { P } = game.state.handles;
  game.use('circle', P, [P[0] + off, 340]);
  expect(game.state.verdict.flaw.kind).toBe('by-eye');
});

test('the point tool marks a crossing that a guess lies beside', () => {
  const game = startGame('alpha-09');
  const { A, B } = game.state.handles;
  const guess = between(A, B, 0.503);
  game.use('line', A, B);
  game.use('point', guess);
  game.use('perpendicular-bisector', A, B);
  game.use('point', guess);
  expect(game.state.found).toEqual([0]);
});

test('a triangle dragged to be nearly isosceles is a matter of position, not an approximation', () => {
  const game = startGame('epsilon-05');
  const { A, B } = game.state.handles;
  const C = axes(A, B)(0.502, 0.8);
  game.play({ grip: 'C', to: C });
  game.use('angle-bisector', A, C, B);
  expect(game.state.verdict.flaw.kind).toBe('this-position');
});

test('a free point that slid to the end of a segment is not that end', () => {
  const game = startGame('alpha-08');
  const { A, B } = game.state.handles;
  game.play({
    steps: [
      { tool: 'point', args: [2], at: between(A, B, 1.2) },
      { tool: 'perpendicular-bisector', args: [0, 3] },
    ],
  });
  expect([game.state.found, game.state.verdict.flaw.kind]).toEqual([[], 'by-eye']);
});

test('a right construction is accepted where doubles lose it', () => {
  const game = startGame('beta-07');
  const { P } = game.state.handles;
  // Two points a millionth apart on the line span it well in high precision, and badly in doubles.
  game.play({ grip: 'V', to: [420, 371] });
  const l = game.scene()[0];
  const X = between(l.a, l.b, 0.2);
  game.play({
    steps: [
      { tool: 'point', args: [0], at: X },
      { tool: 'point', args: [0], at: between(l.a, l.b, 0.2 + 3e-9) },
      { tool: 'line', args: [2, 3] },
      { tool: 'circle', args: [1, 2] },
      { tool: 'intersection', args: [4, 5], at: halfTurn(X, footOn(l, P)) },
      { tool: 'perpendicular-bisector', args: [2, 6] },
    ],
  });
  expect(missOf(game.scene()[7], game.figure().goals[0][0])).toBeGreaterThan(BOARD.match);
  expect(game.state.found).toEqual([0]);
});

test('no hint builds on a point that was put on the goal by eye', () => {
  for (const solve of [solveFor, givesUp]) {
    const game = startGame('alpha-10');
    const [{ center }] = game.figure().goals[0];
    game.play({ steps: [{ tool: 'point', args: [], at: center }] });
    game.play({ steps: wayOn(game.puzzle, game.state, solve).flat() });
    expect(game.state.score.L).toBe(3);
  }
});

test('no hint uses a symmetry that the givens were only dragged into', () => {
  const game = startGame('epsilon-05');
  const { A, B } = game.state.handles;
  game.play({ grip: 'C', to: axes(A, B)(0.5, 0.8) });
  game.play({ steps: wayOn(game.puzzle, game.state, solveFor).flat() });
  expect(game.state.score.L).toBe(3);
});

test('a point where a circle through a free point touches a line can be built on', () => {
  const game = startGame('epsilon-08');
  const X = between(game.state.handles.U, game.state.handles.V, 0.3);
  const Y = footOn(game.scene()[1], X);
  game.use('perpendicular', X, X);
  game.play({
    steps: [
      { tool: 'intersection', args: [1, 3], at: Y },
      { tool: 'circle', args: [4, 2] },
      { tool: 'intersection', args: [0, 5], at: X },
      { tool: 'perpendicular-bisector', args: [4, 6] },
    ],
  });
  expect(game.state.found).toEqual([0]);
});

test('a point where two circles touch is found, and counts only if it is the goal in general', () => {
  const game = startGame('alpha-09');
  const { A, B } = game.state.handles;
  const M = middle(A, B);
  game.use('line', A, B);
  game.use('perpendicular-bisector', A, B);
  game.use('circle', A, M);
  game.use('circle', B, M);
  game.play({ steps: [{ tool: 'intersection', args: [5, 6], at: M }] });
  // With the first midpoint put by eye the circles still touch, but no longer at the goal.
  const byEye = game.state.program.with(2, { tool: 'point', args: [2], along: 0.5 });
  expect(verdictOn(game.puzzle, game.state).reached).toEqual([[true]]);
  expect(game.scene()[7]).toMatchObject({ x: expect.closeTo(M[0], 9), y: expect.closeTo(M[1], 9) });
  expect(verdictOn(game.puzzle, { ...game.state, program: byEye }).reached).toEqual([[false]]);
});

test('a crossing stays the other one when it passes through the known point', () => {
  const game = startGame('beta-07');
  const { P } = game.state.handles;
  game.use('circle', P, [150, 340]);
  game.use('perpendicular-bisector', [150, 340], [2 * P[0] - 150, 340]);
  game.play({ grip: 2, to: [380, 340] });
  expect(game.state.verdict.reached).toEqual([[true]]);
});

test('a right construction is accepted when its crossings are about to merge', () => {
  const game = startGame('beta-07');
  const { P } = game.state.handles;
  const steps = [
    { tool: 'point', args: [0], at: [P[0] - 0.2, 340] },
    { tool: 'circle', args: [1, 2] },
    { tool: 'intersection', args: [0, 3], at: [P[0] + 0.2, 340] },
    { tool: 'perpendicular-bisector', args: [2, 4] },
  ];
  game.play({ steps });
  expect(game.state.found).toEqual([0]);
});

test('every variant is tracked, and the score is that of the first', () => {
  const game = startGame('alpha-05');
  const { A, B } = game.state.handles;
  game.use('circle', A, B);
  game.use('circle', B, A);
  for (const degrees of [60, -60]) for (const end of [A, B]) game.use('line', end, turned(B, A, degrees));
  expect(game.state).toMatchObject({ found: [1, 0], score: { L: 4, E: 4 } });
  const done = bestOf({ L: 5, E: 4, variants: [0] }, { L: 6, E: 9, variants: [1] });
  expect(starsOf(game.puzzle, done).map(({ label, earned }) => [label, earned])).toEqual([
    ['4L', false],
    ['4E', true],
    ['2V', true],
  ]);
});

test('a hint continues from work that the reference does not hold', () => {
  const game = startGame('alpha-06');
  const { O } = game.state.handles;
  game.use('circle', O, [O[0] + 77, O[1]]);
  game.use('circle', [O[0] + 77, O[1]], O);
  const moves = wayOn(game.puzzle, game.state, solveFor);
  expect(moves).toHaveLength(1);
  game.play({ steps: moves[0] });
  expect(game.state.score).toEqual({ L: 3, E: 3 });
});

test.each([
  [{ steps: [{ tool: 'compass', args: [0, 1, 0] }] }, 'no compass tool'],
  [{ steps: [{ tool: 'line', args: [0, 9] }] }, 'does not exist'],
  [{ steps: [{ tool: 'line', args: [0, 0] }] }, 'different points'],
  [{ steps: [{ tool: 'point', args: [], at: [1e12, 0] }] }, 'too far'],
  [{ steps: Array(401).fill({ tool: 'point', args: [], at: [1, 0] }) }, '400 steps'],
  [{ grip: 'Z', to: [0, 0] }, 'cannot be moved'],
  [{ grip: 'A', to: [340, 300] }, 'cannot be moved'],
])('bad move %# is refused by name', (move, cause) => {
  expect(() => startGame('alpha-05').play(move)).toThrow(InputError);
  expect(() => startGame('alpha-05').play(move)).toThrow(cause);
});

test('clicks that are of no use say why', () => {
  const game = startGame('alpha-09');
  const { A, B } = game.state.handles;
  game.use('line', A, B);
  expect(() => game.use('line', B, middle(A, B))).toThrow('already drawn');
  expect(() => game.use('circle', A, A)).toThrow('different point');
  expect(() => game.use('intersection', [0, 0])).toThrow('a line or a circle');
});

test('steps are put into words', () => {
  const figure = startGame('alpha-09').figure();
  expect(stepsInWords(figure.given, traceReference(figure).steps)).toEqual([
    'Draw the line a through A and B.',
    'Draw the perpendicular bisector b of A and B.',
    'Mark C where a meets b.',
  ]);
});

test('curves that cross at the goal only by eye do not lack just their point', () => {
  const game = startGame('alpha-09');
  const { A, B } = game.state.handles;
  const [x, y] = middle(A, B);
  game.use('line', A, B);
  game.use('line', [x + 30, y + 90], [x - 30, y - 90]);
  expect(unmarkedPoints(game.puzzle, game.state, game.state.verdict)).toBe(0);
});
