import { deflateSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../shared/input/errors.ts';
import { LIMITS } from '../../../shared/input/limits.ts';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { decodePicture, isPicture } from '../../../shared/picture/decode.ts';
import { decodePng, encodePng } from '../../../shared/picture/png.ts';
import { shrunk } from '../../../shared/picture/raster.ts';
import { mutatedBytes } from '../../support/fuzz.ts';
import { animatedWebp, blockJpeg, bmpFile, gifFile, pictureFixture } from '../../support/picture-files.ts';
import { paint, rawPng } from '../../support/pictures.ts';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const pixelAt = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
const isInside = (x, y) => y > 14 && x < 114 && x > y;
const greyAt = (x, y) => (isInside(x + 0.5, y + 0.25) ? 0 : 255);
const triangle = paint(128, ([x, y]) => (isInside(x, y) ? [0, 0, 0] : [255, 255, 255]));
const refusal = (fault, message) => expect.objectContaining({ fault, message: expect.stringMatching(message) });

/** The area and the centre of what is dark and opaque, in the file's pixels. */
function inkOf({ raster: { width, data }, factor }) {
  let [area, x, y] = [0, 0, 0];
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    const ink = Math.min(1, (255 - data[4 * pixel]) / 190) * (data[4 * pixel + 3] / 255);
    area += ink;
    x += ink * ((pixel % width) + 0.5);
    y += ink * (Math.floor(pixel / width) + 0.5);
  }
  return { area: area * factor ** 2, x: (x / area) * factor, y: (y / area) * factor };
}

const FIXTURES = [
  'progressive.jpg',
  'grey.jpg',
  'cmyk.jpg',
  'lossy.webp',
  'lossy-clear.webp',
  'lossless-clear.webp',
  'interlaced-animated.gif',
  'run-length.bmp',
];
const FILES = {
  ...Object.fromEntries(FIXTURES.map((name) => [name, pictureFixture(name)])),
  PNG: encodePng(triangle),
  'baseline JPEG': jpeg.encode(triangle, 90).data,
  'animated WebP': animatedWebp(pictureFixture('lossy-clear.webp'), 128, 128, 0),
  GIF: gifFile(128, 128, greyAt),
  BMP: bmpFile(127, 128, greyAt),
  'top-down BMP': bmpFile(128, 128, greyAt, true),
};

describe.each(Object.entries(FILES))('%s', (_, file) => {
  test.each([1024, 100, 64, 40])('keeps its figure in place at a side of %d', (side) => {
    const decoded = decodePicture(file, side);
    expect(decoded.raster.height).toBeLessThanOrEqual(side);
    expect(decoded.raster.height).toBeGreaterThanOrEqual(Math.min(128, 0.7 * side));
    const { area, x, y } = inkOf(decoded);
    expect(Math.abs(area / 5000 - 1)).toBeLessThan(0.06);
    expect(Math.hypot(x - 242 / 3, y - 142 / 3)).toBeLessThan(0.7);
  });

  test('is refused when it is cut short', () => {
    for (const length of [20, Math.floor(file.length / 3)])
      expect(() => decodePicture(file.subarray(0, length), 64)).toThrow(refusal('invalid', /damaged/));
  });

  test('is read or refused when it is damaged, and leaves the decoder sound', () => {
    const [random, before] = [seededRandom(1), decodePicture(file, 32)];
    for (let i = 0; i < 150; i++) {
      try {
        decodePicture(mutatedBytes(random, file), 32);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }
    expect(decodePicture(file, 32)).toEqual(before);
  });
});

test.each(['lossy-clear.webp', 'lossless-clear.webp', 'interlaced-animated.gif'])('%s is clear', (name) =>
  expect(pixelAt(decodePicture(FILES[name], 128).raster, 5, 100)[3]).toBe(0),
);

test('the first frame of a WebP lies where its animation puts it', () => {
  const decoded = decodePicture(animatedWebp(FILES['lossless-clear.webp'], 128, 200, 40), 100);
  expect(decoded.factor).toBe(2);
  expect(inkOf(decoded).x).toBeCloseTo(40 + 242 / 3, 0);
  expect(inkOf(decoded).y).toBeCloseTo(40 + 142 / 3, 0);
});

describe('PNG', () => {
  const PASSES = ['0088', '4088', '0448', '2044', '0224', '1022', '0112'].map((pass) => [...pass].map(Number));
  const paeth = (a, b, c) => [a, b, c].toSorted((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];

  /** Each row takes the next of the five filters. */
  function pngOf({ width, height, depth, colourType, interlace, extra }, samplesAt) {
    const step = Math.ceil((depth * samplesAt(0, 0).length) / 8);
    const rows = (interlace ? PASSES : [[0, 0, 1, 1]]).flatMap(([left, top, across, down]) => {
      const lines = times(left < width ? Math.ceil((height - top) / down) : 0, (j) => {
        const samples = times(Math.ceil((width - left) / across), (i) => samplesAt(left + i * across, top + j * down));
        const bits = samples.flat().map((sample) => sample.toString(2).padStart(depth, '0'));
        return bits
          .join('')
          .match(/.{1,8}/g)
          .map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
      });
      return lines.flatMap((line, j) => [
        j % 5,
        ...line.map((byte, i) => {
          const [a, b, c] = [line[i - step] ?? 0, lines[j - 1]?.[i] ?? 0, lines[j - 1]?.[i - step] ?? 0];
          return byte - [0, a, b, (a + b) >> 1, paeth(a, b, c)][j % 5];
        }),
      ]);
    });
    return rawPng({ width, height, depth, colourType, interlace, extra, rows: Buffer.from(rows) });
  }

  const KINDS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  const kinds = Object.entries(KINDS).flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth]));

  test.each(kinds)('colour type %d of %d bits, interlaced or not', (colourType, depth) => {
    const channels = [1, 0, 3, 1, 2, 0, 4][colourType];
    const samplesAt = (x, y) => times(channels, (c) => (7919 * x * x + 104_729 * y + 31_337 * c + x * y) % 2 ** depth);
    const extra = {
      0: { tRNS: [0, 0] },
      2: { tRNS: samplesAt(0, 0).flatMap((sample) => [sample >> 8, sample & 255]) },
      3: { PLTE: times(3 * 2 ** depth, (i) => i % 256), tRNS: [9] },
    }[colourType];
    const colourAt = (x, y) => {
      const [samples, [index]] = [samplesAt(x, y), samplesAt(x, y)];
      if (colourType === 3) return [...times(3, (c) => (3 * index + c) % 256), index === 0 ? 9 : 255];
      const bytes = samples.map((sample) => Math.round((255 * sample) / (2 ** depth - 1)));
      const alpha = channels % 2 === 0 ? bytes.at(-1) : `${samples}` === `${samplesAt(0, 0)}` ? 0 : 255;
      return [...times(3, (c) => bytes[channels < 3 ? 0 : c]), alpha];
    };
    for (const [width, height] of [
      [1, 1],
      [3, 2],
      [21, 13],
    ]) {
      const [plain, interlaced] = [0, 1].map((interlace) =>
        pngOf({ width, height, depth, colourType, interlace, extra }, samplesAt),
      );
      const expected = times(width * height, (i) => colourAt(i % width, Math.floor(i / width))).flat();
      for (const file of [plain, interlaced]) expect([...decodePng(file).data]).toEqual(expected);
      const [one, other] = [plain, interlaced].map((file) => decodePicture(file, 8).raster.data);
      expect(one.every((byte, i) => Math.abs(byte - other[i]) <= 1)).toBe(true);
    }
  });

  test('is averaged by area, and what is clear lends no colour', () => {
    const random = seededRandom(2);
    const data = Uint8Array.from({ length: 4 * 53 * 31 }, () => 256 * random());
    const { raster, factor } = decodePicture(encodePng({ width: 53, height: 31, data }), 20);
    const opacity = shrunk(53, 31, factor, (pixel) => data[4 * pixel + 3]);
    const red = shrunk(53, 31, factor, (pixel) => data[4 * pixel] * data[4 * pixel + 3]);
    expect([raster.width, raster.height, factor]).toEqual([20, 12, 2.65]);
    opacity.values.forEach((value, pixel) => {
      expect(Math.abs(raster.data[4 * pixel + 3] - value)).toBeLessThan(0.51);
      expect(Math.abs(raster.data[4 * pixel] - red.values[pixel] / value)).toBeLessThan(0.51);
    });
  });

  test('a large flat one is read, though not for the detector', () => {
    const file = rawPng({ width: 8000, height: 6000, depth: 1, rows: Buffer.alloc(1001 * 6000) });
    const { raster } = decodePicture(file, 1000);
    expect([raster.width, raster.height, pixelAt(raster, 999, 749)]).toEqual([1000, 750, [0, 0, 0, 255]]);
    expect(() => decodePng(file)).toThrow(refusal('too-large', /8000 × 6000/));
  });

  test('pixels that end early are not waited for', () => {
    const packed = Buffer.concat([deflateSync(Buffer.alloc(99)), Buffer.alloc(2e7)]);
    expect(() => decodePicture(rawPng({ width: 64, height: 64, packed }), 64)).toThrow(/fewer pixels/);
  });
});

describe('JPEG', () => {
  test.each([
    [4032, 3024, 4, true],
    [8160, 6120, 8, false],
    [1300, 2600, 2600 / 1024, false],
  ])('of %d × %d keeps its figure in place', (width, height, factor, isProgressive) => {
    const box = (x, y) => (x > 320 && x < 960 && y > 640 && y < 960 ? 65 : 255);
    const decoded = decodePicture(blockJpeg(width, height, box, { isProgressive }), 1024);
    expect(decoded.factor).toBe(factor);
    expect(inkOf(decoded).x).toBeCloseTo(640, 0);
    expect(inkOf(decoded).y).toBeCloseTo(800, 0);
  });

  test('what a phone puts after the picture is passed over', () => {
    const file = FILES['baseline JPEG'];
    expect(decodePicture(Buffer.concat([file, FILES['progressive.jpg']]), 32)).toEqual(decodePicture(file, 32));
  });
});

function patched(file, at, ...bytes) {
  const copy = Buffer.from(file);
  copy.set(bytes, at);
  return copy;
}

describe('refusals', () => {
  const inFrame = (name, marker, at, ...bytes) =>
    patched(FILES[name], FILES[name].indexOf(Buffer.from([0xff, marker])) + at, ...bytes);
  const rows = Buffer.alloc(1);
  test.each([
    ['a PNG', rawPng({ width: 30_000, height: 9, rows }), /30000 × 9 /],
    ['a deep PNG', rawPng({ width: 9000, height: 9000, depth: 16, colourType: 6, rows }), /8 bits/],
    ['a JPEG', inFrame('baseline JPEG', 0xc0, 5, 64, 0, 64, 0), /16384 × 16384/],
    ['a progressive JPEG', inFrame('progressive.jpg', 0xc2, 5, 32, 0, 32, 0), /progressive JPEG of 8192.*baseline/],
    ['a JPEG of many scans', blockJpeg(16, 16, () => 0, { isProgressive: true, scans: LIMITS.jpegScans + 1 }), /scans/],
    ['a WebP', patched(FILES['lossy.webp'], 26, 0, 32, 0, 32), /WebP of 8192 × 8192/],
    ['a GIF', patched(FILES.GIF, 6, 0, 32, 0, 32), /GIF of 8192 × 8192/],
    ['the frame of a GIF', patched(FILES.GIF, 13 + 384 + 5, 0, 32, 0, 32), /GIF of 8192 × 8192/],
    ['a BMP', patched(FILES.BMP, 18, 0, 32, 0, 0, 0, 32), /BMP of 8192 × 8192/],
  ])('%s past a limit, from its header', (_, file, message) =>
    expect(() => decodePicture(file, 1024)).toThrow(refusal('too-large', message)),
  );

  test.each([
    ['HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic')],
    ['AVIF', Buffer.from('\0\0\0\x1cftypmif1\0\0\0\0mif1avifmiaf')],
    ['TIFF', Buffer.from('II*\0\x08\0\0\0')],
    ['PDF', Buffer.from('%PDF-1.7')],
    ['This kind of JPEG', inFrame('baseline JPEG', 0xc0, 1, 0xc9)],
  ])('%s by name', (name, file) => {
    expect(isPicture(file)).toBe(true);
    expect(() => decodePicture(file, 1024)).toThrow(refusal('unsupported', `^${name} is not read. Save`));
  });

  test.each(['', 'BMW badge\n0,0\n4,0\n4,4', '<svg/>', 'RIFF1234WAVE'])('%j is no picture', (text) =>
    expect(isPicture(Buffer.from(text))).toBe(false),
  );
});
