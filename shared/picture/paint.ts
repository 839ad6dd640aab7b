import { fitted, type Patch } from '../plane/painting.ts';
import { type Ring, sidesOf } from '../plane/polygon.ts';
import { PALETTE } from './palette.ts';
import type { Raster } from './raster.ts';

/** How much of each pixel a colour, written as #rrggbb, covers. */
export interface Wash {
  readonly cover: Float32Array;
  readonly colour: string;
}

const SUBROWS = 4;
export const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));

/** How much of each pixel rings cover: under the even-odd rule, or else where they wind round it. */
export function coverOf(rings: readonly Ring[], width: number, height: number, evenOdd = true): Float32Array {
  const cover = new Float32Array(width * height);
  const rows = Array.from({ length: height * SUBROWS }, (): { readonly x: number; readonly way: number }[] => []);
  for (const [p, q] of rings.flatMap(sidesOf)) {
    const [first, last] = [Math.min(p[1], q[1]), Math.max(p[1], q[1])].map((y) => Math.ceil(y * SUBROWS - 0.5));
    for (let subrow = Math.max(0, first); subrow < Math.min(rows.length, last); subrow++) {
      const y = (subrow + 0.5) / SUBROWS;
      rows[subrow].push({ x: p[0] + ((y - p[1]) * (q[0] - p[0])) / (q[1] - p[1]), way: q[1] > p[1] ? 1 : -1 });
    }
  }
  for (const [subrow, crossings] of rows.entries()) {
    const y = (subrow + 0.5) / SUBROWS;
    const cuts = crossings.sort((a, b) => a.x - b.x).map(({ x }) => x);
    for (let i = 1, winding = 0; i < cuts.length; i++) {
      winding += crossings[i - 1].way;
      if (evenOdd ? i % 2 === 0 : winding === 0) continue;
      for (let x = Math.max(0, Math.floor(cuts[i - 1])); x < Math.min(width, cuts[i]); x++) {
        cover[Math.floor(y) * width + x] += (Math.min(x + 1, cuts[i]) - Math.max(x, cuts[i - 1])) / SUBROWS;
      }
    }
  }
  return cover;
}

/** The washes on paper, each over those before it. */
export function painted(washes: readonly Wash[], width: number, height: number): Raster {
  const data = new Uint8ClampedArray(4 * width * height);
  new Uint32Array(data.buffer).fill(new Uint32Array(Uint8Array.of(...channelsOf(PALETTE.paper), 255).buffer)[0]);
  for (const { cover, colour } of washes) {
    const channels = channelsOf(colour);
    for (let pixel = 0; pixel < cover.length; pixel++) {
      for (let c = 0; c < 3 && cover[pixel] > 0; c++)
        data[4 * pixel + c] += cover[pixel] * (channels[c] - data[4 * pixel + c]);
    }
  }
  return { width, height, data };
}

/** Patches that do not overlap, in the middle of a picture. */
export function paintedPatches(patches: readonly Patch[], width: number, height: number): Raster {
  const placed = fitted(patches, width, height);
  const washOf = (colour: string): Wash => ({
    colour,
    cover: coverOf(
      placed.flatMap((patch) => (patch.colour === colour ? patch.rings : [])),
      width,
      height,
    ),
  });
  return painted([...new Set(placed.map(({ colour }) => colour))].map(washOf), width, height);
}
