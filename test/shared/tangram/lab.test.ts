import { describe, expect, test } from 'vitest';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { CONVEX_FIGURES } from '../../../shared/tangram/figures/convex.ts';
import { DISSECTIONS } from '../../../shared/tangram/figures/dissections.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution, FIGURES, ring, sampledMisfit } from '../../support/tangram.ts';

const CLASSIC = ['depth-first', 'iterative-deepening', 'uniform-cost', 'greedy', 'a-star'];
const [{ outline: square }] = CONVEX_FIGURES;

test.each(CLASSIC)('%s counts as the corner search does, with and without rejections', (algorithm) => {
  for (const outline of [...CONVEX_FIGURES.map((figure) => figure.outline), FIGURES.sliding, FIGURES.hole]) {
    const { count } = solveTangram({ outline, all: true });
    for (const rejections of [{}, { edgeLength: true, boundingCircle: true }]) {
      expect(solveTangram({ outline, all: true, algorithm, rejections }).count).toEqual(count);
    }
  }
});

test('the methods visit boards in different orders, and those with a frontier hold more', () => {
  const orders = ['corner', ...CLASSIC].map((algorithm) => {
    const sizes = [];
    const { stats } = solveTangram({
      outline: square,
      algorithm,
      all: true,
      onVisit: (pieces) => sizes.push(pieces.length),
    });
    expect(sizes).toHaveLength(stats.nodes);
    expect(stats.peakStates > 8, algorithm).toBe(['uniform-cost', 'greedy', 'a-star'].includes(algorithm));
    return sizes.join();
  });
  expect(new Set(orders).size).toBe(orders.length);
});

test.each(['edgeLength', 'boundingCircle'])('the %s rejection saves full tests', (rejection) => {
  const tests = (rejections) =>
    solveTangram({ outline: square, algorithm: 'depth-first', all: true, rejections }).stats.fitTests;
  expect(tests({ [rejection]: true })).toBeLessThan(0.9 * tests({}));
});

test('decomposition solves figures with limbs, and is undecided where it has no rule to use', () => {
  const answers = GALLERY.map(({ id }) => silhouetteOf(parseFigureId(id))).map((outline) => ({
    outline,
    ...solveTangram({ outline, algorithm: 'decomposition' }),
  }));
  const solved = answers.filter(({ status }) => status === 'solved');
  for (const { outline, solutions } of solved) expectValidSolution(outline, solutions[0].pieces);
  expect(solved.length).toBeGreaterThan(10);
  expect(solveTangram({ outline: square, algorithm: 'decomposition' }).status).toBe('undecided');
  expect(answers.map(({ status }) => status)).not.toContain('unsolvable');
});

describe('other pieces', () => {
  test.each(DISSECTIONS)('$name', ({ outline, pieces }) => {
    const { solutions, count } = solveTangram({ outline, pieces, all: true });
    expect(count.upToSymmetry).toBe(1);
    expect(solutions[0].pieces.map(({ kind }) => kind).sort()).toEqual(['piece-1', 'piece-2', 'piece-3', 'piece-4']);
    expect(sampledMisfit(outline, solutions[0].pieces)).toBe(0);
    expect(solveTangram({ outline: [ring(0, 0, 9, 0, 9, 1, 0, 1)], pieces }).status).toBe('unsolvable');
  });

  test('concave pieces that lay two edges on one line', () => {
    const [u, plug] = [ring(0, 0, 1, 0, 1, 1, 2, 1, 2, 0, 3, 0, 3, 2, 0, 2), ring(0, 0, 1, 0, 1, 1, 0, 1)];
    expect(solveTangram({ outline: [ring(0, 0, 3, 0, 3, 2, 0, 2)], pieces: [u, plug], all: true }).count).toEqual({
      total: 2,
      upToSymmetry: 1,
    });
  });

  test.each([
    [[], /empty/],
    [[ring(0, 0, 1, 1, 1, 0, 0, 1)], /pieces\[0\]/],
    [[ring(0, 0, 1, 0, 0, 1), ring(0, 0, 1, 1)], /pieces\[1\]/],
    [Array(17).fill(ring(0, 0, 1, 0, 0, 1)), /limit/],
  ])('refusal %#', (pieces, message) => expect(() => solveTangram({ outline: square, pieces })).toThrow(message));
});
