import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { between, boxAround, distance } from '../../../shared/plane/point.ts';
import { sidesOf, signedArea, totalArea } from '../../../shared/plane/polygon.ts';
import { grown } from '../../../shared/plane/rings.ts';
import { DISSECTIONS } from '../../../shared/tangram/figures/dissections.ts';
import { solveFile } from '../../../shared/tangram/input/solve-file.ts';
import { expectValidSolution, ring, sampledMisfit } from '../../support/tangram.ts';
import {
  box,
  COLOURS,
  caption,
  coloured,
  FRAME,
  galleryFigure,
  jpeg,
  LOOKS,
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

const square = galleryFigure('Square', { turn: Math.PI / 4 });
const isInner = (ring) =>
  signedArea(ring) < 0.07 * totalArea(square.pieces) && ring.some((point) => distance(point, [400, 300]) < 1);
const lacking = square.pieces.filter((ring) => !isInner(ring));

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
    [
      'an empty square frame, drawn thick',
      paper() + box(200, 100, 400, 400, 'fill="none" stroke="black" stroke-width="16"'),
    ],
    ['a square that lacks an inner piece', paper() + coloured(lacking)],
    ['the same, with seams', paper() + path(lacking.map((ring) => grown(ring, -3)))],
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

const pattern = (cell) =>
  `<pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse">${cell}</pattern>${paper('url(#p)')}`;
const PEN = 'fill="none" stroke="#223" stroke-width="3"';
const shortStroke = ([from, to]) => {
  const gap = 4 / distance(from, to);
  return `<path ${PEN} d="M${between(from, to, gap)}L${between(from, to, 1 - gap)}"/>`;
};

test.each([
  [
    'on squared paper',
    pattern('<path d="M0 20V0H20" fill="none" stroke="#9bd" stroke-width="2"/>') + path(swan.outline, PEN),
  ],
  ['on a chequered ground', pattern('<path d="M0 0h10v20h10v-10h-20z" fill="#ccc"/>') + path(swan.outline)],
  ['in dashes', path(swan.outline, `${PEN} stroke-dasharray="10 8"`)],
  ['in strokes that do not meet', swan.outline.flatMap(sidesOf).map(shortStroke).join('')],
])('a figure is read %s', async (_, content) => expectCovers(solveFile(await png(paper() + content)), swan, 0.06));

test.each([
  ['a clip path', `<clipPath id="c">${path(swan.outline)}</clipPath>${box(0, 0, 800, 600, 'clip-path="url(#c)"')}`],
  ['a mask', `<mask id="c">${path(swan.outline, 'fill="#fff"')}</mask>${box(0, 0, 800, 600, 'style="mask: url(#c)"')}`],
  ['the page', `<clipPath id="c">${paper()}</clipPath><g clip-path="url(#c)">${coloured(swan.pieces)}</g>`],
  ['a scene', paper('#bdf') + box(0, top + height, 800, 100, 'fill="#6b4"') + path(swan.outline, 'fill="#532"')],
])('an SVG shows its figure through %s', (_, content) => expectCovers(solveFile(svg(content)), swan, 0.002));

test('the mount of a picture inside an SVG is not solved in its place', () => {
  expect(() =>
    solveFile(svg(`${box(0, 0, 600, 600, 'fill="#eee"')}<image width="600" height="500" href="cat.png"/>`)),
  ).toThrow(/holds a picture/);
});

test('the loose heads and tails of figures on one sheet are not taken for a set', async () => {
  const names = ['Sitting', 'Dancer', 'Woman in a gown', 'Monk', 'Sailing boat', 'Sloop'];
  const { figures, content } = sheetOf(names, ({ outline }) => path(outline));
  const answers = solveFile(await png(content)).figures;
  expect(answers).toHaveLength(6);
  for (const [i, figure] of figures.entries()) expectCovers(answers[i], figure, 0.06);
});

test('grained pieces are told from their shadow by colour', async () => {
  const shadow = `<g filter="url(#soft)" opacity=".45" transform="translate(7 6)">${path(swan.outline)}</g>`;
  const wood = `<clipPath id="c">${path(swan.outline)}</clipPath><g clip-path="url(#c)">${paper().replace('fill="white"', 'filter="url(#wood)"')}</g>`;
  expectCovers(solveFile(await jpeg(LOOKS + paper('#eee') + shadow + wood + paper('url(#light)'))), swan, 0.06);
});

test('a square with notches is no card, and keeps its head', async () => {
  const [h, d] = [Math.SQRT1_2, Math.SQRT2];
  const body = ring(0, 2, 2, 0, 4, 2, 3, 2, 2 + d, 1 + d, 2, 1 + 2 * d, 2 - d, 1 + d, 1, 2);
  const rings = [body, ring(2, 0, 2 - h, -h, 2, -d, 2 + h, -h)];
  const outline = placing(rings, { size: 215 })(rings);
  expectCovers(solveFile(await png(paper() + path(outline))), { outline });
});
