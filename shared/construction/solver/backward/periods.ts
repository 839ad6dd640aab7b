// Where a goal point is a whole fraction of a turn round a given circle, it is a corner of a regular polygon. Gauss's
// sums of its corners then lie on the diameter, and each pair of them is cut out by a circle through simpler sums.
import { add, distance, heading, type Point, rotate, scale, subtract } from '../../../plane/point.ts';
import { PLANNING } from '../../kernel/tolerance.ts';

const MOST_CORNERS = 60;

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** The corners up to their mirror images, split again and again into those of equal squares. The finest split comes first. */
function splitsOf(corners: number): number[][][] {
  const units = Array.from({ length: Math.floor(corners / 2) }, (_, i) => i + 1).filter(
    (k) => greatestDivisor(k, corners) === 1,
  );
  const folded = (k: number): number => Math.min(k % corners, corners - (k % corners));
  const splits = [units.map((k) => [k])];
  for (let powers = units.map(folded); splits[splits.length - 1].length > 1; ) {
    const squares = powers.map((k) => folded(k * k));
    const groups = [...new Set(squares)].map((square) => units.filter((_, i) => squares[i] === square));
    if (groups.length === splits[splits.length - 1].length) break;
    splits.push(groups);
    powers = squares;
  }
  return splits;
}

/** The sums, and the far end of a diameter of each circle that cuts out two of them. None if `corner` is no such point. */
export function periodPlaces(centre: Point, start: Point, corner: Point): Point[] {
  if (Math.abs(distance(centre, start) - distance(centre, corner)) > PLANNING.match) return [];
  const turns = (heading(centre, corner) - heading(centre, start)) / (2 * Math.PI);
  const corners = Array.from({ length: MOST_CORNERS }, (_, i) => i + 1).find(
    (n) => Math.abs(n * turns - Math.round(n * turns)) < n * PLANNING.match,
  );
  if (!corners || corners < 5) return [];
  const radius = subtract(start, centre);
  const at = (along: number, across: number): Point =>
    add(centre, add(scale(radius, along), scale(rotate(radius, Math.PI / 2), across)));
  const sumOf = (group: readonly number[]): number =>
    group.reduce((sum, k) => sum + 2 * Math.cos((2 * Math.PI * k) / corners), 0);
  const splits = splitsOf(corners);
  const fromPairs = splits.slice(1).flatMap((groups, level) =>
    groups.flatMap((group) => {
      const [one, other = 0] = splits[level].filter(([k]) => group.includes(k)).map(sumOf);
      return [at(one, 0), at(other, 0), at(one + other, 0), at(0, one * other), at(one + other, one * other)];
    }),
  );
  return [at(0, 1), ...fromPairs];
}
