import { crc32, deflateSync } from 'node:zlib';

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  const [length, sum] = [data.length, crc32(body)].map((value) =>
    Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift)),
  );
  return Buffer.concat([length, body, sum]);
}

/** A PNG from its parts, which need not agree with each other. `rows` are the bytes to deflate. */
export function rawPng({
  width,
  height,
  depth = 8,
  colourType = 0,
  rows,
  extra = {},
  interlace = 0,
  packed = deflateSync(rows),
}) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colourType, 0, 0, interlace]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const chunks = { IHDR: header, ...extra, IDAT: packed, IEND: [] };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...Object.entries(chunks).map(([name, data]) => chunk(name, Buffer.from(data))),
  ]);
}

export const MIDPOINT_MOMENT = {
  state: [
    { type: 'point', x: 70.3, y: 100 },
    { type: 'point', x: 180, y: 140.6 },
  ],
  goal: [{ type: 'point', x: 125.15, y: 120.3 }],
  previous: [],
};

/** A raster whose pixels `colourAt` gives as [r, g, b, a], averaged over four places in each. */
export function paint(size, colourAt) {
  const data = new Uint8Array(4 * size * size);
  for (let pixel = 0; pixel < size * size; pixel++) {
    const samples = [
      [0.2, 0.4],
      [0.6, 0.2],
      [0.8, 0.6],
      [0.4, 0.8],
    ].map(([u, v]) => colourAt([(pixel % size) + u, Math.floor(pixel / size) + v]));
    for (let c = 0; c < 4; c++) data[4 * pixel + c] = samples.reduce((sum, colour) => sum + (colour[c] ?? 255), 0) / 4;
  }
  return { width: size, height: size, data };
}
