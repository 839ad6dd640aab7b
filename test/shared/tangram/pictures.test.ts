import { encode } from 'fast-png';
import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { encodePng } from '../../../shared/picture/png.ts';
import { distance, distanceToSegment, rotate } from '../../../shared/plane/point.ts';
import { encloses, sidesOf } from '../../../shared/plane/polygon.ts';
import { fitInSquare } from '../../../shared/plane/svg.ts';
import { polygonOf } from '../../../shared/tangram/exact/tan.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { solveFile } from '../../../shared/tangram/input/solve-file.ts';
import { paint, rawPng } from '../../support/pictures.ts';
import { expectValidSolution } from '../../support/tangram.ts';
import { figureNamed } from '../../support/tangram-play.ts';

const SIZE = 200;
const turned = parseFigureId(figureNamed('Swan')).map((tan) => polygonOf(tan).map((point) => rotate(point, 0.2)));
const pieces = turned.map((ring) => ring.map(fitInSquare(turned.flat(), SIZE, 22)));
const sides = pieces.map(sidesOf);
const pieceAt = (point) => sides.findIndex((own) => encloses(own, point));
const onSeam = (point, width) => sides.flat().some(([from, to]) => distanceToSegment(point, from, to) < width / 2);
const [BLACK, WHITE, CLEAR] = [
  [0, 0, 0],
  [255, 255, 255],
  [0, 0, 0, 0],
];
const COLOURS = [
  [213, 94, 0],
  [11, 114, 181],
  [16, 158, 117],
  [204, 121, 167],
  [98, 184, 234],
  [240, 212, 66],
  [200, 200, 200],
];
const twoTone = (ink, paper) => paint(SIZE, (point) => (pieceAt(point) >= 0 ? ink : paper));
const plain = twoTone(BLACK, WHITE);
const greys = plain.data.filter((_, i) => i % 4 === 0);
const random = seededRandom(1);

function packedRows(depth, levelOf) {
  const rowBytes = 1 + (SIZE * depth) / 8;
  const rows = Buffer.alloc(SIZE * rowBytes);
  greys.forEach((grey, i) => {
    const bit = (i % SIZE) * depth;
    rows[Math.floor(i / SIZE) * rowBytes + 1 + (bit >> 3)] |= levelOf(grey) << (8 - depth - (bit & 7));
  });
  return { width: SIZE, height: SIZE, depth, rows };
}

test.each([
  ['dark on light', () => encodePng(plain)],
  ['light on dark', () => encodePng(twoTone([250, 240, 200], [20, 30, 60]))],
  ['black on nothing', () => encodePng(twoTone(BLACK, CLEAR))],
  ['white on nothing', () => encodePng(twoTone(WHITE, CLEAR))],
  ['coloured pieces', () => encodePng(paint(SIZE, (point) => COLOURS[pieceAt(point)] ?? WHITE))],
  ['seams', () => encodePng(paint(SIZE, (point) => (pieceAt(point) >= 0 && !onSeam(point, 1.6) ? BLACK : WHITE)))],
  ['lines alone', () => encodePng(paint(SIZE, (point) => (onSeam(point, 1.3) ? BLACK : WHITE)))],
  [
    'specks',
    () =>
      encodePng(
        paint(SIZE, (point) =>
          pieceAt(point) >= 0 !==
          distance(
            point.map((v) => v % 37),
            [9, 9],
          ) <
            1.8
            ? BLACK
            : WHITE,
        ),
      ),
  ],
  [
    '16-bit grey',
    () =>
      encode({
        width: SIZE,
        height: SIZE,
        channels: 1,
        depth: 16,
        data: Uint16Array.from(greys, (grey) => 257 * grey),
      }),
  ],
  ['1-bit grey', () => rawPng(packedRows(1, (grey) => grey >> 7))],
  [
    'a palette with a clear entry',
    () =>
      rawPng({
        ...packedRows(2, (grey) => grey >> 7),
        colourType: 3,
        extra: { PLTE: [9, 9, 9, 9, 9, 9], tRNS: [255, 0] },
      }),
  ],
  [
    'a shaded, noisy JPEG',
    () =>
      jpeg.encode(
        paint(SIZE, (point) => Array(3).fill((pieceAt(point) >= 0 ? 50 : 225) - point[0] / 5 + 30 * random())),
        60,
      ).data,
  ],
])('reads %s', (_, make) => {
  const answer = solveFile(make());
  expect(answer).toMatchObject({ status: 'solved', fit: 'approximate' });
  expectValidSolution(pieces, answer.solutions[0].pieces, 0.12);
});

test('a disc gets no solution but a closest fit', () => {
  const answer = solveFile(encodePng(paint(SIZE, (point) => (distance(point, [100, 100]) < 70 ? BLACK : WHITE))));
  expect(answer.status).toBe('undecided');
  expect(answer.closest.pieces).toHaveLength(7);
});

test.each([
  ['a blank page', () => encodePng(paint(64, () => WHITE)), /No silhouette.*blank/],
  [
    'noise',
    () => encodePng(paint(SIZE, ([x, y]) => (Math.sin(Math.floor(x) ** 2 + Math.floor(y) ** 3) > 0 ? BLACK : WHITE))),
    /No silhouette/,
  ],
  ['a huge PNG', () => rawPng({ width: 30_000, height: 9000, rows: Buffer.alloc(1) }), /30000 × 9000/],
  [
    'a PNG too deep for its size',
    () => rawPng({ width: 9000, height: 9000, depth: 16, colourType: 6, rows: Buffer.alloc(1) }),
    /8 bits/,
  ],
  ['half a JPEG', () => jpeg.encode(plain).data.subarray(0, 300), /damaged/],
  ['a PDF', () => Buffer.from('%PDF-1.7'), /not read/],
])('refuses %s', (_, make, message) => expect(() => solveFile(make())).toThrow(message));
