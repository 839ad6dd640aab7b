import { expect, test } from 'vitest';
import { signedArea } from '../../../shared/plane/polygon.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { CONVEX_FIGURES } from '../../../shared/tangram/figures/convex.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution } from '../../support/tangram.ts';

test.each(GALLERY)('$name is connected and is solved from its silhouette alone', ({ id }) => {
  const outline = silhouetteOf(parseFigureId(id));
  expect(outline.filter((ring) => signedArea(ring) > 0)).toHaveLength(1);
  const { status, fit, solutions } = solveTangram({ outline });
  expect([status, fit]).toEqual(['solved', 'exact']);
  expectValidSolution(outline, solutions[0].pieces);
});

test('no two figures share a name or an id', () => {
  expect(new Set(GALLERY.map(({ name }) => name)).size).toBe(GALLERY.length);
  expect(new Set(GALLERY.map(({ id }) => id)).size).toBe(GALLERY.length);
});

test('the gallery holds the 13 convex figures and at least 40 others', () => {
  const convex = GALLERY.filter(({ group }) => group === 'convex');
  expect(convex).toHaveLength(13);
  expect(convex.map(({ name }) => name)).toEqual(CONVEX_FIGURES.map(({ name }) => name));
  expect(GALLERY.length - convex.length).toBeGreaterThanOrEqual(40);
});
