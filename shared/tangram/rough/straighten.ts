// Finds the straight walls of a rough outline. Lengths are those of the tans, where the small square has side √2.
import simplify from 'simplify-js';
import { add, between, distance, dot, heading, type Point, rotate, scale, subtract } from '../../plane/point.ts';
import { meanPoint, type Ring, sidesOf, signedArea } from '../../plane/polygon.ts';
import { meetingOf } from '../../plane/rings.ts';
import { type Edge, edgeBetween } from '../solver/region.ts';

export const EIGHTH = Math.PI / 4;
const SHORTEST_WALL = 0.2;
/** A wall is turned onto the figure's main directions if that moves its end by less than this, or by under 2°. */
const LEEWAY = 0.07;

/** The numbers of the vertices that stay when all within `tolerance` of a straight line go. */
function cornersOf(ring: Ring, tolerance: number): number[] {
  // The point furthest from any other is sure to be a corner, so the ring is opened there.
  const start = ring.reduce(
    (best, point, i) => (distance(point, ring[0]) > distance(ring[best], ring[0]) ? i : best),
    0,
  );
  const path = [...ring.keys(), 0]
    .map((i) => (start + i) % ring.length)
    .map((index) => ({ x: ring[index][0], y: ring[index][1], index }));
  return (simplify(path, tolerance, true) as typeof path).slice(0, -1).map(({ index }) => index);
}

export function simplified(ring: Ring, tolerance: number): Ring {
  return cornersOf(ring, tolerance).map((index) => ring[index]);
}

/** The best line along a path, judged by its middle, since corners are often rounded off. */
function wallAlong(path: readonly Point[]): Edge {
  const chord = edgeBetween(path[0], path[path.length - 1]);
  const trim = Math.min(0.15, chord.length / 5);
  const samples = sidesOf(path)
    .slice(0, -1)
    .flatMap(([from, to]) => {
      const count = Math.ceil(distance(from, to) / 0.03);
      return Array.from({ length: count }, (_, i) => between(from, to, (i + 0.5) / count));
    })
    .filter((point) => Math.min(distance(point, chord.from), distance(point, chord.to)) > trim);
  if (samples.length < 3) return chord;
  const centre = meanPoint(samples);
  const local = samples.map((point) => rotate(subtract(point, centre), -chord.heading));
  const slope = local.reduce((sum, [x, y]) => sum + x * y, 0) / local.reduce((sum, [x]) => sum + x * x, 0);
  return onLine(chord, centre, chord.heading + Math.atan(slope));
}

function onLine({ from, to }: Edge, through: Point, angle: number): Edge {
  const way = rotate([1, 0], angle);
  const [start, end] = [from, to].map((point) => add(through, scale(way, dot(subtract(point, through), way))));
  return edgeBetween(start, end);
}

/** The walls of oriented rings as they were drawn, with the fill on their positive side. */
export function wallsOf(rings: readonly Ring[], tolerance: number): Edge[] {
  return rings.flatMap((ring) => {
    const corners = cornersOf(ring, tolerance);
    const own = corners.flatMap((corner, i) => {
      const count = (corners[(i + 1) % corners.length] - corner + ring.length) % ring.length;
      const path = Array.from({ length: count + 1 }, (_, k) => ring[(corner + k) % ring.length]);
      return distance(path[0], path[count]) < SHORTEST_WALL ? [] : [wallAlong(path)];
    });
    return withCornersRestored(own);
  });
}

/** Each wall run on to where it meets the next, if that is near: pixels and wear round a tip off. */
function withCornersRestored(walls: readonly Edge[]): Edge[] {
  const cornerOf = (first: Edge, second: Edge): Point | undefined => {
    const corner = meetingOf(first.from, first.to, second.from, second.to);
    return Math.max(distance(corner, first.to), distance(corner, second.from)) < SHORTEST_WALL ? corner : undefined;
  };
  const corners = walls.map((wall, i) => cornerOf(wall, walls[(i + 1) % walls.length]));
  return walls.map((wall, i) => {
    const longer = edgeBetween(corners.at(i - 1) ?? wall.from, corners[i] ?? wall.to);
    return longer.ux * wall.ux + longer.uy * wall.uy > 0 ? longer : wall;
  });
}

/** How far a wall is turned from the nearest 45° step after `main`, in radians. */
export const turnOffMain = (wall: Edge, main: number): number =>
  wall.heading - main - EIGHTH * Math.round((wall.heading - main) / EIGHTH);

const agrees = (wall: Edge, main: number): boolean =>
  Math.abs(turnOffMain(wall, main)) < Math.max(0.035, LEEWAY / wall.length);

const weigh = (walls: readonly Edge[], value: (wall: Edge) => number): number =>
  walls.reduce((sum, wall) => sum + wall.length ** 2 * value(wall), 0);

/** The direction from which most of the walls are whole 45° steps away. */
export function mainHeadingOf(walls: readonly Edge[]): number {
  const [sine, cosine] = [Math.sin, Math.cos].map((wave) => weigh(walls, (wall) => wave(8 * wall.heading)));
  const guess = heading([0, 0], [cosine, sine]) / 8;
  const aligned = walls.filter((wall) => agrees(wall, guess));
  return guess + weigh(aligned, (wall) => turnOffMain(wall, guess)) / (weigh(aligned, () => 1) || 1);
}

/** The walls turned onto the figure's main directions. Parts at another angle keep their own. */
export function straightened(walls: readonly Edge[]): Edge[] {
  const main = mainHeadingOf(walls);
  return walls.map((wall) =>
    agrees(wall, main) ? onLine(wall, between(wall.from, wall.to, 0.5), wall.heading - turnOffMain(wall, main)) : wall,
  );
}

/** The rings with no more than `most` corners in all, as finely as that allows from `tolerance` on. */
export function coarse(rings: readonly Ring[], tolerance: number, most: number): Ring[] {
  const result = rings
    .map((ring) => simplified(ring, tolerance))
    .filter((ring) => Math.abs(signedArea(ring)) > tolerance ** 2);
  return result.flat().length > most ? coarse(rings, 1.5 * tolerance, most) : result;
}
