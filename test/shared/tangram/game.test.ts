import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { POSES } from '../../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { composeFigure } from '../../../shared/tangram/game/compose.ts';
import { solutionMoves, tangramHint } from '../../../shared/tangram/game/hint.ts';
import { cornersOf, flippedOver, movedBy, pieceOfTan } from '../../../shared/tangram/game/piece.ts';
import { applyMove, moveTo, tangramRules as rules } from '../../../shared/tangram/game/rules.ts';
import { snapped } from '../../../shared/tangram/game/snap.ts';
import { makeFigureId, parseFigureId } from '../../../shared/tangram/id.ts';
import { measureFigure } from '../../../shared/tangram/measure/measures.ts';
import { ring } from '../../support/tangram.ts';

const square = rules.parse(GALLERY.find(({ name }) => name === 'Square').id);
const solvedState = (puzzle) => solutionMoves(puzzle, rules.start(puzzle)).reduce(applyMove, rules.start(puzzle));
const small = (x, y) => ({ kind: 'square', turn: 0, flipped: false, centre: [x, y] });

test('seven hints solve every figure of the gallery, and not sooner', () => {
  for (const { id, name } of GALLERY) {
    const puzzle = rules.parse(id);
    let state = rules.start(puzzle);
    for (let i = 0; i < 7; i++) {
      expect(rules.isSolved(puzzle, state), name).toBe(false);
      state = applyMove(state, tangramHint(puzzle, state).add);
    }
    expect(rules.isSolved(puzzle, state), name).toBe(true);
  }
});

test('a hint builds on any solution that the player has begun, and ignores pieces set aside', () => {
  const mirrored = solvedState(square).map((piece) => ({
    ...flippedOver(piece),
    centre: [-piece.centre[0], piece.centre[1]],
  }));
  expect(rules.isSolved(square, mirrored)).toBe(true);
  const { add } = tangramHint(square, mirrored.with(2, movedBy(mirrored[2], [9, 0])));
  expect(add.index).toBe(2);
  expect(add.to.centre).toEqual(mirrored[2].centre.map((value) => expect.closeTo(value)));
});

test('a hint points at the piece that cannot stay', () => {
  const state = rules.start(square).with(0, solvedState(square)[0]).with(5, small(0, 0));
  expect(tangramHint(square, state)).toEqual({ remove: 5 });
});

test('a visible gap is no win, and a damaged move is refused', () => {
  const state = solvedState(square);
  expect(rules.isSolved(square, applyMove(state, moveTo(3, movedBy(state[3], [0.1, 0.1]))))).toBe(false);
  expect(() => applyMove(state, { index: 7, to: null })).toThrow(/no piece/);
  expect(() => applyMove(state, moveTo(0, small(null, 0)))).toThrow(/finite/);
});

test('flipping mirrors every pose left for right', () => {
  const sorted = (points) => points.map((p) => p.map((v) => (v + 9).toFixed(6)).join()).sort();
  for (const pose of POSES) {
    const piece = { ...pose, centre: [0, 0] };
    expect(sorted(cornersOf(flippedOver(piece)))).toEqual(sorted(cornersOf(piece).map(([x, y]) => [-x, y])));
  }
});

describe('snapping', () => {
  const half = Math.SQRT1_2;
  const around = { outline: [ring(0, 0, 8, 0, 8, 8, 0, 8)], others: [] };
  test.each([
    ['to a vertex', [half + 0.1, half - 0.1], [half, half]],
    ['along an edge', [4, half + 0.1], [4, half]],
    ['not at all', [4, 4], [4, 4]],
  ])('%s', (_, from, to) => {
    expect(snapped(small(...from), around, 0.3).centre).toEqual(to.map((value) => expect.closeTo(value, 9)));
  });
});

test('composing gives back every gallery figure, also from pieces that are a little off', () => {
  const random = seededRandom(1);
  for (const { id, name } of GALLERY) {
    const tans = parseFigureId(id);
    const loose = tans.map((tan) => movedBy(pieceOfTan(tan), [3 + random() * 0.004, random() * 0.004]));
    const composed = parseFigureId(makeFigureId(composeFigure(loose)));
    expect(silhouetteOf(composed).length, name).toBe(silhouetteOf(tans).length);
    expect(measureFigure(composed).perimeter, name).toBeCloseTo(measureFigure(tans).perimeter, 0);
  }
  expect(() => composeFigure([small(0, 0), small(0.5, 0)])).toThrow(/overlap/);
});
