import { crc32, deflateSync } from 'node:zlib';

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  const [length, sum] = [data.length, crc32(body)].map((value) =>
    Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift)),
  );
  return Buffer.concat([length, body, sum]);
}

/** A PNG from its parts, which need not agree with each other. `rows` are the bytes to deflate. */
export function rawPng({ width, height, depth = 8, colourType = 0, rows, extra = {} }) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colourType, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const chunks = { IHDR: header, ...extra, IDAT: deflateSync(rows), IEND: [] };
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
