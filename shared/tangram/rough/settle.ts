import { add, type Point, rotate, subtract } from '../../plane/point.ts';
import { meanPoint, type Ring, signedArea } from '../../plane/polygon.ts';
import type { PlacedPiece } from '../solver/pieces.ts';
import { wasteOf } from './search.ts';

const STEPS = [0.06, 0.03, 0.015, 0.006];
/** A change must gain this much for its size, or pieces would chase the noise. */
const LEAST_GAIN = 0.05;

function nearby(piece: Ring, step: number): Ring[] {
  const centre = meanPoint(piece);
  const along = Math.atan2(piece[1][1] - piece[0][1], piece[1][0] - piece[0][0]);
  const shifts = Array.from({ length: 8 }, (_, i): Point => rotate([step, 0], along + (i * Math.PI) / 4));
  return [
    ...shifts.map((shift) => piece.map((vertex) => add(vertex, shift))),
    ...[step / 2, -step / 2].map((turn) => piece.map((vertex) => add(centre, rotate(subtract(vertex, centre), turn)))),
  ];
}

/** Slides and turns each piece a little for as long as that wastes less. */
export function settled(pieces: readonly PlacedPiece[], target: readonly Ring[]): PlacedPiece[] {
  const rings = pieces.map(({ vertices }) => vertices);
  for (const step of STEPS) {
    for (let round = 0, moved = true; moved && round < 4; round++) {
      moved = false;
      rings.forEach((ring, i) => {
        const others = rings.toSpliced(i, 1);
        let least = wasteOf(ring, signedArea(ring), target, others) - LEAST_GAIN * step;
        for (const trial of least > 0 ? nearby(ring, step) : []) {
          const waste = wasteOf(trial, signedArea(ring), target, others);
          if (waste < least) [rings[i], least, moved] = [trial, waste, true];
        }
      });
    }
  }
  return pieces.map(({ kind }, i) => ({ kind, vertices: rings[i] }));
}
