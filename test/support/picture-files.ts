// Writes the simplest files of the formats that the product only reads.
import { readFileSync } from 'node:fs';

/** The small ones show a blue triangle with corners (14, 14), (114, 14) and (114, 114), about 128 pixels square. */
export const pictureFixture = (name) => readFileSync(new URL(`../fixtures/pictures/${name}`, import.meta.url));

const little = (value, length) => Array.from({ length }, (_, i) => (value >> (8 * i)) & 255);
const big = (value, length) => little(value, length).reverse();
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** 24 bits a pixel, in grey. */
export function bmpFile(width, height, greyAt, isTopDown = false) {
  const stride = 4 * Math.ceil((3 * width) / 4);
  const rows = Buffer.alloc(stride * height);
  for (let y = 0; y < height; y++) {
    const start = stride * (isTopDown ? y : height - 1 - y);
    for (let i = 0; i < 3 * width; i++) rows[start + i] = greyAt(Math.floor(i / 3), y);
  }
  const fields = [54 + rows.length, 0, 54, 40, width, isTopDown ? -height : height, 1 + (24 << 16), 0, 0, 0, 0, 0, 0];
  return joined('BM', ...fields.map((value) => little(value, 4)), rows);
}

/** In 128 greys. Codes stay one byte long, since the table is cleared before it fills. */
export function gifFile(width, height, greyAt) {
  const [CLEAR, END, RUN] = [128, 129, 120];
  const blocks = Buffer.alloc(width * height + 2 * Math.ceil((width * height) / RUN));
  for (let pixel = 0, at = 0; pixel < width * height; pixel++) {
    if (pixel % RUN === 0) {
      blocks[at++] = 1 + Math.min(RUN, width * height - pixel);
      blocks[at++] = CLEAR;
    }
    blocks[at++] = greyAt(pixel % width, Math.floor(pixel / width)) >> 1;
  }
  const size = [...little(width, 2), ...little(height, 2)];
  const palette = Array.from({ length: 3 * 128 }, (_, i) => Math.round((Math.floor(i / 3) * 255) / 127));
  return joined('GIF89a', size, [0x86, 0, 0], palette, [0x2c, 0, 0, 0, 0], size, [0, 7], blocks, [1, END, 0, 0x3b]);
}

/** A colour JPEG, 4:2:0, of flat grey blocks, so that a huge one is quick to make. Comments pad it to `bytes`. */
export function blockJpeg(width, height, greyAt, { isProgressive = false, scans = 1, bytes = 0 } = {}) {
  const segment = (marker, ...body) => joined([0xff, marker], big(2 + joined(...body).length, 2), ...body);
  const data = [];
  let [pending, count, previous] = [0, 0, 0];
  const write = (bits, length) => {
    pending = (pending << length) | bits;
    for (count += length; count >= 8; count -= 8) {
      data.push((pending >> (count - 8)) & 255);
      if (data.at(-1) === 255) data.push(0);
    }
  };
  const block = (change) => {
    const length = 32 - Math.clz32(Math.abs(change));
    write(length, 4);
    write(change < 0 ? change + (1 << length) - 1 : change, length);
    if (!isProgressive) write(0, 1);
  };
  for (let y = 0; y < height; y += 16) {
    for (let x = 0; x < width; x += 16) {
      for (let i = 0; i < 4; i++) {
        const value = greyAt(x + 4 + 8 * (i & 1), y + 4 + 4 * (i & 2)) - 128;
        block(value - previous);
        previous = value;
      }
      block(0);
      block(0);
    }
  }
  write(127, 7);
  const codesOfLength = (length, codes) => Array.from({ length: 16 }, (_, i) => (i + 1 === length ? codes : 0));
  const scan = joined(segment(0xda, [3, 1, 0, 2, 0, 3, 0, 0, isProgressive ? 0 : 63, 0]), data);
  const body = joined(
    segment(0xdb, [0], Array(64).fill(8)),
    segment(isProgressive ? 0xc2 : 0xc0, [8], big(height, 2), big(width, 2), [3, 1, 0x22, 0, 2, 0x11, 0, 3, 0x11, 0]),
    segment(0xc4, [0], codesOfLength(4, 9), [0, 1, 2, 3, 4, 5, 6, 7, 8], [0x10], codesOfLength(1, 1), [0]),
    ...Array(scans).fill(scan),
  );
  const comment = segment(0xfe, Buffer.alloc(60_000));
  const comments = Array(Math.max(0, Math.floor((bytes - body.length - 4) / comment.length))).fill(comment);
  return joined([0xff, 0xd8], ...comments, body, [0xff, 0xd9]);
}

/** An animation whose first frame is a still WebP, placed at (`offset`, `offset`) on a square canvas. */
export function animatedWebp(still, stillSide, side, offset) {
  const chunk = (name, ...body) => joined(name, little(joined(...body).length, 4), ...body);
  const numbers = (...values) => values.flatMap((value) => little(value, 3));
  const pixels = still.subarray(still.includes('VP8X') ? 30 : 12);
  const frame = (at) => chunk('ANMF', numbers(at / 2, at / 2, stillSide - 1, stillSide - 1, 100), [0], pixels);
  const header = chunk('VP8X', [0x12, 0, 0, 0], numbers(side - 1, side - 1));
  return chunk('RIFF', 'WEBP', header, chunk('ANIM', Buffer.alloc(6)), frame(offset), frame(0));
}
