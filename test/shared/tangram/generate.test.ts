import { describe, expect, test } from 'vitest';
import { distance } from '../../../shared/plane/point.ts';
import { signedArea } from '../../../shared/plane/polygon.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { mirroredTan, turnedTan } from '../../../shared/tangram/exact/tan.ts';
import { candidatesFor } from '../../../shared/tangram/generate/candidates.ts';
import { dailyTangram } from '../../../shared/tangram/generate/daily.ts';
import { generatePuzzles } from '../../../shared/tangram/generate/generate.ts';
import { makeFigureId, parseFigureId } from '../../../shared/tangram/id.ts';
import { measureFigure } from '../../../shared/tangram/measure/measures.ts';
import { footprintOf, likeness } from '../../../shared/tangram/rank/likeness.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';

const sample = (options) => [...candidatesFor({ seed: 1, candidates: 500, ...options })];
const mean = (items, name) => items.reduce((sum, { measures }) => sum + measures[name], 0) / items.length;
const best = (options) => generatePuzzles({ seed: 3, candidates: 2000, count: 6, ...options });

/** The sorted distances between the outline's points: the same for congruent figures. */
function distances(tans) {
  const points = silhouetteOf(tans).flat();
  return points
    .flatMap((p) => points.map((q) => distance(p, q).toFixed(4)))
    .sort()
    .join();
}

describe.each(['mixed', 'edge-matching', 'naive', 'symmetric'])('the %s generator', (generator) => {
  const figures = sample({ generator, candidates: generator === 'symmetric' ? 500 : 3000 });

  test('makes connected figures that are solved from their outlines alone', () => {
    expect(figures.length).toBeGreaterThanOrEqual(500);
    const failures = figures.filter(({ tans }) => {
      const outline = silhouetteOf(parseFigureId(makeFigureId(tans)));
      return (
        outline.filter((ring) => signedArea(ring) > 0).length !== 1 || solveTangram({ outline }).status !== 'solved'
      );
    });
    expect(failures.map(({ tans }) => makeFigureId(tans))).toEqual([]);
  });

  test('makes no figure twice, however it is turned or mirrored', () => {
    const some = figures.slice(0, 500);
    expect(new Set(some.map(({ tans }) => distances(tans))).size).toBe(some.length);
  });

  test('follows its seed and keeps to its range', () => {
    expect(sample({ generator, candidates: 20 })).toEqual(figures.slice(0, 20));
    expect(sample({ generator, candidates: 20, seed: 2 })).not.toEqual(figures.slice(0, 20));
    const spans = sample({ generator, candidates: 50, range: 6 }).flatMap(({ measures }) => [
      measures.rangeX,
      measures.rangeY,
    ]);
    expect(Math.max(...spans)).toBeCloseTo(6, 0);
    expect(Math.max(...spans)).toBeLessThanOrEqual(6);
  });
});

test('the edge weight matches edges, and the symmetric generator mirrors', () => {
  const [naive, low, high] = [{ generator: 'naive' }, { edgeWeight: 1 }, { edgeWeight: 50 }].map((options) =>
    mean(sample(options), 'matchedEdges'),
  );
  expect(high).toBeGreaterThan(Math.max(naive, low) + 1);
  expect(sample({ generator: 'symmetric' }).every(({ measures }) => measures.symmetry > 0)).toBe(true);
});

test('measures do not depend on how a figure is turned or mirrored', () => {
  for (const { tans, measures } of sample({ candidates: 200 })) {
    const { rangeX, rangeY, convexity, holeArea, ...counts } = measureFigure(
      tans.map((tan) => turnedTan(mirroredTan(tan), 3)),
    );
    expect(measures).toMatchObject({
      ...counts,
      convexity: expect.closeTo(convexity, 5),
      holeArea: expect.closeTo(holeArea, 5),
    });
  }
});

test('the default six are ranked, unlike each other and not trivial', () => {
  const puzzles = best({});
  expect(puzzles.map(({ score }) => score)).toEqual(puzzles.map(({ score }) => score).sort((a, b) => b - a));
  const prints = puzzles.map(({ id }) => footprintOf(parseFigureId(id)));
  for (const [i, print] of prints.entries())
    for (const other of prints.slice(0, i)) expect(likeness(print, other)).toBeLessThan(0.9);
  expect(Math.min(...puzzles.map(({ measures }) => measures.difficulty))).toBeGreaterThanOrEqual(0.3);
});

test.each([
  [{ ranking: 'convex' }, 'convexity', 1],
  [{ ranking: 'few-vertices' }, 'outlineVertices', -1],
  [{ ranking: 'convex-few-vertices' }, 'outerVertices', -1],
  [{ ranking: 'matched-vertices' }, 'matchedVertices', 1],
  [{ weights: { holes: 4 } }, 'holes', 1],
  [{ weights: { difficulty: 4 } }, 'difficulty', 1],
  [{ weights: { difficulty: -4 } }, 'difficulty', -1],
])('%j moves %s', (options, measure, sign) => {
  expect(Math.sign(mean(best(options), measure) - mean(best({}), measure))).toBe(sign);
});

test('filters hold, and impossible ones give nothing', () => {
  const puzzles = best({ holes: true, minDifficulty: 0.4, maxConvexity: 0.75 });
  expect(puzzles).toHaveLength(6);
  expect(puzzles.every(({ measures: m }) => m.holes > 0 && m.difficulty >= 0.4 && m.convexity <= 0.75)).toBe(true);
  expect(best({ minConvexity: 0.9, maxConvexity: 0.1 })).toEqual([]);
});

test('each day has its own figure', () => {
  expect(dailyTangram('2027-01-01').id).toBe(dailyTangram('2027-01-01').id);
  expect(dailyTangram('2027-01-02').id).not.toBe(dailyTangram('2027-01-01').id);
});

test.each([
  ['', /start with 1/],
  ['10', /ends too soon/],
  ['1z', /character 2/],
  [`10${'000'.repeat(6)}`, /seven tans/],
  ['10000800G00G00O00W00', /overlap/],
])('the id %j is refused', (id, message) => expect(() => parseFigureId(id)).toThrow(message));
