import { expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { extentOf } from '../../../shared/plane/point.ts';
import { DISSECTIONS } from '../../../shared/tangram/figures/dissections.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { solveFile } from '../../../shared/tangram/input/solve-file.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution, FIGURES, ring, sampledMisfit } from '../../support/tangram.ts';
import { isTrueArrangement, sweep } from '../../support/tangram-sweep.ts';

const rectangle = (width, height) => [ring(0, 0, width, 0, width, height, 0, height)];

test('figures drawn at any size and angle get a true arrangement', async () => {
  const wrong = [];
  let count = 0;
  for await (const drawn of sweep(seededRandom(1), 1)) {
    count++;
    if (!isTrueArrangement(drawn, solveFile(drawn.file))) wrong.push(drawn.name);
  }
  expect(wrong).toEqual([]);
  expect(count).toBeGreaterThan(GALLERY.length);
});

test('a rectangle that is nearly square gets the square, and no pieces overlap', () => {
  const outline = rectangle(301, 300);
  const { status, covering, misfit, solutions } = solveTangram({ outline });
  expect({ status, covering }).toEqual({ status: 'solved', covering: 'rough' });
  expect(misfit).toBeLessThan(0.004);
  expectValidSolution(outline, solutions[0].pieces, 0.008);
  expect(isTrueArrangement({ outline: rectangle(300.5, 300.5) }, { status, solutions })).toBe(true);
});

test.each([10, 15, 16, 17, 30])('a rectangle of %i by one more is no tangram, unless the caller allows it', (side) => {
  const outline = rectangle(side, side + 1);
  const { status, closest } = solveTangram({ outline, closest: true });
  expect(status).toBe('unsolvable');
  // The square of the same area, laid over the middle, misses this much.
  expect(closest.misfit).toBeLessThanOrEqual(2 * (1 - Math.sqrt(side / (side + 1))) + 1e-4);
  expect(sampledMisfit(outline, closest.pieces, 20_000)).toBeCloseTo(closest.misfit, 2);
  expect(solveTangram({ outline, tolerance: 1.1 * closest.misfit }).status).toBe('solved');
  expect(solveTangram({ outline, tolerance: 0.5 * closest.misfit }).status).not.toBe('solved');
});

test.each([
  ['on the lattice', { outline: FIGURES.hole }, 'exact'],
  ['with pieces that slide', { outline: FIGURES.sliding }, 'approximate'],
  ['with other pieces', { outline: rectangle(3, 2), pieces: [...rectangle(1, 2), ...rectangle(2, 2)] }, 'approximate'],
])('a covering %s is perfect', (_, request, fit) => {
  expect(solveTangram(request)).toMatchObject({ status: 'solved', fit, covering: 'perfect' });
});

test.each(DISSECTIONS)('$name is solved with its corners shaken', ({ outline: clean, pieces }) => {
  const [random, extent] = [seededRandom(2), extentOf(clean.flat())];
  const outline = clean.map((points) => points.map((point) => point.map((v) => v + (random() - 0.5) * 0.006 * extent)));
  const { status, covering, solutions } = solveTangram({ outline, pieces });
  expect({ status, covering }).toEqual({ status: 'solved', covering: 'rough' });
  expect(sampledMisfit(outline, solutions[0].pieces)).toBeLessThan(0.03);
});

test.each([-0.1, 2, Number.NaN])('a tolerance of %d is refused', (tolerance) => {
  expect(() => solveTangram({ outline: rectangle(2, 1), tolerance })).toThrow(/tolerance/);
});
