import type { Random } from '../../numeric/random.ts';
import { type Point, rotate } from '../../plane/point.ts';
import { ROUND, type TrimmedCurve } from '../kernel/packed.ts';
import type { Aim } from './aim.ts';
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

/** Puts down a point in general position: on curve number `curve`, or anywhere for GIVEN. It lies in one `part` of so many. */
export function addFreePoint(
  workspace: Workspace,
  curve: number,
  part: number,
  parts: number,
  random: Random,
): boolean {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const share = (part + 0.15 + 0.7 * random()) / parts;
    const [x, y] =
      curve === GIVEN
        ? rotate([0.4 + 0.7 * random(), 0], 2 * Math.PI * share)
        : placeOn(workspace.curves[curve], share);
    if (workspace.pointAt(x, y, ROOM) < 0) return workspace.addPoint(x, y, curve, FREE);
  }
  return false;
}

/** Puts down those of an aim's anchors that lie on curve number `curve`, or in the open for GIVEN. */
export function addAnchors(workspace: Workspace, { anchors }: Aim, curve: number): void {
  for (const { at, on } of anchors) {
    if (curve === GIVEN ? !on : on?.equals(workspace.curves[curve], workspace.tolerance.match))
      workspace.addPoint(at[0], at[1], curve, FREE);
  }
}

interface Angle {
  readonly vertex: number;
  readonly arms: readonly { readonly curve: number; readonly at: Point }[];
}

/** Of unequal length, so that their ends make no isosceles triangle. */
const ARMS = [0.371, 0.529];

/** The angles between the first `count` curves where an arm has no point but the vertex, with a place on each arm. */
export function bareAngles({ curves, points, x, y, tolerance }: Workspace, count: number): Angle[] {
  const lines = curves.slice(0, count).flatMap((line, curve) => {
    const on: number[] = [];
    for (let i = 0; i < points && line.kind !== ROUND; i++)
      if (Math.abs(line.offset(x[i], y[i])) < tolerance.coincide) on.push(i);
    return on.length > 0 ? [{ line, curve, on }] : [];
  });
  return lines.flatMap((second, i) =>
    lines.slice(0, i).flatMap((first) => {
      const vertex = first.on.find((point) => second.on.includes(point));
      if (vertex === undefined || (first.on.length > 1 && second.on.length > 1)) return [];
      const [ones, others] = [first, second].map(({ line, curve }, arm) =>
        [-ARMS[arm], ARMS[arm]]
          .map((length) => ({ curve, at: line.at(line.along(x[vertex], y[vertex]) + length) }))
          .filter(({ at }) => line.spans(...at, 0)),
      );
      return ones.flatMap((one) => others.map((other) => ({ vertex, arms: [one, other] }))).slice(0, 2);
    }),
  );
}
