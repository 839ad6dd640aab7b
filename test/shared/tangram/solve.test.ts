import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution, FIGURES, ring, similarity } from '../../support/tangram.ts';

const TRIANGLE = [ring(0, 0, 4, 0, 4, 4)];
const countOf = (outline) => solveTangram({ outline, all: true }).count;

test.each(Object.entries(FIGURES))('%s: the same solutions at any scale and turn', (_, outline) => {
  const random = seededRandom(2);
  const count = countOf(outline);
  expect(count.total).toBeGreaterThan(0);
  for (const zoom of [1e-9, 1e-3, 1, 1e4, 1e9]) {
    const map = similarity(random, zoom);
    const moved = outline.map((points) => points.map(map));
    const answer = solveTangram({ outline: moved, all: true });
    expect(answer.count).toEqual(count);
    expectValidSolution(moved, answer.solutions.at(-1).pieces);
  }
});

test('a frame one leg wide has no room for the large triangles', () => {
  expect(solveTangram({ outline: [ring(0, 0, 3, 0, 3, 3, 0, 3), ring(1, 1, 2, 1, 2, 2, 1, 2)] }).status).toBe(
    'unsolvable',
  );
});

test('only lattice answers are called exact', () => {
  expect(solveTangram({ outline: FIGURES.joinedAtPoint })).toMatchObject({ fit: 'exact', misfit: 0 });
  expect(solveTangram({ outline: FIGURES.sliding })).toMatchObject({
    fit: 'approximate',
    misfit: expect.closeTo(0, 9),
  });
});

test('the way that rings are written does not matter', () => {
  const seams = solveTangram({ outline: TRIANGLE }).solutions[0].pieces.map(({ vertices }) => vertices);
  const spellings = [
    [ring(4, 4, 4, 0, 0, 0, 4, 4)],
    [ring(0, 0, 1, 0, 1, 0, 4, 0, 4, 4, 2, 2)],
    [ring(0, 0, 4, 0, 6, 0, 4, 0, 4, 4)],
    [ring(0, 0, 4, 0, 4, 4, 0, 4), ring(0, 0, 4, 4, 0, 4)],
    [TRIANGLE[0].map(([x, y]) => [x + 1e9, y - 1e9])],
    seams,
  ];
  for (const outline of spellings) expect(countOf(outline)).toEqual({ total: 12, upToSymmetry: 6 });
});

test('a ring that crosses itself is read by the even-odd rule', () => {
  const outline = [ring(0, 2, 4, 2, 4, 4, 2, 4, 2, 0, 0, 0)];
  expect(countOf(outline)).toEqual(countOf(FIGURES.joinedAtPoint));
});

test('coordinates printed to four places still solve', () => {
  const map = similarity(seededRandom(5), 1);
  const outline = FIGURES.sliding.map((points) => points.map((p) => map(p).map((v) => Number(v.toFixed(4)))));
  expectValidSolution(outline, solveTangram({ outline }).solutions[0].pieces, 0.005);
});

test('a spent budget is undecided, and gives no count', () => {
  expect(solveTangram({ outline: TRIANGLE, maxNodes: 3 })).toMatchObject({ status: 'undecided', stats: { nodes: 3 } });
  expect(solveTangram({ outline: TRIANGLE, all: true, maxNodes: 100 }).count).toBeUndefined();
});

describe('placed pieces', () => {
  test('every piece of every solution leads back to a solution that keeps it', () => {
    for (const { pieces } of solveTangram({ outline: TRIANGLE, all: true }).solutions) {
      for (const piece of pieces) {
        const [solution] = solveTangram({ outline: TRIANGLE, placed: [piece] }).solutions;
        expect(solution.pieces[0].vertices.flat()).toEqual(piece.vertices.flat().map((v) => expect.closeTo(v, 9)));
        expectValidSolution(TRIANGLE, solution.pieces);
      }
    }
  });

  test.each([
    ['blocks the rest', ring(2.5, 0.5, 3.5, 0.5, 3.5, 1.5, 2.5, 1.5)],
    ['overhangs', ring(0, 0, 1, 0, 1, 1, 0, 1)],
    ['lies outside', ring(0, 3, 1, 3, 1, 4, 0, 4)],
  ])('one that %s is unsolvable', (_, vertices) => {
    expect(solveTangram({ outline: TRIANGLE, placed: [{ kind: 'square', vertices }] }).status).toBe('unsolvable');
  });

  test('one of the wrong size, or one too many, is refused', () => {
    const square = { kind: 'square', vertices: ring(3, 0, 4, 0, 4, 1, 3, 1) };
    expect(() => solveTangram({ outline: TRIANGLE, placed: [{ ...square, kind: 'large' }] })).toThrow(
      /placed\[0\].*size/,
    );
    expect(() => solveTangram({ outline: TRIANGLE, placed: [square, square] })).toThrow(/placed\[1\].*more than/);
  });
});
