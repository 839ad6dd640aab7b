import { expect, test } from 'vitest';
import { sharedArea } from '../../../shared/plane/polygon.ts';
import { JOURNEY_STEPS as STEPS } from '../../../shared/tangram/figures/journey.ts';
import { nameOf } from '../../../shared/tangram/figures/name.ts';
import { samePlace, solutionMoves, tangramHint } from '../../../shared/tangram/game/hint.ts';
import { cornersOf } from '../../../shared/tangram/game/piece.ts';
import { tangramRules } from '../../../shared/tangram/game/rules.ts';
import { parseAids, parseTags, taggedId } from '../../../shared/tangram/tags.ts';
import { layoutFor } from '../../../site/src/tangram/board/layout.ts';
import tagged from '../../fixtures/v2/tagged-ids.json' with { type: 'json' };

test('the journey has 40 different figures with names, and begins with two pieces', () => {
  expect(new Set(STEPS.map(({ id }) => nameOf(id)).filter(Boolean)).size).toBe(40);
  expect([STEPS[0], STEPS.at(-1)].map(({ id }) => parseTags(id).aids)).toEqual([
    { left: 2, lines: true, turned: true },
    {},
  ]);
});

test.each(STEPS)('$id is finished by one hint for each loose piece, with no turn if they come turned', ({ id }) => {
  const puzzle = tangramRules.parse(id);
  const { left = 7, turned } = parseTags(id).aids;
  let state = tangramRules.start(puzzle);
  expect(solutionMoves(puzzle, state)).toHaveLength(left);
  for (const screen of [
    { width: 360, height: 400 },
    { width: 900, height: 700 },
  ]) {
    const { tray } = layoutFor(puzzle.outline, screen, puzzle.help);
    const loose = tray.filter((_, i) => !state[i]).map(cornersOf);
    for (const [i, ring] of loose.entries())
      expect(sharedArea([...puzzle.outline, ...loose.slice(0, i)], ring)).toBeLessThan(1e-9);
  }
  const { tray } = layoutFor(puzzle.outline, { width: 360, height: 400 }, puzzle.help);
  for (let i = 0; i < left; i++) {
    expect(tangramRules.isSolved(puzzle, state)).toBe(false);
    const { add } = tangramHint(puzzle, state);
    if (turned) expect(add.to).toMatchObject({ turn: tray[add.index].turn, flipped: tray[add.index].flipped });
    state = tangramRules.apply(puzzle, state, add);
  }
  expect(tangramRules.isSolved(puzzle, state)).toBe(true);
});

test.each(tagged)('$id keeps its name and the pieces that it leaves', ({ id, name, loose }) => {
  const puzzle = tangramRules.parse(id);
  const state = tangramRules.start(puzzle);
  expect([taggedId(parseTags(id)), nameOf(id), [...state.keys()].filter((i) => !state[i])]).toEqual([id, name, loose]);
});

test('every step that does not give the pieces turned needs a turn', () => {
  const needNone = STEPS.filter(({ id }) => {
    const { outline, help } = tangramRules.parse(id);
    if (!help || help.turned) return false;
    const { tray } = layoutFor(outline, { width: 360, height: 400 }, help);
    return help.solution.every(
      (piece, i) => help.fixed.includes(i) || samePlace({ ...tray[i], centre: piece.centre }, piece),
    );
  });
  expect(needNone).toEqual([]);
});

test('a piece that was given cannot be moved', () => {
  const puzzle = tangramRules.parse(STEPS[0].id);
  expect(() => tangramRules.apply(puzzle, tangramRules.start(puzzle), { index: 4, to: null })).toThrow(
    'already in its place',
  );
});

test('aids are read as people type them, and unknown ones are named', () => {
  for (const text of ['left3,lines', ' Lines  LEFT 3 ', 'lines+left=3', 'left-3; lines.'])
    expect(parseAids(text)).toEqual({ left: 3, lines: true });
  expect(parseTags('1PJ00N00322F214A2eG0.').aids).toEqual({});
  expect(() => parseAids('left9')).toThrow('“left9” is no tangram aid');
});
