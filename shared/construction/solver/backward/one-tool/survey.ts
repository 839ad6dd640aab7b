// What a sheet holds that gives the straightedge a grip: parallels, bisected segments, and circles.
import { cross, distance, norm, type Point } from '../../../../plane/point.ts';
import { PackedCurve, ROUND, STRAIGHT } from '../../../kernel/packed.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { centreOf, join, lineThrough } from './reach.ts';
import type { Mark, Sheet, Stroke, Way } from './sheet.ts';
import { type Spot, spotsOn } from './spots.ts';

/** A line that is drawn, or that two marks give. */
export interface Rail {
  readonly curve: PackedCurve;
  readonly draw: Way<Stroke>;
}

/** A drawn circle with its centre. */
export interface Wheel {
  readonly rim: Stroke;
  readonly hub: Mark;
}

/** The two ends of a segment and its middle. */
export type Halves = readonly [Spot, Spot, Spot];

const MOST_RAILS = 5;
const LEAST_HALF = 0.01;

/** Of unit length. */
export const wayOf = ({ u, v }: PackedCurve): Point => [-v, u];
export const normalOf = ({ u, v }: PackedCurve): Point => [u, v];
export const runsAlong = (curve: PackedCurve, way: Point): boolean =>
  curve.kind === STRAIGHT && Math.abs(cross(wayOf(curve), way)) < PLANNING.match;
export const lineAt = ([x, y]: Point, [dx, dy]: Point): PackedCurve => new PackedCurve().line(x, y, -dy, dx);

const railOf = (stroke: Stroke): Rail => ({ curve: stroke.curve, draw: () => stroke });

function distinct(rails: readonly Rail[]): Rail[] {
  return rails.filter((rail, i) => rails.findIndex(({ curve }) => curve.equals(rail.curve, PLANNING.match)) === i);
}

const railThrough = (sheet: Sheet, a: Mark, b: Mark): Rail => ({
  curve: lineThrough(a.place, b.place),
  draw: () => join(sheet, a, b),
});

/** The drawn ones come first. */
export function railsAlong(sheet: Sheet, way: Point): Rail[] {
  sheet.look(40 * sheet.marks.length);
  const levels = sheet.marks.map((mark) => ({ mark, level: cross(way, mark.place) })).sort((a, b) => a.level - b.level);
  const joins = levels.flatMap(({ mark, level }, i) =>
    i > 0 && level - levels[i - 1].level < PLANNING.match / 10 ? [railThrough(sheet, levels[i - 1].mark, mark)] : [],
  );
  const drawn = sheet.strokes.filter(({ curve }) => runsAlong(curve, way)).map(railOf);
  return distinct([...drawn, ...joins.filter(({ curve }) => runsAlong(curve, way))]).slice(0, MOST_RAILS);
}

/** The drawn lines, and those through two given points. */
export function allRails(sheet: Sheet): Rail[] {
  const given = sheet.marks.filter(({ tool }) => !tool);
  const rails = [
    ...sheet.strokes.filter(({ curve }) => curve.kind === STRAIGHT).map(railOf),
    ...given.flatMap((b, i) => given.slice(0, i).map((a) => railThrough(sheet, a, b))),
  ];
  sheet.look(4 * rails.length ** 2);
  return distinct(rails);
}

/** The bisected segments on a line, the best proportioned first. */
export function halvesOn(sheet: Sheet, curve: PackedCurve): Halves[] {
  const spots = spotsOn(sheet, curve)
    .map((spot) => ({ spot, at: curve.along(...spot.place) }))
    .sort((a, b) => a.at - b.at);
  sheet.look(2 * spots.length ** 2);
  const found: Halves[] = [];
  for (const [i, middle] of spots.entries()) {
    for (let [low, high] = [i - 1, i + 1]; low >= 0 && high < spots.length; ) {
      const [before, after] = [middle.at - spots[low].at, spots[high].at - middle.at];
      if (Math.abs(before - after) < PLANNING.match && before > LEAST_HALF)
        found.push([spots[low].spot, spots[high].spot, middle.spot]);
      if (before < after) low--;
      else high++;
    }
  }
  const flaw = ([a, b, middle]: Halves): number => Math.abs(Math.log(distance(a.place, b.place))) + norm(middle.place);
  return found.sort((a, b) => flaw(a) - flaw(b));
}

export const rimsOf = (sheet: Sheet): Stroke[] => sheet.strokes.filter(({ curve }) => curve.kind === ROUND);

export const wheelsOf = (sheet: Sheet): Wheel[] =>
  rimsOf(sheet).flatMap((rim) => {
    const hub = sheet.markAt(centreOf(rim));
    return hub ? [{ rim, hub }] : [];
  });
