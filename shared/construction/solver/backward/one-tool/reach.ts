// Single moves on a sheet, and the search for a place that is at most two of them away.
import { distance, type Point } from '../../../../plane/point.ts';
import { crossings } from '../../../kernel/intersection.ts';
import { PackedCurve, ROUND } from '../../../kernel/packed.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { deadEnd, isAt, type Mark, passes, type Sheet, type Stroke, type Way } from './sheet.ts';
import { checked, pairsAmong, somewhereOn, spotsOn } from './spots.ts';

/** A curve through a wanted place, drawn or one move away. */
interface Locus {
  readonly curve: PackedCurve;
  readonly moves: number;
  readonly draw: Way<Stroke>;
}

const MOST_LOCI = 6;

export const lineThrough = (a: Point, b: Point): PackedCurve => new PackedCurve().join(...a, ...b);
export const centreOf = ({ curve }: Stroke): Point => [curve.u, curve.v];
export const join = (sheet: Sheet, a: Mark, b: Mark): Stroke => sheet.draw('line', a, b);

export const circle = (sheet: Sheet, centre: Mark, through: Mark): Stroke =>
  sheet.tools.includes('circle')
    ? sheet.draw('circle', centre, through)
    : sheet.draw('compass', centre, through, centre);

/** The whole line of a segment or ray. */
export function whole(sheet: Sheet, stroke: Stroke): Stroke {
  const latest = sheet.strokeLike(stroke.curve) ?? stroke;
  if (latest.object.type === 'line' || latest.object.type === 'circle') return latest;
  if (!sheet.tools.includes('line')) deadEnd();
  return sheet.bestOf(pairsAmong(somewhereOn(sheet, stroke)), ([a, b]) => sheet.extend(a.mark(), b.mark()));
}

/** The crossing nearest to a place. Segments and rays are extended if they fall short. */
export function meet(sheet: Sheet, one: Stroke, other: Stroke, near: Point = [0, 0]): Mark {
  const isWhole = [one, other].every(({ object }) => object.type === 'line' || object.type === 'circle');
  if (isWhole) return sheet.crossNear(one, other, near);
  return sheet.first([
    (): Mark => sheet.crossNear(one, other, near),
    (): Mark => sheet.crossNear(whole(sheet, one), other, near),
    (): Mark => sheet.crossNear(one, whole(sheet, other), near),
    (): Mark => sheet.crossNear(whole(sheet, one), whole(sheet, other), near),
  ]);
}

export function meetTwice(sheet: Sheet, one: Stroke, other: Stroke): [Mark, Mark] {
  const [first, second] = crossings(one.object, other.object, PLANNING);
  return second ? [meet(sheet, one, other, first), meet(sheet, one, other, second)] : deadEnd();
}

/** The crossing that is not `known`. */
export function meetAgain(sheet: Sheet, one: Stroke, other: Stroke, known: Mark): Mark {
  const place = crossings(one.object, other.object, PLANNING).find((each) => !isAt(each, known.place));
  return place ? meet(sheet, one, other, place) : deadEnd();
}

function lociOf(sheet: Sheet, place: Point): Locus[] {
  const { marks, strokes, tools } = sheet;
  const loci = strokes
    .filter(({ curve }) => passes(curve, place))
    .map((stroke): Locus => ({ curve: stroke.curve, moves: 0, draw: () => stroke }));
  const note = (curve: PackedCurve, draw: Way<Stroke>): void => {
    if (!loci.some((locus) => locus.curve.equals(curve, PLANNING.match))) loci.push({ curve, moves: 1, draw });
  };
  const [x, y] = place;
  const isRuler = tools.includes('line');
  sheet.look(marks.length ** 2);
  for (const [i, a] of marks.entries()) {
    const [ax, ay, away] = [a.place[0], a.place[1], distance(a.place, place)];
    for (let j = isRuler ? i + 1 : 0; j < marks.length && loci.length < MOST_LOCI; j++) {
      const b = marks[j];
      const dx = b.place[0] - ax;
      const dy = b.place[1] - ay;
      const squared = dx * dx + dy * dy;
      if (isRuler) {
        if ((dx * (y - ay) - dy * (x - ax)) ** 2 < squared * PLANNING.match ** 2)
          note(lineThrough(a.place, b.place), () => join(sheet, a, b));
      } else if (Math.abs(squared - away * away) < away * PLANNING.match)
        note(new PackedCurve().circle(ax, ay, away), () => circle(sheet, a, b));
    }
  }
  return loci;
}

/** The ways to a place by curves that are drawn, or that the marks give at once. */
export function shortcutsTo(sheet: Sheet, place: Point): Way<Mark>[] {
  const loci = lociOf(sheet, place);
  return loci
    .flatMap((b, i) => loci.slice(0, i).map((a) => [a, b]))
    .sort(([a, b], [c, d]) => a.moves + b.moves - c.moves - d.moves)
    .slice(0, MOST_LOCI)
    .map(
      ([a, b]) =>
        (): Mark =>
          checked(meet(sheet, a.draw(), b.draw(), place), place),
    );
}

/** The ways to draw a curve in one move. */
export function shortcutsAlong(sheet: Sheet, curve: PackedCurve): Way<Stroke>[] {
  const known = sheet.strokeLike(curve);
  if (known) return [(): Stroke => known];
  const spots = spotsOn(sheet, curve).slice(0, 4);
  if (curve.kind !== ROUND)
    return pairsAmong(spots).map(
      ([a, b]) =>
        (): Stroke =>
          join(sheet, a.mark(), b.mark()),
    );
  const centre = sheet.markAt([curve.u, curve.v]);
  return centre ? spots.map((spot) => (): Stroke => circle(sheet, centre, spot.mark())) : [];
}

/** The mark at a place, by a shortcut or by the best of some recipes. */
export function reach(sheet: Sheet, place: Point, ...ways: readonly Way<Mark>[]): Mark {
  return (
    sheet.markAt(place) ??
    sheet.best([...shortcutsTo(sheet, place), ...ways.map((way) => (): Mark => checked(way(), place))])
  );
}

/** The same for a curve. */
export function reachCurve(sheet: Sheet, curve: PackedCurve, ...ways: readonly Way<Stroke>[]): Stroke {
  const checkedWays = ways.map((way) => (): Stroke => {
    const stroke = way();
    return stroke.curve.equals(curve, PLANNING.match) ? stroke : deadEnd();
  });
  return sheet.strokeLike(curve) ?? sheet.best([...shortcutsAlong(sheet, curve), ...checkedWays]);
}
