import { dot, norm, type Point, scale, subtract } from '../plane/point.ts';
import { FACES, type Sticker } from './stickers.ts';
import { type Turn, turnOf } from './turns.ts';

/** A clockwise turn that a sticker can make, and the way it then sets off on screen, as a unit vector. */
export interface Track {
  readonly turn: Turn;
  readonly way: Point;
}

/** A tip drags only itself, a centre its layer, and an edge either of its two layers. */
export function tracksOf({ face, kind, corners }: Sticker, cornerOnScreen: (corner: number) => Point): Track[] {
  const round = FACES[face].corners;
  return corners.map((corner) => {
    const at = round.indexOf(corner);
    const side = subtract(cornerOnScreen(round[(at + 1) % 3]), cornerOnScreen(round[(at + 2) % 3]));
    return { turn: turnOf(corner, 1, kind === 'tip'), way: scale(side, 1 / (norm(side) || 1)) };
  });
}

export function closestTrack(tracks: readonly Track[], drag: Point): Track {
  return tracks.reduce((best, track) =>
    Math.abs(dot(track.way, drag)) > Math.abs(dot(best.way, drag)) ? track : best,
  );
}
