import { puzzles } from 'cubing/puzzles';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { pyraminxHint } from '../../../shared/pyraminx/hint.ts';
import { parsePyraminxId } from '../../../shared/pyraminx/id.ts';
import { formatTurns, parseTurns } from '../../../shared/pyraminx/notation.ts';
import { shortestSolution } from '../../../shared/pyraminx/optimal.ts';
import { POSITIONS, piecesOf, positionOf, positionsByDepth } from '../../../shared/pyraminx/position.ts';
import { pyraminxRules } from '../../../shared/pyraminx/rules.ts';
import { dailyPyraminx, randomScramble } from '../../../shared/pyraminx/scramble.ts';
import { SOLVED, turnBetween } from '../../../shared/pyraminx/state.ts';
import { buildTable, depthOf, TABLE_BYTES } from '../../../shared/pyraminx/table.ts';
import { merged, TURN_NAMES } from '../../../shared/pyraminx/turns.ts';
import { randomMoves, solves, stateAfter, table } from '../../support/pyraminx.ts';

const COUNTS = [1, 8, 48, 288, 1728, 9896, 51808, 220111, 480467, 166276, 2457, 32];

test('the stored table is the one that the rules build', () => {
  expect(Buffer.from(buildTable()).equals(table)).toBe(true);
});

test('the table gives every position its breadth-first depth, and the counts are the known ones', () => {
  const layers = positionsByDepth();
  expect(layers.map((layer) => layer.length)).toEqual(COUNTS);
  expect(layers.map((layer, depth) => layer.filter((at) => depthOf(table, at) === depth).length)).toEqual(COUNTS);
});

test('a damaged table is reported, not followed for ever', () => {
  expect(() => depthOf(new Uint8Array(TABLE_BYTES), 5)).toThrow(/damaged/);
});

test('positions unpack and pack again', () => {
  for (let position = 0; position < POSITIONS; position += 997) expect(positionOf(piecesOf(position))).toBe(position);
});

test('cubing.js agrees that solutions solve, and that they do not without their last turn', async () => {
  const solved = (await puzzles.pyraminx.kpuzzle()).defaultPattern();
  const random = seededRandom(1);
  for (let i = 0; i < 300; i++) {
    const scramble = randomMoves(random, 30);
    const solution = shortestSolution(table, stateAfter(scramble));
    const scrambled = solved.applyAlg(scramble);
    expect(scrambled.applyAlg(formatTurns(solution)).isIdentical(solved), scramble).toBe(true);
    expect(scrambled.applyAlg(formatTurns(solution.slice(0, -1))).isIdentical(solved), scramble).toBe(false);
  }
});

test.each([...COUNTS.keys()])('a scramble of depth %i needs just that many layer turns', (depth) => {
  const drawn = randomScramble(table, seededRandom(depth), { depth, tips: false });
  expect(drawn.depth).toBe(depth);
  expect(stateAfter(drawn.scramble)).toEqual(parsePyraminxId(drawn.id));
  expect(pyraminxHint(table, stateAfter(drawn.scramble)).movesLeft).toBe(depth);
});

test('a depth that no position has is refused', () => {
  expect(() => randomScramble(table, seededRandom(1), { depth: 12 })).toThrow(/from 0 to 11/);
});

test('random states fall at each depth as often as the counts say', () => {
  const random = seededRandom(2);
  const drawn = Array.from({ length: 5000 }, () => randomScramble(table, random));
  for (const [depth, count] of COUNTS.entries()) {
    const expected = (drawn.length * count) / POSITIONS;
    const seen = drawn.filter((scramble) => scramble.depth === depth).length;
    expect(Math.abs(seen - expected)).toBeLessThan(4 * Math.sqrt(expected) + 1);
  }
  for (const { id, scramble } of drawn.slice(0, 100)) expect(stateAfter(scramble)).toEqual(parsePyraminxId(id));
});

test('each day has its own puzzle, at least six turns deep', () => {
  const days = Array.from({ length: 365 }, (_, i) => new Date(Date.UTC(2027, 0, i + 1)).toISOString().slice(0, 10));
  const ids = days.map(dailyPyraminx);
  expect(new Set(ids).size).toBe(365);
  expect(dailyPyraminx(days[0])).toBe(ids[0]);
  expect(Math.min(...ids.map((id) => depthOf(table, parsePyraminxId(id).position)))).toBe(6);
});

test('a hint tells how far, what next and the whole way', () => {
  const hint = pyraminxHint(table, stateAfter("U L' b"));
  expect(hint).toEqual({ movesLeft: 3, next: { move: 'L', words: 'left layer clockwise' }, solution: "L U' b'" });
  expect(solves("U L' b", hint.solution)).toBe(true);
  expect(pyraminxHint(table, SOLVED)).toEqual({ movesLeft: 0, solution: '' });
});

test('the turn between two states is found only when one turn is enough', () => {
  for (const [turn, name] of TURN_NAMES.entries())
    expect(turnBetween(stateAfter('R u'), stateAfter(`R u ${name}`))).toBe(turn);
  expect(turnBetween(SOLVED, stateAfter('R u'))).toBeUndefined();
});

test('turns in a row at one corner merge', () => {
  expect(formatTurns(merged(parseTurns("U R R' U L L L B")))).toBe("U' B");
});

test('the rules refuse a move from a damaged save', () => {
  expect(() => pyraminxRules.apply(SOLVED, SOLVED, 'F')).toThrow(/"F" is not a Pyraminx move/);
});
