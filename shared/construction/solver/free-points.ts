import type { Random } from '../../random.ts';
import { ROUND } from './shape.ts';
import { FREE, GIVEN, type Sketch } from './sketch.ts';

/** Free points keep this far from other points and from the ends of segments, so that a nudge changes nothing. */
const ROOM = 0.1;
const TRIES = 6;

/** Puts down a point in general position: on curve number `curve`, or anywhere for GIVEN. `side` picks one half. */
export function addFreePoint(sketch: Sketch, curve: number, side: number, random: Random): boolean {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const share = (side + 0.15 + 0.7 * random()) / 2;
    let x = Math.cos(2 * Math.PI * share);
    let y = Math.sin(2 * Math.PI * share);
    if (curve === GIVEN) {
      const radius = 0.4 + 0.7 * random();
      x *= radius;
      y *= radius;
    } else {
      const { kind, u, v, w, from, to } = sketch.curves[curve];
      const [start, end] = [Math.max(from, Math.min(-1.4, to - 1.4)), Math.min(to, Math.max(1.4, from + 1.4))];
      const along = start + share * (end - start);
      [x, y] = kind === ROUND ? [u + w * x, v + w * y] : [u * w - v * along, v * w + u * along];
    }
    if (sketch.pointAt(x, y, ROOM) < 0) return sketch.addPoint(x, y, curve, FREE);
  }
  return false;
}
