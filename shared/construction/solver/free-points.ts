import type { Random } from '../../numeric/random.ts';
import { type Point, rotate } from '../../plane/point.ts';
import { ROUND, type TrimmedCurve } from '../kernel/packed.ts';
import { FREE, GIVEN, type Workspace } from './workspace.ts';

/** Free points keep this far from other points and from the ends of segments, so that a nudge changes nothing. */
const ROOM = 0.1;
const TRIES = 6;

/** How much of a line, either side of the scene's centre, is used. */
const REACH = 1.4;

function placeOn(curve: TrimmedCurve, share: number): Point {
  if (curve.kind === ROUND) return curve.at(2 * Math.PI * share);
  const start = Math.max(curve.from, Math.min(-REACH, curve.to - REACH));
  const end = Math.min(curve.to, Math.max(REACH, curve.from + REACH));
  return curve.at(start + share * (end - start));
}

/** Puts down a point in general position: on curve number `curve`, or anywhere for GIVEN. `side` picks one half. */
export function addFreePoint(workspace: Workspace, curve: number, side: number, random: Random): boolean {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const share = (side + 0.15 + 0.7 * random()) / 2;
    const [x, y] =
      curve === GIVEN
        ? rotate([0.4 + 0.7 * random(), 0], 2 * Math.PI * share)
        : placeOn(workspace.curves[curve], share);
    if (workspace.pointAt(x, y, ROOM) < 0) return workspace.addPoint(x, y, curve, FREE);
  }
  return false;
}
