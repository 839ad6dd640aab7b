import { describe, expect, test } from 'vitest';
import { wayOn } from '../../../shared/construction/game/hint.ts';
import { readOutline, writeOutline } from '../../../shared/construction/game/records.ts';
import { starsOf } from '../../../shared/construction/game/stars.ts';
import { LEVELS } from '../../../shared/construction/levels/index.ts';
import { constructionHint } from '../../../shared/construction/next-move.ts';
import { solveFor } from '../../../shared/construction/solver/solve.ts';
import { seededRandom } from '../../../shared/numeric/random.ts';
import RELEASED from '../../fixtures/v3/level-stars.json' with { type: 'json' };
import { dragAtRandom, givesUp, startGame } from '../../support/construction.ts';

/** Asks afresh after each move, as a player does who reloads the page. */
function followHints(game, toward, solve = givesUp) {
  const found = game.state.found.length;
  for (let i = 0; i < 40 && game.state.found.length === found; i++)
    game.play({ steps: wayOn(game.puzzle, game.state, solve, toward)[0] });
}

describe.each(LEVELS)('$id', ({ id, best }) => {
  test.each(['L', 'E'])('hints earn its %s star, with no help from the solver', (measure) => {
    const game = startGame(id);
    followHints(game, { measure });
    expect(game.state.score[measure]).toBe(best?.[measure] ?? game.state.score.L);
  });

  test('the known ways earn both stars on random instances near the opening one', () => {
    const random = seededRandom(3);
    for (const measure of 'LELELE') {
      const game = startGame(id);
      dragAtRandom(game, random, 4);
      game.play({ steps: wayOn(game.puzzle, game.state, givesUp, { measure }).flat() });
      expect(game.state.score[measure]).toBeLessThanOrEqual(best?.[measure] ?? 3);
    }
  });

  test('hints find each variant, one after another on one board', () => {
    const game = startGame(id);
    const all = [...game.figure().goals.keys()];
    for (const variant of all.toReversed())
      game.play({ steps: wayOn(game.puzzle, game.state, givesUp, { variants: [variant] }).flat() });
    expect(game.state.found.toSorted()).toEqual(all.toSorted());
  });
});

test('the solver finds another variant where nothing is on record', () => {
  const game = startGame('eta-04');
  game.puzzle = { ...game.puzzle, id: 'unknown' };
  followHints(game, { variants: [2] }, solveFor);
  expect(game.state.found).toEqual([2]);
});

test('a hint toward E builds on a move that the record does not hold', () => {
  const game = startGame('alpha-09');
  const { A, B } = game.state.handles;
  game.use('circle', B, A);
  followHints(game, { measure: 'E' }, solveFor);
  expect(game.state.score.E).toBe(4);
});

test('a plain hint goes on toward E where the work so far can earn only that star', () => {
  const game = startGame('eta-08');
  game.play({ steps: wayOn(game.puzzle, game.state, givesUp, { measure: 'E' })[0] });
  followHints(game, {});
  expect(game.state.score.E).toBe(6);
});

test('a hint marks no crossing that its move does not use', () => {
  const game = startGame('eta-08');
  followHints(game, { measure: 'L' });
  const [first] = wayOn(game.puzzle, game.state, givesUp, { variants: [1 - game.state.found[0]] });
  const used = first.flatMap(({ args }) => args);
  expect(first.slice(0, -1).filter((_, i) => !used.includes(game.scene().length + i))).toEqual([]);
});

test('the words of a hint for a puzzle use the board’s letters', () => {
  expect(constructionHint({ puzzle: 'kappa-01' }).words.join(' ')).toMatch(/O.* P|P.* O/);
});

test('the first 68 levels keep their ids and stars', () => {
  const stars = LEVELS.slice(0, 68).map((level) => [
    level.id,
    starsOf(level)
      .map(({ label }) => label)
      .join(' '),
  ]);
  expect(Object.fromEntries(stars)).toEqual(RELEASED);
});

test('an outline is read as it was written', () => {
  const text = 'point @120,-45; point 1 @3,4; circle 2 0; intersection 1 4 #1; intersection 1 4';
  expect(writeOutline(readOutline(text))).toBe(text);
  expect(readOutline(text)[3]).toEqual({ tool: 'intersection', args: [1, 4], branch: 1 });
});
