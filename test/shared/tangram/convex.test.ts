import { expect, test } from 'vitest';
import { CONVEX_FIGURES } from '../../../shared/tangram/figures/convex.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution, ring } from '../../support/tangram.ts';

/** The same for congruent polygons: the least reading of the squared distances from each vertex to all others. */
function congruenceClass(polygon) {
  const readings = [polygon, polygon.toReversed()].flatMap((points) =>
    points.map((_, start) => {
      const order = [...points.slice(start), ...points.slice(0, start)];
      return order.flatMap((p) => order.map((q) => (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2)).join();
    }),
  );
  return readings.sort()[0];
}

/** A convex polygon of 16 half-squares is a rectangle of the grid with its four corners cut off at 45°. */
function convexPolygons() {
  const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);
  const found = new Map();
  for (const w of upTo(9))
    for (const h of upTo(w))
      for (const [a, b] of upTo(h).flatMap((a) => upTo(Math.min(h, w - a)).map((b) => [a, b])))
        for (const [c, d] of upTo(h - b).flatMap((c) => upTo(Math.min(w - c, h - a)).map((d) => [c, d]))) {
          if (2 * w * h - a * a - b * b - c * c - d * d !== 16) continue;
          const corners = ring(a, 0, w - b, 0, w, b, w, h - c, w - c, h, d, h, 0, h - d, 0, a);
          const polygon = corners.filter((p, i) => `${p}` !== `${corners[(i + 1) % 8]}`);
          found.set(congruenceClass(polygon), polygon);
        }
  return [...found.values()];
}

test('13 of the 20 convex polygons are tangrams, with 256 solutions, 142 up to symmetry', () => {
  const results = convexPolygons().map((polygon) => ({ polygon, ...solveTangram({ outline: [polygon], all: true }) }));
  const solved = results.filter(({ status }) => status === 'solved');
  expect(results).toHaveLength(20);
  expect(solved).toHaveLength(13);
  expect(results.filter(({ status }) => status === 'unsolvable')).toHaveLength(7);
  expect(solved.reduce((sum, { count }) => sum + count.total, 0)).toBe(256);
  expect(solved.reduce((sum, { count }) => sum + count.upToSymmetry, 0)).toBe(142);
  for (const { polygon, solutions, fit } of solved) {
    expect(fit).toBe('exact');
    for (const { pieces } of solutions) expectValidSolution([polygon], pieces);
  }
  const listed = CONVEX_FIGURES.map(({ outline }) => congruenceClass(outline[0]));
  expect(listed.sort()).toEqual(solved.map(({ polygon }) => congruenceClass(polygon)).sort());
});
