import { expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { rotate } from '../../../shared/plane/point.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution, FIGURES, ring, sampledMisfit, similarity } from '../../support/tangram.ts';

const shaken = (outline, random, by) =>
  outline.map((points) => points.map((point) => point.map((value) => value + by * (2 * random() - 1))));

test('every gallery figure is fitted with its corners shaken', () => {
  const random = seededRandom(1);
  for (const { id, name } of GALLERY) {
    const map = similarity(random);
    const outline = shaken(silhouetteOf(parseFigureId(id)), random, 0.03).map((points) => points.map(map));
    // Four corners say little of their own noise, and about one such figure in twenty would be left undecided.
    const answer = solveTangram({ outline, tolerance: outline[0].length === 4 ? 0.05 : undefined });
    expect(answer, name).toMatchObject({ status: 'solved', fit: 'approximate', stats: { algorithm: 'rough-fit' } });
    expectValidSolution(outline, answer.solutions[0].pieces, 0.1);
  }
});

test('the misfit reported is the real one, also with parts at another angle', () => {
  const outline = shaken(FIGURES.offAngle, seededRandom(2), 0.04);
  const { misfit, solutions } = solveTangram({ outline });
  expect(misfit).toBeGreaterThan(0.005);
  expect(Math.abs(misfit - sampledMisfit(outline, solutions[0].pieces, 100_000))).toBeLessThan(0.004);
});

test('a rough triangle has the solutions of the clean one', () => {
  expect(solveTangram({ outline: [ring(0, 0.02, 4.01, 0, 3.98, 4)], all: true }).count).toEqual({
    total: 12,
    upToSymmetry: 6,
  });
});

test.each([
  ['a strip of the grid', ring(0, 0, 8, 0, 8, 1, 0, 1)],
  ['a rectangle that is nearly the square', ring(0, 0, 15, 0, 15, 16, 0, 16)],
  ['an equilateral triangle', [0, 1, 2].map((i) => rotate([1, 0], (2 * Math.PI * i) / 3))],
])('%s stays unsolvable, with a closest fit on request', (_, points) => {
  const { status, solutions, closest } = solveTangram({ outline: [points], closest: true });
  expect([status, solutions]).toEqual(['unsolvable', []]);
  expectValidSolution([points], closest.pieces, closest.misfit + 0.15);
});
