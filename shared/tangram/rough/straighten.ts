// Finds the straight walls of a rough outline. Lengths are those of the tans, where the small square has side √2.
import simplify from 'simplify-js';
import { add, between, distance, dot, heading, type Point, rotate, scale, subtract } from '../../plane/point.ts';
import { meanPoint, type Ring, sidesOf } from '../../plane/polygon.ts';
import { type Edge, edgeBetween } from '../solver/region.ts';

const EIGHTH = Math.PI / 4;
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

/** The walls of oriented rings, with the fill on their positive side. Parts at another angle keep their own directions. */
export function wallsOf(rings: readonly Ring[], tolerance: number): Edge[] {
  const walls = rings.flatMap((ring) => {
    const corners = cornersOf(ring, tolerance);
    return corners.flatMap((corner, i) => {
      const count = (corners[(i + 1) % corners.length] - corner + ring.length) % ring.length;
      const path = Array.from({ length: count + 1 }, (_, k) => ring[(corner + k) % ring.length]);
      return distance(path[0], path[count]) < SHORTEST_WALL ? [] : [wallAlong(path)];
    });
  });
  const offBy = (wall: Edge, main: number): number =>
    wall.heading - main - EIGHTH * Math.round((wall.heading - main) / EIGHTH);
  const agrees = (wall: Edge, main: number): boolean =>
    Math.abs(offBy(wall, main)) < Math.max(0.035, LEEWAY / wall.length);
  const weigh = (some: readonly Edge[], value: (wall: Edge) => number): number =>
    some.reduce((sum, wall) => sum + wall.length ** 2 * value(wall), 0);
  const [sine, cosine] = [Math.sin, Math.cos].map((wave) => weigh(walls, (wall) => wave(8 * wall.heading)));
  const guess = heading([0, 0], [cosine, sine]) / 8;
  const aligned = walls.filter((wall) => agrees(wall, guess));
  const main = guess + weigh(aligned, (wall) => offBy(wall, guess)) / (weigh(aligned, () => 1) || 1);
  return walls.map((wall) =>
    agrees(wall, main) ? onLine(wall, between(wall.from, wall.to, 0.5), wall.heading - offBy(wall, main)) : wall,
  );
}
