import { expect, test } from 'vitest';
import { exact } from '../../../shared/tangram/exact/number.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { poseOf, tanAt } from '../../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { difficultyOf } from '../../../shared/tangram/measure/difficulty.ts';
import { measureFigure } from '../../../shared/tangram/measure/measures.ts';

const R = Math.SQRT2;
const near = (value) => expect.closeTo(value, 5);
const named = (name) => parseFigureId(GALLERY.find((figure) => figure.name === name).id);
const at = (kind, turn, x, y) => tanAt(poseOf(kind, turn), { x: exact(0, x), y: exact(0, y) });
/** A square tan for each # of a picture. */
const squares = (...rows) =>
  rows.flatMap((row, y) => [...row].flatMap((c, x) => (c === '#' ? [at('square', 0, x, y)] : [])));

test('the tangram square', () => {
  expect(measureFigure(named('Square'))).toEqual({
    outlineVertices: 4,
    outerVertices: 4,
    perimeter: 16,
    hangingPieces: 0,
    holes: 0,
    holeVertices: 0,
    holeArea: 0,
    holeType: 'none',
    longestEdge: 4,
    shortestEdge: 4,
    matchedEdges: 10,
    rangeX: 4,
    rangeY: 4,
    convexity: near(1),
    // Four vertices meet in the centre, three at two more points, and two at six more.
    matchedVertices: 6 + 2 * 3 + 6,
    symmetry: 4,
  });
});

test('an L of squares', () => {
  expect(measureFigure(squares('#  ', '###'))).toMatchObject({
    outlineVertices: 6,
    perimeter: near(10 * R),
    longestEdge: near(3 * R),
    shortestEdge: near(R),
    matchedEdges: 3,
    matchedVertices: 7,
    rangeX: near(3 * R),
    rangeY: near(2 * R),
    convexity: near(4 / 5),
    symmetry: 0,
  });
});

test('hanging pieces are the points where a ring touches itself', () => {
  expect(measureFigure(squares('#  ', ' # ', '  #'))).toMatchObject({
    hangingPieces: 2,
    outerVertices: 12,
    matchedEdges: 0,
    symmetry: 2,
  });
  const sharingABase = [at('small', 0, 0, 0), at('small', 2, 2, 0)];
  expect(measureFigure(sharingABase).hangingPieces).toBe(1);
});

test.each([
  [
    ['###', '# #', '###'],
    {
      holeType: 'inner',
      holes: 1,
      holeVertices: 4,
      holeArea: near(2),
      outerVertices: 4,
      outlineVertices: 8,
      symmetry: 4,
    },
  ],
  [['## ', '# #', '###'], { holeType: 'touching', hangingPieces: 0, perimeter: near(16 * R), symmetry: 1 }],
  [['#### ', '# # #', '#####'], { holeType: 'mixed', holes: 2, holeArea: near(4), symmetry: 0 }],
  [['####', '# ##', '####'], { holeType: 'inner', symmetry: 1, convexity: near(11 / 12) }],
])('holes in %j', (rows, expected) => expect(measureFigure(squares(...rows))).toMatchObject(expected));

test('a mirror line may run at 22.5°', () => {
  const kite = [at('small', 0, 0, 0), at('small', 3, 0, 0)];
  expect(measureFigure(kite).symmetry).toBe(1);
});

test('difficulty comes from the solver', () => {
  const square = difficultyOf(silhouetteOf(named('Square')));
  // Along each side, and with its right angle in each corner.
  expect(square).toMatchObject({ solutions: 8, largePlaces: expect.toSatisfy((count) => count >= 8) });
  const apart = ['large', 'large', 'medium', 'small', 'small', 'square', 'parallelogram'].map((kind, i) =>
    at(kind, 0, 4 * i, 0),
  );
  const giveaway = difficultyOf(silhouetteOf(apart));
  expect(giveaway).toMatchObject({ solutions: 1, largePlaces: 2 });
  expect(giveaway.effort).toBeLessThan(square.effort);
  expect(giveaway.difficulty).toBeLessThan(square.difficulty - 0.3);
});
