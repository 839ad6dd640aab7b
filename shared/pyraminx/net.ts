// The puzzle unfolded as on a scramble sheet: the front face in the middle, with the other three hinged on it.
import type { Patch } from '../plane/painting.ts';
import type { Box, Point } from '../plane/point.ts';
import { meanPoint } from '../plane/polygon.ts';
import { parsePyraminxId } from './id.ts';
import { coloursOf, FACES, STICKERS, verticesOf } from './stickers.ts';

const RISE = Math.sqrt(3) / 2;
const U: Point = [1, 0];
const L: Point = [0.5, RISE];
const R: Point = [1.5, RISE];
/** Where the corners of each of `FACES` lie. */
const FACE_CORNERS: readonly (readonly Point[])[] = [
  [U, L, R],
  [U, [0, 0], L],
  [U, R, [2, 0]],
  [[1, 2 * RISE], R, L],
];
/** Faces shrink a little, to show where one ends and the next begins. */
const SHRINK = 0.94;

export const NET_BOX: Box = { left: 0, top: 0, width: 2, height: 2 * RISE };

/** Green, red, blue and yellow, after the site's piece colours, with a red that nobody takes for orange. */
export const STICKER_COLOURS = ['#109e75', '#d8432b', '#0b72b5', '#f0d442'] as const;

/** Where a corner of the puzzle lies on one of its faces. */
export const netCorner = (face: number, corner: number): Point =>
  FACE_CORNERS[face][FACES[face].corners.indexOf(corner)];

/** The triangle of each of `STICKERS`, inside `NET_BOX`. */
export const NET_TRIANGLES: readonly (readonly Point[])[] = STICKERS.map((sticker) => {
  const corners = FACE_CORNERS[sticker.face];
  const [cx, cy] = meanPoint(corners);
  return verticesOf(sticker, corners).map(([x, y]): Point => [cx + (x - cx) * SHRINK, cy + (y - cy) * SHRINK]);
});

export function pyraminxPatches(id: string): Patch[] {
  return coloursOf(parsePyraminxId(id)).map((colour, i) => ({
    rings: [NET_TRIANGLES[i]],
    colour: STICKER_COLOURS[colour],
  }));
}
