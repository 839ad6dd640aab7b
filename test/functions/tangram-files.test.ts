import { expect, test } from 'vitest';
import { LIMITS } from '../../shared/input/limits.ts';
import { answerOf, api, expectProblem, post } from '../support/api.ts';
import { blockJpeg, pictureFixture } from '../support/picture-files.ts';
import { rawPng } from '../support/pictures.ts';

const solve = (file, type) => post('/tangram/solve', file, type);
const photo = blockJpeg(4032, 3024, (x, y) => (y > 320 && x < 2720 && x > y ? 30 : 230), { bytes: 8e6 });
const rows = Buffer.alloc(2001 * 2000, 255);
for (let y = 0; y < 2000; y++) {
  rows[2001 * y] = 0;
  if (y >= 200 && y < 1800) rows.fill(0, 2001 * y + 1 + y, 2001 * y + 1801);
}
const flat = rawPng({ width: 2000, height: 2000, rows });
const japanese = (encoding, title) =>
  Buffer.from(
    `<?xml version="1.0" encoding="${encoding}"?><svg><title>${title}</title><path d="M1 1h4v4z"/></svg>`,
    'latin1',
  );

test.each([
  ["a phone's JPEG", 'image/jpeg', photo],
  ['a progressive JPEG', 'image/jpeg', pictureFixture('progressive.jpg')],
  ['a large PNG', 'image/png', flat],
  ['a WebP', 'image/webp', pictureFixture('lossy-clear.webp')],
  ['a GIF', 'image/gif', pictureFixture('interlaced-animated.gif')],
  ['a BMP', 'image/bmp', pictureFixture('run-length.bmp')],
  ['an SVG in Shift_JIS', 'image/svg+xml', japanese('Shift_JIS', '\x83\x5e\x83\x93\x81\x41')],
])('the Worker solves %s', async (_, type, file) => expect((await answerOf(solve(file, type))).status).toBe('solved'));

test('a body that does not state its length is read too', async () => {
  const request = { method: 'POST', body: new Blob([photo]).stream(), duplex: 'half' };
  expect((await answerOf(api('/tangram/solve', request))).status).toBe('solved');
});

test('a damaged picture, and one of a format that is not read, are told apart', async () => {
  const damaged = pictureFixture('progressive.jpg').subarray(0, 900);
  await expectProblem(solve(damaged, 'image/jpeg'), 422, /JPEG picture is damaged/);
  await expectProblem(solve('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'image/heic'), 415, /HEIC.*JPEG or PNG/);
});

test('the detector keeps its lower limits', async () => {
  await expectProblem(post('/construction/suggest', flat, 'image/png'), 413, new RegExp(`${LIMITS.detectorPixels}`));
});
