import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dailyConstruction, FIRST_COMPOSED_DAY } from '../../shared/construction/daily/by-date.ts';
import { InputError, orRefusal } from '../../shared/input/errors.ts';
import { LIMITS } from '../../shared/input/limits.ts';
import { addDays, dailyNumber, isDate, streakOn } from '../../shared/play/calendar.ts';
import { PUZZLE_KINDS } from '../../shared/play/game.ts';
import { bestScore, starsForMoves } from '../../shared/play/score.ts';
import { makeSetId, parseSetId } from '../../shared/play/set.ts';
import { dailyPyraminx } from '../../shared/pyraminx/scramble.ts';
import { dailyTangram } from '../../shared/tangram/generate/daily.ts';
import dailies from '../fixtures/v2/dailies.json' with { type: 'json' };
import sets from '../fixtures/v2/sets.json' with { type: 'json' };

const SEEDED = { seed: 14, numRuns: 200 };

test.each(Object.entries(dailies))('%s keeps its puzzles', (date, [tangram, level, pyraminx]) => {
  expect([dailyTangram(date).id, dailyPyraminx(date)]).toEqual([tangram, pyraminx]);
  // The fixture ran ahead of the days that had been. construction/daily.test.ts pins the composed ones.
  if (date < FIRST_COMPOSED_DAY) expect(dailyConstruction(date)).toBe(level);
});

test('days are counted across months, leap days and changes of the clocks', () => {
  expect(['2026-12-18', '2027-01-01', '2028-03-01'].map(dailyNumber)).toEqual([1, 15, 440]);
  expect([addDays('2028-02-28', 1), addDays('2027-03-29', -2)]).toEqual(['2028-02-29', '2027-03-27']);
  expect(['2028-02-29', '2027-02-29', '2027-13-01', '2027-1-1', ''].map(isDate)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('a streak waits for the present day, and ends at a gap', () => {
  const kept = (date) => ['2026-12-28', '2026-12-30', '2026-12-31', '2027-01-01'].includes(date);
  expect(['2027-01-01', '2027-01-02', '2027-01-03'].map((day) => streakOn(day, kept))).toEqual([3, 3, 0]);
});

test('no solve takes a star away, and the best does not depend on their order', () => {
  const score = fc.record({ seconds: fc.nat(99), moves: fc.nat(20), hints: fc.nat(2) });
  const earned = (best) => starsForMoves(best, 10).map((star) => star.earned);
  fc.assert(
    fc.property(score, score, (a, b) => {
      expect(bestScore(a, b)).toEqual(bestScore(b, a));
      expect(earned(bestScore(a, b))).toEqual(earned(a).map((star, i) => star || earned(b)[i]));
    }),
    SEEDED,
  );
});

test('a set comes back from its id, and an id that is cut short is refused', () => {
  const puzzle = fc.record({ kind: fc.constantFrom(...PUZZLE_KINDS), id: fc.string() });
  const set = fc.record({
    title: fc.string({ unit: 'binary', maxLength: 40 }),
    puzzles: fc.array(puzzle),
    allowsHints: fc.boolean(),
  });
  fc.assert(
    fc.property(set, fc.nat(), (made, cut) => {
      const id = makeSetId(made);
      expect(id).toMatch(/^s1\.[\w-]+$/);
      expect(parseSetId(` ${id}\n`)).toEqual(made);
      expect(orRefusal(() => parseSetId(id.slice(0, cut % id.length)))).toBeInstanceOf(InputError);
    }),
    SEEDED,
  );
});

test('sets of version 1 open, and larger or later ones are refused by name', () => {
  for (const { id, set } of sets) expect(parseSetId(id)).toEqual(set);
  const puzzles = Array(LIMITS.setPuzzles + 1).fill({ kind: 'construction', id: 'alpha-01' });
  expect(() => makeSetId({ title: '', puzzles, allowsHints: true })).toThrow('40 puzzles at most');
  expect(() => parseSetId('s2.abc')).toThrow('later version');
});
