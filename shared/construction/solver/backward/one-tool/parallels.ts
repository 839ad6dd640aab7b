// Parallels by the straightedge. One direction needs a bisected segment or two lines in it; two directions give all.
import { cross, type Point } from '../../../../plane/point.ts';
import { intersections } from '../../../kernel/intersection.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { altitude, chordEnd, joinsMeet } from './projective.ts';
import { centreOf, join, meet, meetTwice, reachCurve } from './reach.ts';
import { deadEnd, type Mark, passes, type Sheet, type Stroke, type Way } from './sheet.ts';
import { mixed, pairsAmong, type Spot, somewhereOff, somewhereOn, spotOf } from './spots.ts';
import {
  allRails,
  type Halves,
  halvesOn,
  lineAt,
  type Rail,
  railsAlong,
  rimsOf,
  runsAlong,
  type Wheel,
  wayOf,
  wheelsOf,
} from './survey.ts';

export type Pair = readonly [Stroke, Stroke];

/** The sine below which two directions are too alike to build on: if there is a choice, and if there is none. */
const LEAST_SINES = [0.1, 0.002];

/** Ceva's theorem: cevians that meet on a median end on a parallel to the base. */
function byHalves(sheet: Sheet, halves: Halves, p: Mark): Stroke {
  const [one, other, middle] = halves.map((spot) => spot.mark());
  const [a, b] = mixed(sheet, [one, other]);
  return sheet.bestOf(somewhereOn(sheet, join(sheet, a, p), [middle, b, a, p]), (spot) => {
    const apex = spot.mark();
    return join(sheet, p, joinsMeet(sheet, a, joinsMeet(sheet, apex, middle, b, p), apex, b));
  });
}

/** Two lines through `p` cut out a trapezium. Its halves give a second point with the ratio that `p` has. */
function byPair(sheet: Sheet, [one, other]: Pair, p: Mark): Stroke {
  return sheet.bestOf(pairsAmong(somewhereOn(sheet, one, [p])), (spots) => {
    const [a, b] = spots.map((spot) => spot.mark());
    const [c, d] = [a, b].map((corner) => meet(sheet, join(sheet, p, corner), other));
    const median = join(sheet, p, joinsMeet(sheet, a, d, b, c));
    return join(sheet, p, joinsMeet(sheet, a, meet(sheet, median, other), meet(sheet, median, one), d));
  });
}

/** The ways to a parallel through `p` that need nothing new but their own lines. */
function readyWays(sheet: Sheet, way: Point, p: Mark): Way<Stroke>[] {
  const rails = railsAlong(sheet, way).filter(({ curve }) => !passes(curve, p.place));
  const halves = rails.flatMap(({ curve }) => halvesOn(sheet, curve).slice(0, 2));
  const pairs = rails.flatMap((b, i) => rails.slice(0, i).map((a) => [a, b]));
  const diameters = rimsOf(sheet).flatMap((rim) =>
    railsAlong(sheet, [-way[1], way[0]])
      .filter(({ curve }) => passes(curve, centreOf(rim)))
      .map((rail) => (): Stroke => altitude(sheet, p, rail.draw(), rim)),
  );
  const byTool = sheet.tools.includes('parallel') ? rails.slice(0, 1) : [];
  return [
    ...byTool.map((rail) => (): Stroke => sheet.draw('parallel', rail.draw(), p)),
    ...diameters,
    (): Stroke => sheet.bestOf(halves, (each) => byHalves(sheet, each, p), 2),
    (): Stroke => sheet.bestOf(pairs, ([a, b]) => byPair(sheet, [a.draw(), b.draw()], p), 2),
  ];
}

const readyParallel = (sheet: Sheet, way: Point, p: Mark): Stroke =>
  reachCurve(sheet, lineAt(p.place, way), ...readyWays(sheet, way, p));

/** The chord across the centre from a given one. */
function oppositeChord(sheet: Sheet, chord: Stroke, { rim, hub }: Wheel): Stroke {
  const [a, b] = meetTwice(sheet, chord, rim).map((end) => chordEnd(sheet, rim, end, hub));
  return join(sheet, a, b);
}

/** The line's image in a half turn about the centre, which swaps any two opposite chords. */
function halfTurned(sheet: Sheet, line: Stroke, wheel: Wheel): Stroke {
  const { rim, hub } = wheel;
  const onLine = sheet.marks.filter(({ place }) => passes(line.curve, place));
  const byChord = (chord: Stroke): Stroke => {
    const opposite = oppositeChord(sheet, chord, wheel);
    const image = (from: Stroke, to: Stroke): Mark => meet(sheet, join(sheet, meet(sheet, line, from), hub), to);
    return join(sheet, image(chord, opposite), image(opposite, chord));
  };
  return sheet.bestOf(somewhereOn(sheet, rim, [hub, ...onLine]), (spot) => {
    const end = spot.mark();
    const others = [...onLine.slice(0, 1).map(spotOf), ...somewhereOn(sheet, rim, [hub, end])];
    return sheet.bestOf(others, (other) => byChord(join(sheet, end, other.mark())), 2);
  });
}

/** A diameter and two chords at equal steps either side. They cut a bisected segment from any line across them. */
function drawLadder(sheet: Sheet, line: Stroke, wheel: Wheel): Stroke {
  const { rim, hub } = wheel;
  const isAcross = ({ place }: Spot): boolean =>
    Math.abs(line.curve.offset(...place) - line.curve.offset(...hub.place)) > rim.curve.w / 2;
  const ends = [...somewhereOn(sheet, rim, [hub]), ...somewhereOn(sheet, rim, [hub])].filter(isAcross);
  const ladderAt = (end: Spot): Stroke => {
    const { curve } = join(sheet, hub, end.mark());
    return sheet.bestOf(
      somewhereOn(sheet, rim, [hub], curve).filter(({ place }) => Math.abs(curve.offset(...place)) > rim.curve.w / 3),
      (spot) => oppositeChord(sheet, readyParallel(sheet, wayOf(curve), spot.mark()), wheel),
      2,
    );
  };
  return sheet.bestOf(ends, ladderAt, 1);
}

/** Reim's theorem: lines through the common points of two circles end on parallel chords. */
function reimPair(sheet: Sheet, one: Stroke, other: Stroke, accepts: (way: Point) => boolean): Pair {
  const places = intersections(one.object, other.object, PLANNING);
  const common = places.map((place) => meet(sheet, one, other, place));
  if (common.length === 0) deadEnd();
  return sheet.bestOf(pairsAmong(somewhereOn(sheet, one, common)), (spots): Pair => {
    const [a, b] = spots.map((spot) => spot.mark());
    const chord = join(sheet, a, b);
    if (!accepts(wayOf(chord.curve))) deadEnd();
    const [c, d] = [chordEnd(sheet, other, common[0], a), chordEnd(sheet, other, common[common.length - 1], b)];
    return [chord, join(sheet, c, d)];
  });
}

/** Two parallels in some direction that is none of `others`. */
export const pairAcross = (sheet: Sheet, others: readonly Point[]): Pair =>
  sheet.first(
    LEAST_SINES.map(
      (least) => (): Pair => pairIn(sheet, (way) => others.every((other) => Math.abs(cross(way, other)) > least)),
    ),
  );

function pairIn(sheet: Sheet, accepts: (way: Point) => boolean): Pair {
  const rails = allRails(sheet).filter(({ curve }) => accepts(wayOf(curve)));
  const pairs = rails.flatMap((b, i) =>
    rails.slice(0, i).flatMap((a) => (runsAlong(a.curve, wayOf(b.curve)) ? [[a, b]] : [])),
  );
  const withParallel = (rail: Rail): Pair =>
    sheet.bestOf(
      somewhereOff(sheet, [rail.curve]),
      (spot): Pair => [rail.draw(), readyParallel(sheet, wayOf(rail.curve), spot.mark())],
      1,
    );
  const fromHalves = (): Pair =>
    sheet.bestOf(
      rails.filter(({ curve }) => halvesOn(sheet, curve).length > 0),
      withParallel,
      1,
    );
  const rims = rimsOf(sheet);
  const fromCircles = rims.flatMap((other, i) =>
    rims.slice(0, i).map((one) => (): Pair => reimPair(sheet, one, other, accepts)),
  );
  const existing = (): Pair => sheet.bestOf(mixed(sheet, pairs), ([a, b]): Pair => [a.draw(), b.draw()]);
  return sheet.first([existing, (): Pair => sheet.best([fromHalves, ...fromCircles])]);
}

/** Lambert's way: a zoom about a point of a parallelogram's diagonal takes two sides to the others, and the line along. */
function byParallelogram(sheet: Sheet, line: Stroke): Stroke {
  const first = pairAcross(sheet, [wayOf(line.curve)]);
  const second = pairAcross(sheet, [wayOf(line.curve), wayOf(first[0].curve)]);
  const [[u, uu], [v, vv]] = [mixed(sheet, first), mixed(sheet, second)];
  const [x, y] = [meet(sheet, line, u), meet(sheet, line, v)];
  const corners = [meet(sheet, u, v), meet(sheet, uu, vv)] as const;
  return sheet.bestOf(somewhereOn(sheet, join(sheet, ...corners), [x, y, ...corners], line.curve), (spot) => {
    const z = spot.mark();
    return join(sheet, meet(sheet, join(sheet, z, x), uu), meet(sheet, join(sheet, z, y), vv));
  });
}

/** The ways to some other line that is parallel to this one, where the sheet has nothing in its direction yet. */
function freshTwins(sheet: Sheet, line: Stroke): Way<Stroke>[] {
  const bySides = (): Stroke => byParallelogram(sheet, line);
  // For a line that nearly runs along a side. The diagonals halve each other, and so give two more directions.
  const byDiagonals = (): Stroke => {
    const [u, uu] = pairAcross(sheet, []);
    const [v, vv] = pairAcross(sheet, [wayOf(u.curve)]);
    joinsMeet(sheet, meet(sheet, u, v), meet(sheet, uu, vv), meet(sheet, u, vv), meet(sheet, uu, v));
    return bySides();
  };
  const ways = [
    ...wheelsOf(sheet).map((wheel) => (): Stroke => oppositeChord(sheet, line, wheel)),
    ...wheelsOf(sheet).map((wheel) => (): Stroke => halfTurned(sheet, line, wheel)),
    (): Stroke => sheet.best([bySides, bySides, byDiagonals]),
  ];
  return ways.map((way) => (): Stroke => {
    const twin = way();
    return twin === line || !runsAlong(twin.curve, wayOf(line.curve)) ? deadEnd() : twin;
  });
}

export function parallel(sheet: Sheet, line: Stroke, p: Mark): Stroke {
  const way = wayOf(line.curve);
  const after = (prepare: Way<Stroke>) => (): Stroke => {
    prepare();
    return readyParallel(sheet, way, p);
  };
  const ladders = wheelsOf(sheet).map((wheel) => (): Stroke => drawLadder(sheet, line, wheel));
  return reachCurve(
    sheet,
    lineAt(p.place, way),
    ...readyWays(sheet, way, p),
    after(() => sheet.best(freshTwins(sheet, line))),
    ...ladders.map(after),
    after(() => readyTwin(sheet, line)),
  );
}

const readyTwin = (sheet: Sheet, line: Stroke): Stroke =>
  sheet.bestOf(somewhereOff(sheet, [line.curve]), (spot) => readyParallel(sheet, wayOf(line.curve), spot.mark()), 1);

/** Any other line that is parallel to this one. */
export function twinOf(sheet: Sheet, line: Stroke): Stroke {
  const rails = railsAlong(sheet, wayOf(line.curve)).filter(({ curve }) => !curve.equals(line.curve, PLANNING.match));
  if (rails.length > 0) return mixed(sheet, rails)[0].draw();
  return sheet.best([
    ...freshTwins(sheet, line),
    (): Stroke => sheet.bestOf(somewhereOff(sheet, [line.curve]), (spot) => parallel(sheet, line, spot.mark()), 1),
  ]);
}
