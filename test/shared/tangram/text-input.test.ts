import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { add, boxAround } from '../../../shared/plane/point.ts';
import { solveFile, solveText } from '../../../shared/tangram/input/solve-file.ts';
import { tangramSvg } from '../../../shared/tangram/picture.ts';
import { misfitOf } from '../../../shared/tangram/solver/misfit.ts';
import { solveTangram } from '../../../shared/tangram/solver/solve.ts';
import { expectValidSolution, FIGURES, ring } from '../../support/tangram.ts';

const TRIANGLE = [ring(1, 1, 5, 1, 5, 5)];
const svg = (content, attributes = 'viewBox="0 0 8 8"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;
const polygon = (points, more = '') => `<polygon points="${points.join(' ')}" ${more}/>`;
const seven = solveTangram({ outline: TRIANGLE }).solutions[0].pieces;

function expectReads(text, outline = TRIANGLE) {
  const answer = solveText(text);
  expect(answer.status).toBe('solved');
  expectValidSolution(outline, answer.solutions[0].pieces, 0.01);
}

describe('SVG', () => {
  test.each([1, 2, 3, 4])('reads seven pieces with cracks between them, seed %d', (seed) => {
    const random = seededRandom(seed);
    const shifted = seven.map(({ vertices }) => {
      const shift = [0.02 * random(), 0.02 * random()];
      return polygon(vertices.map((vertex) => add(vertex, shift)));
    });
    const { status, solutions } = solveText(svg(shifted.join('')));
    expect(status).toBe('solved');
    expect(
      misfitOf(
        TRIANGLE,
        solutions[0].pieces.map(({ vertices }) => vertices),
      ),
    ).toBeLessThan(0.05);
  });

  test.each([
    ['a polyline', '<polyline points="1,1 5,1 5,5"/>'],
    ['relative commands', '<path d="m1 1h4v4z"/>'],
    ['straight edges written as curves', '<path d="M1 1C2 1 4 1 5 1Q5 3 5 5Z"/>'],
    [
      'nested transforms',
      '<g transform="translate(5 1)"><g transform="rotate(90) scale(2)"><path d="M0 2V0H2z"/></g></g>',
    ],
    [
      'use and defs',
      '<defs><path id="a" d="M0 0h4v4z"/><rect width="8" height="1"/></defs><use xlink:href="#a" x="1" y="1"/>',
    ],
    [
      'a symbol',
      '<symbol id="a" viewBox="0 0 1 1"><path d="M0 0h1v1z"/></symbol><use href="#a" x="1" y="1" width="4" height="4"/>',
    ],
    ['a background', `<rect width="100%" height="100%" fill="#123"/>${polygon(TRIANGLE[0], 'fill="white"')}`],
    [
      'a stroked outline on a background',
      `<rect width="8" height="8" fill="#fff"/>${polygon(TRIANGLE[0], 'style="fill:none;stroke:red"')}`,
    ],
    [
      'hidden things and a frame',
      `<style>.f{fill:none}</style><rect class="f" width="7" height="7"/><g display="none"><rect width="3" height="3"/></g>${polygon(TRIANGLE[0])}`,
    ],
    [
      'seven pieces, one of them white',
      seven.map(({ vertices }, i) => polygon(vertices, `fill="${i === 2 ? '#FFF' : 'red'}"`)).join(''),
    ],
    [
      'seven pieces rounded to two places',
      seven.map(({ vertices }, i) => polygon(vertices.map((p) => p.map((v) => (v + 0.004 * i).toFixed(2))))).join(''),
    ],
    [
      'scripts and outside references',
      `<script>alert(1)</script><image href="a.png"/><use href="b.svg#c"/>${polygon(TRIANGLE[0])}`,
    ],
  ])('%s', (_, content) => {
    const answer = solveText(svg(content));
    expect(answer.status).toBe('solved');
    expectValidSolution(TRIANGLE, answer.solutions[0].pieces, 0.05);
  });

  test('both fill rules, and a hole painted in white', () => {
    const [outer, hole] = FIGURES.hole;
    expectReads(svg(`<path fill-rule="evenodd" d="M${outer}z M${hole}z"/>`), FIGURES.hole);
    expectReads(svg(`<path d="M${outer}z M${hole.toReversed()}z"/>`), FIGURES.hole);
    expectReads(svg(polygon(outer) + polygon(hole, 'fill="white"')), FIGURES.hole);
    expect(solveText(svg(`<path d="M${outer}z M${hole}z"/>`)).outline).toHaveLength(1);
  });

  test('a lone rectangle is the figure, and so is one with seams on it', () => {
    for (const seams of ['', '<path fill="none" d="M0 0L4 4"/>'])
      expectReads(svg(`<rect width="4" height="4"/>${seams}`, ''), [ring(0, 0, 4, 0, 4, 4, 0, 4)]);
  });

  test('UTF-16, a BOM, and what the solver page saves', () => {
    const text = `\ufeff<?xml version="1.0" encoding="UTF-16"?>\r\n${tangramSvg(TRIANGLE, seven)}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
      expect(solveFile(bytes).status).toBe('solved');
  });

  const doubling = Array.from(
    { length: 30 },
    (_, i) => `<g id="g${i + 1}"><use href="#g${i}"/><use href="#g${i}"/></g>`,
  ).join('');
  test.each([
    [svg('<text>hello</text>'), /No silhouette/],
    [svg('<path d="M0 0 L"/>'), /<path>.*damaged/],
    [svg('<g>'), /damaged/],
    ['<html></html>', /no SVG/],
    [svg('<g id="a"><use href="#a"/></g>'), /refer to itself/],
    [svg(doubling), /limit/],
    [svg('<g>'.repeat(9999)), /deep/],
  ])('refusal %#', (text, message) => expect(() => solveText(text)).toThrow(message));
});

describe('lists of coordinates', () => {
  test.each([
    '1,1\n5,1\n5,5',
    'My triangle\r\n\r\nx;y\r\n1,0;1\r\n\r\n5;1,0\r\n5;5\r\n;\r\n',
    'Point\tY (cm)\tX (cm)\nA\t1\t1\nB\t1\t5\nC\t5\t5\n',
    'n,x,y\n1,"1,0",1\n2,5,1\n3,5,"5,0"\n',
    '(1, 1) (5, 1) (5, 5)',
    '[1,1], [5,1], [5,5]',
    '1,1 5,1 5,5',
    'name,x,y\nA,１,1\nB,5,1\nC,5,5\nTotal,11,7',
    '```json\n[["1","1"],[5,1],[5,5]]\n```',
    '// corners\n[[1,1],[5,1],[5,5]]',
    '1 1; 5 1; 5 5',
    '# corners\n1.0  1.0\n5e0\u00a01\n+5 5\n1 1',
    'A(1, 1)\nB(5, 1)\nC(5, 5)',
  ])('%j', (text) => expectReads(text));

  test('rings part at empty lines or by a column, and a stray empty line does no harm', () => {
    const [outer, hole] = FIGURES.hole.map((points) => points.map((point) => point.join()));
    expectReads([...outer, '', ...hole].join('\n'), FIGURES.hole);
    expectReads(['ring,x,y', ...outer.map((p) => `1,${p}`), ...hole.map((p) => `2,${p}`)].join('\n'), FIGURES.hole);
    expectReads('1,0\n4,0\n5,1\n\n4,2\n1,2\n0,1', [ring(1, 0, 4, 0, 5, 1, 4, 2, 1, 2, 0, 1)]);
  });

  test('a minus sign from a word processor is a minus', () => {
    expect(boxAround(solveText('\u22124,0\n0,0\n0,4').outline[0]).left).toBe(-4);
  });

  test.each([
    ['hello there', /No silhouette/],
    ['name,x,y\nA,n/a,0\nB,1,1\nC,5,1\nD,5,5', /Line 2/],
    ['?,0\n1,1\n5,1\n5,5', /Line 1/],
    ['1,1\n5,one\n5,5', /Line 2/],
    ['1 2 3 4\n5 6 7 8\n9 1 2 3\n4 5 6 7\n1 1 1 1', /which are x and y/],
  ])('%j is refused', (text, message) => expect(() => solveText(text)).toThrow(message));
});

describe('JSON', () => {
  const geometry = { type: 'Polygon', coordinates: [[...TRIANGLE[0], TRIANGLE[0][0]].map((point) => [...point, 7])] };
  test.each([
    [TRIANGLE[0]],
    [{ outline: TRIANGLE }],
    [TRIANGLE[0].map(([x, y]) => ({ x, y }))],
    [geometry],
    [
      {
        type: 'FeatureCollection',
        features: [{ type: 'Feature', geometry: { type: 'MultiPolygon', coordinates: [geometry.coordinates] } }],
      },
    ],
  ])('%j', (json) => expectReads(JSON.stringify(json, null, 1)));

  test("Köpp's tans", () => {
    const tan = ([tanType, x, y, orientation]) => ({
      tanType,
      orientation,
      anchor: { x: { coeffInt: x, coeffSqrt: 0 }, y: { coeffInt: y, coeffSqrt: 0 } },
    });
    const tans = [
      [0, 12, 12, 5],
      [0, 12, 12, 3],
      [1, 24, 24, 4],
      [2, 18, 6, 7],
      [2, 12, 12, 1],
      [3, 12, 12, 7],
      [5, 0, 24, 0],
    ].map(tan);
    for (const json of [tans, { tans }]) expectReads(JSON.stringify(json), [ring(0, 0, 24, 0, 24, 24, 0, 24)]);
    expect(() => solveText(JSON.stringify([{ ...tans[0], tanType: 9 }]))).toThrow(/tans\[0\]/);
  });
});
