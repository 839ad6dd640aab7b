import { describe, expect, test } from 'vitest';
import { seededRandom, shuffled } from '../../../shared/numeric/random.ts';
import { addDays } from '../../../shared/play/calendar.ts';
import { exact } from '../../../shared/tangram/exact/number.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { mirroredTan } from '../../../shared/tangram/exact/tan.ts';
import { censusOf } from '../../../shared/tangram/figurative/census.ts';
import { FAMILIES } from '../../../shared/tangram/figurative/families.ts';
import { PLANS } from '../../../shared/tangram/figurative/figure.ts';
import { parts } from '../../../shared/tangram/figurative/part.ts';
import { tilingsOf } from '../../../shared/tangram/figurative/tiling.ts';
import { dailyTangram } from '../../../shared/tangram/generate/daily.ts';
import { generatePuzzles } from '../../../shared/tangram/generate/generate.ts';
import { makeFigureId, parseFigureId } from '../../../shared/tangram/id.ts';
import { gradeOf } from '../../../shared/tangram/measure/grades.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution } from '../../support/tangram.ts';

const seeds = (count) => [...Array(count).keys()];
const gradesIn = (puzzles) => new Set(puzzles.map(({ measures }) => gradeOf(measures.difficulty).name));

describe.each(FAMILIES)('%s', (family) => {
  const figures = [...censusOf(PLANS[family]).values()];

  test('has 100 figures or more, each in one piece and solved from its outline alone', () => {
    expect(figures.length).toBeGreaterThanOrEqual(100);
    for (const tans of shuffled(seededRandom(15), figures).slice(0, 150)) {
      const outline = silhouetteOf(parseFigureId(makeFigureId(tans)));
      const { status, fit, solutions } = solveTangram({ outline });
      expect([outline.length, status, fit]).toEqual([1, 'solved', 'exact']);
      expectValidSolution(outline, solutions[0].pieces);
    }
  });

  test('gives as many as are asked for, as they were drawn or mirrored, and others for another seed', () => {
    // Heights are the same under a mirror, and not under a turn.
    const heights = (outline) => {
      const ys = outline.flat().map(([, y]) => y);
      return `${ys.map((y) => Math.round(1e3 * (y - Math.min(...ys)))).sort()}`;
    };
    // One fish may be another on its back, and the census holds only one of them.
    const drawn = family === 'fish' ? [...figures, ...figures.map((tans) => tans.map(mirroredTan))] : figures;
    const upright = new Set(drawn.map((tans) => heights(silhouetteOf(tans))));
    const [many, few, others] = [
      [1, 60],
      [1, 6],
      [2, 6],
    ].map(([seed, count]) => generatePuzzles({ seed, family, count }));
    expect(many.filter((puzzle) => puzzle.family === family && upright.has(heights(puzzle.outline)))).toHaveLength(60);
    expect(few.map(({ id }) => id)).not.toEqual(others.map(({ id }) => id));
  });
});

test('there are 5,000 distinct figures or more', () => {
  expect(censusOf(Object.values(PLANS).flat()).size).toBeGreaterThanOrEqual(5000);
});

test('a large triangle is filled in the four known ways, and a part that no tans fill is refused', () => {
  const tilings = tilingsOf(
    [
      [0, 0],
      [4, 0],
      [2, 2],
    ],
    exact(1),
  );
  expect(tilings.map(({ tans }) => `${tans.map(({ pose }) => pose.kind).sort()}`).sort()).toEqual([
    'large',
    'medium,small,small',
    'parallelogram,small,small',
    'small,small,square',
  ]);
  expect(() => parts('0,0 1,0 1,1 0,1')).toThrow('No tans fill');
});

test('six figurative puzzles are of six families, best first, and every family gets its turn', () => {
  const sixes = seeds(12).map((seed) => generatePuzzles({ seed, generator: 'figurative', count: 6 }));
  for (const six of sixes) {
    expect(new Set(six.map(({ family }) => family)).size).toBe(6);
    expect(six.map(({ score }) => score)).toEqual(six.map(({ score }) => score).sort((a, b) => b - a));
  }
  expect(new Set(sixes.flat().map(({ family }) => family)).size).toBe(FAMILIES.length);
});

test('learnt weights and filters choose among figurative figures too', () => {
  const convexity = (weight) =>
    generatePuzzles({ seed: 1, family: 'bird', count: 6, blend: { convexity: weight } }).reduce(
      (sum, { measures }) => sum + measures.convexity,
      0,
    );
  expect(convexity(1)).toBeGreaterThan(convexity(-1) + 0.5);
  const symmetric = generatePuzzles({ seed: 1, generator: 'figurative', symmetric: true, count: 6 });
  expect(new Set(symmetric.map(({ measures }) => measures.symmetry))).toEqual(new Set([1]));
});

test('an assortment is five things and one abstract figure, from easy to hard, or of the grade that is asked for', () => {
  const sixes = seeds(16).map((seed) => generatePuzzles({ seed, generator: 'assorted', count: 6 }));
  for (const six of sixes) {
    expect(new Set(six.map(({ family }) => family)).size).toBe(6);
    expect(six.filter(({ family }) => !family)).toHaveLength(1);
    expect(gradesIn(six).size).toBe(3);
  }
  expect(new Set(sixes.flat().map(({ family }) => family)).size).toBe(FAMILIES.length + 1);
  const easy = generatePuzzles({ seed: 1, generator: 'assorted', count: 6, maxDifficulty: 0.4 });
  expect([easy.length, ...gradesIn(easy)]).toEqual([6, 'Easy']);
});

test('from 2027 the daily is a named figure: every family in twelve days, and none twice', () => {
  const days = seeds(48).map((day) => dailyTangram(addDays('2027-01-01', day)));
  expect(new Set(days.slice(12, 24).map(({ family }) => family))).toEqual(new Set(FAMILIES));
  expect(new Set(days.map(({ id }) => id)).size).toBe(days.length);
  expect(dailyTangram('2026-12-31').family).toBeUndefined();
});

test('a family that does not exist, or one of an abstract generator, is refused by name', () => {
  expect(() => generatePuzzles({ seed: 1, count: 1, family: 'dragon' })).toThrow('family must be one of runner');
  expect(() => generatePuzzles({ seed: 1, count: 1, family: 'cat', generator: 'naive' })).toThrow('makes no families');
});
