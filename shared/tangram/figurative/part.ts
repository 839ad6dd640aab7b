// A part is a shape, such as a head or a hull, with sockets for other parts. It is written as text, with y up:
//
//     r: 0,0 2,0 2,2; neck 2,2; tail 0,0 1,0; at 1,0
//
// First comes the polygon, on the grid of side 1 or, after `r:`, of side √2. Then each socket with the places that it
// may take. `at` lists the points by which the part may be joined, by default 0,0. A socket's coordinate may add a
// length of the other grid: `2-1r`, or on the `r:` grid `2-1u`. Which tans fill the shape is worked out, never written.
import type { Point } from '../../plane/point.ts';
import { meanPoint } from '../../plane/polygon.ts';
import { type Exact, exact } from '../exact/number.ts';
import { type ExactPoint, minus, mirrored, turned } from '../exact/point.ts';
import { mirroredTan, movedTan, polygonOf, type Tan, turnedTan } from '../exact/tan.ts';
import { type Tiling, tilingsOf } from './tiling.ts';

export type Sockets = Readonly<Record<string, readonly ExactPoint[]>>;

/** It is joined by its origin. */
export interface Part {
  readonly tilings: readonly Tiling[];
  readonly sockets: Sockets;
}

const [ONE, ROOT] = [exact(1), exact(0, 1)];
const ORIGIN: ExactPoint = { x: 0, y: 0 };

function lengthOf(text: string, unit: Exact): Exact {
  const terms = [...text.matchAll(/([+-]?\d+)([ru]?)/g)];
  return terms.reduce((sum, [, count, grid]) => sum + Number(count) * ({ r: ROOT, u: ONE }[grid] ?? unit), 0);
}

function mapped({ tilings, sockets }: Part, moveTan: (tan: Tan) => Tan, move: (point: ExactPoint) => ExactPoint): Part {
  return {
    tilings: tilings.map(({ stock, tans }) => ({ stock, tans: tans.map(moveTan) })),
    sockets: Object.fromEntries(Object.entries(sockets).map(([name, places]) => [name, places.map(move)])),
  };
}

function readPart(text: string): Part[] {
  const unit = text.startsWith('r:') ? ROOT : ONE;
  const [polygon, ...clauses] = text
    .replace('r:', '')
    .split(';')
    .map((clause) => clause.trim().split(/\s+/));
  const pointOf = (pair: string): ExactPoint => {
    const [x, y] = pair.split(',').map((length) => lengthOf(length, unit));
    return { x, y: 0 - y };
  };
  const ring = polygon.map((pair) => pair.split(',').map(Number)).map(([x, y]): Point => [x, 0 - y]);
  const { at = [ORIGIN], ...sockets } = Object.fromEntries(
    clauses.map(([name, ...pairs]) => [name, pairs.map(pointOf)]),
  );
  const part = { tilings: tilingsOf(ring, unit), sockets };
  if (part.tilings.length === 0) throw new Error(`No tans fill ${text}`);
  return at.map((joint) =>
    mapped(
      part,
      (tan) => movedTan(tan, minus(ORIGIN, joint)),
      (point) => minus(point, joint),
    ),
  );
}

const known = new Map<string, Part[]>();

export const parts = (...texts: readonly string[]): Part[] =>
  texts.flatMap((text) => {
    const read = known.get(text) ?? readPart(text);
    known.set(text, read);
    return read;
  });

/** Degrees anticlockwise from the right, from the joint to the middle of the part. */
function bearingOf({ tilings: [{ tans }] }: Part): number {
  const [x, y] = meanPoint(tans.flatMap(polygonOf));
  return Math.round((Math.atan2(-y, x) * 180) / Math.PI);
}

/** The parts in each turn and mirror image that points between two bearings. They must be joined by a vertex. */
export function swung(from: number, to: number, ...texts: readonly string[]): Part[] {
  return parts(...texts)
    .flatMap((part) => [part, mapped(part, mirroredTan, mirrored)])
    .flatMap((part) =>
      Array.from({ length: 8 }, (_, turn) =>
        mapped(
          part,
          (tan) => turnedTan(tan, turn),
          (point) => turned(point, turn),
        ),
      ),
    )
    .filter((part) => (bearingOf(part) - from + 720) % 360 <= to - from);
}
