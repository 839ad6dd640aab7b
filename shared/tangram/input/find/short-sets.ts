// What is left of a set that lacks a piece or two can pass for a smaller figure, or hold one. It is none.
import { encloses, type Ring, sidesOf, totalArea } from '../../../plane/polygon.ts';
import { grown, placesIn } from '../../../plane/rings.ts';
import { TAN_SET } from '../../exact/tan.ts';
import { unitOf } from './company.ts';
import type { FaceSet } from './faces.ts';

const LEAST_PIECES = 5;
/** In the tans' units: all the gaps in a set that lies together, the widest half seam, and the step between samples. */
const REACH = { gaps: 1.5, seam: 0.14, step: 0.12 };
/** The smallest tan, less its rim, is 1.7% of the figure. */
const LEAST_ROOM = 0.008;

export class ShortSets {
  readonly #sets: FaceSet[] = [];

  add(set: FaceSet): void {
    const pieces = set.pieces.filter(({ face }) => !face.isPaper);
    if (pieces.length >= LEAST_PIECES && pieces.length < TAN_SET.length && set.gaps < REACH.gaps)
      this.#sets.push({ ...set, pieces });
  }

  /** Whether some pieces lie on one such set and nothing else. */
  hold(pieces: readonly Ring[]): boolean {
    if (this.#sets.length === 0) return false;
    const places = pieces.flatMap((piece) => placesIn(piece, REACH.step * unitOf(totalArea(pieces))));
    return this.#sets.some(({ pieces: [large, ...others] }) => {
      const seam = REACH.seam * Math.sqrt(large.face.area / large.shape.area);
      const faces = [large, ...others].map(({ face }) => sidesOf(grown(face.ring, seam)));
      return (
        places.filter((place) => !faces.some((sides) => encloses(sides, place))).length < LEAST_ROOM * places.length
      );
    });
  }
}
