import jpeg from 'jpeg-js';
import { LIMITS } from '../../shared/input/limits.ts';
import { seededRandom } from '../../shared/numeric/random.ts';
import { blockJpeg, bmpFile, gifFile, pictureFixture } from '../support/picture-files.ts';
import { rawPng } from '../support/pictures.ts';

const random = seededRandom(1);
const sideFor = (pixels) => Math.floor(Math.sqrt(pixels));
const triangle = (side) => (x, y) => (y > 0.1 * side && x < 0.9 * side && x > y ? 40 : 220);
const square = (side, write, ...rest) => write(side, side, triangle(side), ...rest);

function photo(width, height) {
  const [data, greyAt] = [Buffer.alloc(4 * width * height), triangle(height)];
  for (let i = 0; i < data.length; i++) data[i] = greyAt((i >> 2) % width, (i >> 2) / width) + 20 * random();
  return jpeg.encode({ width, height, data }, 88).data;
}

/** RGBA. An interlaced one is blank, which costs as much to decode. */
function png(side, { noisyRows = 0, interlace = 0 }) {
  const [stride, greyAt] = [1 + 4 * side, triangle(side)];
  const rows = Buffer.alloc(stride * side + interlace * side);
  for (let y = 0; y < side && !interlace; y++) {
    for (let i = 0; i < 4 * side; i++)
      rows[y * stride + 1 + i] = i % 4 === 3 ? 255 : greyAt(i >> 2, y) + (y < noisyRows ? 16 * random() : 0);
  }
  return rawPng({ width: side, height: side, colourType: 6, rows, interlace });
}

function lettered() {
  const letter = (i) => `M${i % 100} ${110 + Math.floor(i / 100)}${'q.2.3.4 0t-.4.02'.repeat(8)}z`;
  const letters = Array.from({ length: 4_800 }, (_, i) => letter(i)).join('');
  return `<svg viewBox="0 0 100 160"><path d="M10 10h80v80z"/><path d="${letters}"/></svg>`;
}

/** A usual phone photograph, and of each kind of file about the costliest that is admitted. */
export function largestFiles() {
  const { fileBytes, picturePixels, pictureBytes, decodingBytes } = LIMITS;
  return {
    'JPEG of 12 megapixels': photo(4032, 3024),
    JPEG: square(sideFor(picturePixels), blockJpeg, { bytes: fileBytes }),
    'progressive JPEG': square(sideFor(decodingBytes / 3.05), blockJpeg, { isProgressive: true }),
    PNG: png(sideFor(pictureBytes / 4), { noisyRows: 1_400 }),
    'interlaced PNG': png(sideFor(pictureBytes / 4), { interlace: 1 }),
    WebP: pictureFixture('largest-lossy.webp'),
    'lossless WebP': pictureFixture('largest-lossless.webp'),
    GIF: square(sideFor(decodingBytes / 6.05), gifFile),
    BMP: square(sideFor(decodingBytes / 10.01), bmpFile),
    'SVG with lettering': lettered(),
  };
}
