import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { boxAround } from '../../../shared/plane/point.ts';
import { DISSECTIONS } from '../../../shared/tangram/figures/dissections.ts';
import { solveFile } from '../../../shared/tangram/input/solve-file.ts';
import { expectValidSolution, sampledMisfit } from '../../support/tangram.ts';
import {
  box,
  COLOURS,
  caption,
  coloured,
  FRAME,
  galleryFigure,
  jpeg,
  laid,
  onTable,
  paper,
  path,
  placing,
  png,
  sheetOf,
  svg,
  tilted,
} from '../../support/tangram-scenes.ts';

const FORMATS = { SVG: svg, PNG: png };
const NAMES = ['Sitting cat', 'Swan', 'Rabbit', 'Fish', 'Camel', 'Duck'];
const swan = galleryFigure('Swan');
const { left, top, width, height } = boxAround(swan.outline.flat());

function expectCovers({ status, solutions }, { outline }, misfit = 0.04) {
  expect(status).toBe('solved');
  expectValidSolution(outline, solutions[0].pieces, misfit);
}

/** Either an error or an answer may say so. */
function verdictOn(file) {
  try {
    return solveFile(file).status;
  } catch (error) {
    expect(error.message).toMatch(/No silhouette/);
    return 'undecided';
  }
}

describe.each(Object.entries(FORMATS))('as %s', (_, save) => {
  test.each([
    [
      'a card with a frame and a caption',
      paper() + box(100, 20, 600, 560, FRAME) + path(swan.outline) + caption(380, 550),
    ],
    ['a frame of 2 by 1', paper() + box(20, 110, 760, 380, FRAME), { size: 300 }],
    ['a coloured card', paper('#eee') + box(130, 30, 540, 540, 'fill="#9cf"'), {}],
    ['a ground line', paper() + box(20, top + height, 760, 4, ''), {}],
    [
      'a stroke round the figure',
      path(swan.outline, 'fill="none" stroke="black" stroke-width="2"') + caption(20, 20),
      undefined,
    ],
    [
      'a screenshot',
      paper('#fafafa') +
        box(0, 0, 800, 50, 'fill="#334"') +
        box(0, 50, 140, 550, 'fill="#dde"') +
        [80, 150, 220].map((y) => box(20, y, 100, 50, 'fill="#37c"')).join(''),
      { at: [460, 330], size: 340 },
    ],
  ])('the figure is found beside %s', async (_, around, where) => {
    const figure = galleryFigure('Swan', where);
    const answer = solveFile(await save(around + (where ? path(figure.outline, 'fill="#333"') : '')));
    expectCovers(answer, figure);
    expect(answer.figures).toBeUndefined();
  });

  test.each([
    ['silhouettes', ({ outline }, [x, y]) => path(outline) + caption(x - 25, y + 110)],
    ['a table', ({ outline }, [x, y]) => box(x - 130, y - 140, 260, 290, FRAME) + path(outline, 'fill="#246"')],
    ['cards', ({ outline }, [x, y]) => box(x - 120, y - 120, 240, 240, 'fill="#fd8"') + path(outline)],
    ['coloured pieces', ({ pieces }) => coloured(pieces)],
  ])('every figure on a worksheet of %s is answered, in reading order', async (_, draw) => {
    const { figures, content } = sheetOf(NAMES, draw);
    const answer = solveFile(await save(content));
    expect(answer.figures).toHaveLength(6);
    for (const [i, figure] of figures.entries()) expectCovers(answer.figures[i], figure, 0.06);
    expect(answer.solutions).toEqual(answer.figures[0].solutions);
  });

  test.each([
    ['an empty frame of 2 by 1', paper() + box(20, 110, 760, 380, FRAME)],
    ['a square frame round a caption', paper() + box(150, 50, 500, 500, FRAME) + caption(380, 290)],
    ['a figure that lacks a large piece', paper() + coloured(swan.pieces.slice(1))],
    ['a disc beside a square', `${paper()}<circle cx="300" cy="300" r="200"/>${box(520, 280, 40, 40, '')}`],
  ])('%s is neither solved nor proved unsolvable', async (_, content) => {
    expect(verdictOn(await save(content))).toBe('undecided');
  });
});

test.each([0, 2, 3, 6])('pale piece %i counts in a tight crop', async (pale) => {
  const move = (rings) => rings.map((ring) => ring.map(([x, y]) => [x - left, y - top]));
  const content = paper() + coloured(move(swan.pieces), COLOURS.with(pale, '#fff3d0'));
  expectCovers(solveFile(await png(content, [Math.round(width), Math.round(height)])), { outline: move(swan.outline) });
});

test.each([
  ['Sitting cat', 0],
  ['Rabbit', 0.06],
  ['Camel', 0.12],
])('the pieces of the %s are read one by one from a photograph tilted by %d', async (name, tilt) => {
  const pieces = tilted(
    laid(galleryFigure(name, { at: [380, 300], size: 420, turn: 0.4 }).pieces, seededRandom(3)),
    tilt,
  );
  const { status, solutions, covering } = solveFile(await jpeg(onTable(pieces)));
  expect({ status, covering }).toEqual({ status: 'solved', covering: 'rough' });
  for (const ring of pieces)
    expect(Math.min(...solutions[0].pieces.map((piece) => sampledMisfit([ring], [piece], 400)))).toBeLessThan(0.25);
});

test('a photograph of 12 megapixels is answered in its own pixels', async () => {
  const { outline } = galleryFigure('Swan', { at: [2000, 1500], size: 2200 });
  expectCovers(solveFile(await jpeg(paper('#ddd5c0') + path(swan.outline, 'fill="#402010"'), 5)), { outline });
});

test.each([
  [1.12, 0],
  [1 / 1.2, 90],
])('a figure widened by %d is solved, and says so', async (widen, angle) => {
  const { outline } = galleryFigure('Sitting cat', { widen });
  const { status, stretch, solutions } = solveFile(await png(paper() + path(outline)));
  expect(status).toBe('solved');
  expect(stretch.factor).toBeCloseTo(Math.max(widen, 1 / widen), 1);
  expect(Math.abs(Math.sin(((stretch.angle - angle) * Math.PI) / 180))).toBeLessThan(0.1);
  expect(sampledMisfit(outline, solutions[0].pieces)).toBeLessThan(0.03);
});

test.each(DISSECTIONS)('$name is solved from a picture', async ({ outline: rings, pieces }) => {
  const outline = placing(rings, { turn: 0.3 })(rings);
  const { status, solutions } = solveFile(await png(paper() + path(outline)), { pieces });
  expect(status).toBe('solved');
  expect(solutions[0].pieces).toHaveLength(pieces.length);
  expect(sampledMisfit(outline, solutions[0].pieces)).toBeLessThan(0.02);
});
