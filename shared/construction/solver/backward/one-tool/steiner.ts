// Right angles and lengths by the straightedge. One drawn circle with its centre gives them all (Poncelet, Steiner).
import { add, distance, type Point, scale, subtract } from '../../../../plane/point.ts';
import { PackedCurve } from '../../../kernel/packed.ts';
import { along } from './division.ts';
import { pairAcross, parallel } from './parallels.ts';
import { altitude, chordEnd, diagonalOf, joinsMeet, polar, pole } from './projective.ts';
import { centreOf, join, lineThrough, meet, meetTwice, reach, reachCurve } from './reach.ts';
import { isAt, type Mark, passes, type Sheet, type Stroke, type Way } from './sheet.ts';
import { mixed, type Spot, somewhereOff, somewhereOn, spotOf, spotsOn } from './spots.ts';
import { allRails, lineAt, normalOf, railsAlong, rimsOf, runsAlong, type Wheel, wayOf, wheelsOf } from './survey.ts';

/** A circle that is not drawn. */
export interface Ring {
  readonly centre: Mark;
  readonly through: Mark;
}

const radiusOf = ({ centre, through }: Ring): number => distance(centre.place, through.place);

/** The tangents from a point of the outer circle to the inner one are mirror images in the diameter through it. */
function commonDiameter(sheet: Sheet, one: Stroke, other: Stroke, off?: PackedCurve): Stroke {
  const [inner, outer] = [one, other].sort((a, b) => a.curve.w - b.curve.w);
  return sheet.bestOf(somewhereOn(sheet, outer, [], off), (spot) => {
    const p = spot.mark();
    const [a, b] = meetTwice(sheet, polar(sheet, p, inner), inner);
    return join(sheet, p, joinsMeet(sheet, a, chordEnd(sheet, outer, p, b), b, chordEnd(sheet, outer, p, a)));
  });
}

/** The diameter across some pair of parallel chords, or one that it shares with another circle. It is not `first`. */
function diameterOf(sheet: Sheet, rim: Stroke, first?: PackedCurve): Stroke {
  const isNew = (curve: PackedCurve): boolean => !first || !runsAlong(curve, wayOf(first));
  const known = allRails(sheet).find(({ curve }) => passes(curve, centreOf(rim)) && isNew(curve));
  if (known) return known.draw();
  const twin = rimsOf(sheet).find((other) => other !== rim && isAt(centreOf(other), centreOf(rim)));
  if (twin) return commonDiameter(sheet, rim, twin, first);
  const byChords = (): Stroke => {
    const way = wayOf(pairAcross(sheet, first ? [normalOf(first)] : [])[0].curve);
    const chordAvoiding = (taken?: Stroke): Stroke => {
      const rails = railsAlong(sheet, way).filter(({ curve }) => curve !== taken?.curve);
      const cutting = rails.find(({ curve }) => Math.abs(curve.offset(...centreOf(rim))) < 0.98 * rim.curve.w);
      const through = (spot: Spot): Stroke => parallel(sheet, rails[0].draw(), spot.mark());
      return cutting?.draw() ?? sheet.bestOf(somewhereOn(sheet, rim, [], taken?.curve), through, 2);
    };
    const chord = chordAvoiding();
    const [[a, b], [c, d]] = [chord, chordAvoiding(chord)].map((each) => meetTwice(sheet, each, rim));
    return diagonalOf(sheet, a, b, c, d);
  };
  return sheet.best([byChords, byChords, byChords]);
}

export function centre(sheet: Sheet, rim: Stroke): Mark {
  return reach(sheet, centreOf(rim), () => {
    const first = diameterOf(sheet, rim);
    return reach(sheet, centreOf(rim), () => meet(sheet, first, diameterOf(sheet, rim, first.curve)));
  });
}

/** The drawn circles whose centres are marked. If there is none, one centre is found. */
export function wheelsAtHand(sheet: Sheet): Wheel[] {
  if (wheelsOf(sheet).length === 0) sheet.first(rimsOf(sheet).map((rim) => (): Mark => centre(sheet, rim)));
  return wheelsOf(sheet);
}

/** Two right angles that are turned differently give two altitudes of a triangle on the line, and so the third. */
function byRightAngles(sheet: Sheet, line: Stroke): Stroke {
  const rails = allRails(sheet);
  const angles = rails.flatMap((b, i) =>
    rails.slice(0, i).flatMap((a) => (runsAlong(a.curve, normalOf(b.curve)) ? [mixed(sheet, [a, b])] : [])),
  );
  const isSkew = (a: PackedCurve, b: PackedCurve): boolean => !runsAlong(a, wayOf(b)) && !runsAlong(a, normalOf(b));
  const usable = angles.filter(([{ curve }]) => isSkew(curve, line.curve));
  const choices = usable.flatMap((b, i) =>
    usable.slice(0, i).flatMap((a) => (isSkew(a[0].curve, b[0].curve) ? [[a, b]] : [])),
  );
  return sheet.bestOf(mixed(sheet, choices), (both) => {
    const [[u, acrossU], [v, acrossV]] = both.map((angle) => angle.map((rail) => rail.draw()));
    const [x, y] = [meet(sheet, line, u), meet(sheet, line, v)];
    const orthocentre = meet(sheet, parallel(sheet, acrossV, x), parallel(sheet, acrossU, y));
    return join(sheet, meet(sheet, u, v), orthocentre);
  });
}

/** The ways to a perpendicular by a circle, through `p` if that costs nothing more. */
function waysAcross(sheet: Sheet, line: Stroke, p: Mark, { rim, hub }: Wheel): Way<Stroke>[] {
  const byChord = (chord: Stroke): Stroke => {
    const [a, b] = mixed(sheet, meetTwice(sheet, chord, rim));
    return join(sheet, b, chordEnd(sheet, rim, a, hub));
  };
  const starts = passes(rim.curve, p.place) ? [spotOf(p)] : somewhereOn(sheet, rim, [hub]);
  return [
    (): Stroke => byChord(line),
    (): Stroke => altitude(sheet, p, parallel(sheet, line, hub), rim),
    (): Stroke => sheet.bestOf(starts, (spot) => byChord(parallel(sheet, line, spot.mark())), 1),
    (): Stroke => join(sheet, hub, pole(sheet, line, rim)),
  ];
}

export function perpendicular(sheet: Sheet, line: Stroke, p: Mark): Stroke {
  if (sheet.tools.includes('perpendicular')) return sheet.draw('perpendicular', line, p);
  const way = normalOf(line.curve);
  const curve = lineAt(p.place, way);
  const movedOver = (other: Way<Stroke>) => (): Stroke => parallel(sheet, other(), p);
  const byDiameters = rimsOf(sheet).flatMap((rim) =>
    railsAlong(sheet, wayOf(line.curve))
      .filter((rail) => passes(rail.curve, centreOf(rim)))
      .map((rail) => (): Stroke => {
        const spots = [spotOf(p), ...somewhereOff(sheet, [rim.curve, rail.curve])];
        return sheet.bestOf(spots, (spot) => altitude(sheet, spot.mark(), rail.draw(), rim), 1);
      }),
  );
  const byWheel = (): Stroke =>
    sheet.best(wheelsAtHand(sheet).flatMap((wheel) => waysAcross(sheet, line, p, wheel).map(movedOver)));
  const known = railsAlong(sheet, way).slice(0, 1);
  const others = wheelsOf(sheet).length > 0 ? [] : [(): Stroke => byRightAngles(sheet, line)];
  return reachCurve(
    sheet,
    curve,
    ...[...known.map(({ draw }) => draw), ...byDiameters, ...others].map(movedOver),
    byWheel,
  );
}

/** Where the radius in the direction from `from` to `to` ends, or the opposite one for a `sign` of −1. */
function radiusAlong(sheet: Sheet, { rim, hub }: Wheel, from: Mark, to: Mark, sign: number): Mark {
  const factor = (sign * rim.curve.w) / distance(from.place, to.place);
  const place = add(hub.place, scale(subtract(to.place, from.place), factor));
  return reach(sheet, place, () => meet(sheet, parallel(sheet, join(sheet, from, to), hub), rim, place));
}

/** Each drawn circle, taken upright and upside down. */
const signedWheels = (sheet: Sheet): (readonly [Wheel, number])[] =>
  mixed(
    sheet,
    wheelsAtHand(sheet).flatMap((wheel) => [1, -1].map((sign) => [wheel, sign] as const)),
  );

/** An angle at the rim is half that at the centre. */
export function angleBisector(sheet: Sheet, a: Mark, vertex: Mark, b: Mark): Stroke {
  const byWheel = ([wheel, sign]: readonly [Wheel, number]): Stroke => {
    const ends = [radiusAlong(sheet, wheel, vertex, a, sign), radiusAlong(sheet, wheel, vertex, b, -sign)] as const;
    return parallel(sheet, join(sheet, ...ends), vertex);
  };
  if (passes(lineThrough(a.place, b.place), vertex.place)) return perpendicular(sheet, join(sheet, a, b), vertex);
  return sheet.bestOf(signedWheels(sheet), byWheel, 2);
}

/** A zoom or shift, known by two points and their images, and by its centre if that could be marked. */
interface Zoom {
  readonly pairs: readonly (readonly [Mark, Mark])[];
  readonly centre: Mark | undefined;
}

/** The ways to a line through the image of `p`. */
const tracesOf = (sheet: Sheet, { pairs, centre: fixed }: Zoom, p: Mark): Way<Stroke>[] => [
  ...(fixed ? [(): Stroke => join(sheet, fixed, p)] : []),
  ...pairs.map(
    ([from, to]) =>
      (): Stroke =>
        parallel(sheet, join(sheet, from, p), to),
  ),
];

/** The zoom that takes the ring to the drawn circle takes the line along. It is crossed there, and the crossing brought back. */
function crossByZoom(sheet: Sheet, line: Stroke, ring: Ring, place: Point, wheel: Wheel, sign: number): Mark {
  const { rim, hub } = wheel;
  const factor = (sign * rim.curve.w) / radiusOf(ring);
  const imageOf = (p: Point): Point => add(hub.place, scale(subtract(p, ring.centre.place), factor));
  const end = radiusAlong(sheet, wheel, ring.centre, ring.through, sign);
  const fixed = ring.centre === hub ? hub : sheet.attempt(() => joinsMeet(sheet, ring.centre, hub, ring.through, end));
  const pairs = [[ring.centre, hub] as const, [ring.through, end] as const];
  const zoom = { pairs, centre: fixed };
  const carried = (spot: Spot): Stroke => {
    const traces = tracesOf(sheet, zoom, spot.mark());
    const ways = traces.flatMap((b, i) => traces.slice(0, i).map((a) => (): Mark => meet(sheet, a(), b())));
    return parallel(sheet, line, reach(sheet, imageOf(spot.place), ...ways));
  };
  const own = pairs.flatMap(([from]) => (passes(line.curve, from.place) ? [spotOf(from)] : []));
  const starts = own.length > 0 ? own : somewhereOn(sheet, line, [ring.centre, ring.through]);
  const image = reachCurve(sheet, lineAt(imageOf(place), wayOf(line.curve)), () => sheet.bestOf(starts, carried, 2));
  const there = meet(sheet, image, rim, imageOf(place));
  const back = { pairs: pairs.map(([from, to]) => [to, from] as const), centre: fixed };
  return reach(sheet, place, ...tracesOf(sheet, back, there).map((trace) => (): Mark => meet(sheet, trace(), line)));
}

export function crossRing(sheet: Sheet, line: Stroke, ring: Ring, place: Point): Mark {
  const { centre: middle } = ring;
  const known = spotsOn(sheet, new PackedCurve().circle(...middle.place, radiusOf(ring)));
  const opposite = known.filter((spot) => isAt(add(spot.place, place), scale(middle.place, 2)));
  const byZoom = (through: Mark) => (): Mark =>
    sheet.bestOf(
      signedWheels(sheet),
      ([wheel, sign]) => crossByZoom(sheet, line, { centre: middle, through }, place, wheel, sign),
      2,
    );
  // Where the line, the radius and the drawn centre all coincide, a zoom has no grip, so the radius is first turned aside.
  const byDetour = (): Mark => byZoom(turnedAside(sheet, ring, line.curve))();
  return reach(sheet, place, ...opposite.map((spot) => (): Mark => along(sheet, spot.mark(), middle, 2, 1)), () =>
    sheet.first([byZoom(ring.through), byDetour]),
  );
}

/** Another point of the ring, off a line. */
function turnedAside(sheet: Sheet, ring: Ring, off: PackedCurve): Mark {
  const [wheel] = wheelsAtHand(sheet);
  const { centre: middle, through } = ring;
  const end = radiusAlong(sheet, wheel, middle, through, 1);
  const turned = (spot: Spot): Mark => {
    const p = spot.mark();
    return meet(
      sheet,
      parallel(sheet, join(sheet, wheel.hub, p), middle),
      parallel(sheet, join(sheet, end, p), through),
    );
  };
  return sheet.bestOf(somewhereOn(sheet, wheel.rim, [wheel.hub, end], off), turned, 1);
}

/** A third circle, over a point of each as its diameter, has a common chord with each. The three chords meet. */
export function radicalAxis(sheet: Sheet, one: Ring, other: Ring): Stroke {
  const axis = join(sheet, one.centre, other.centre);
  const isOn = (ring: Ring, { place }: Mark): boolean =>
    passes(new PackedCurve().circle(...ring.centre.place, radiusOf(ring)), place);
  const common = sheet.marks.find((mark) => isOn(one, mark) && isOn(other, mark));
  if (common) return perpendicular(sheet, axis, common);
  if (isAt([radiusOf(one), 0], [radiusOf(other), 0]))
    return perpendicular(sheet, axis, along(sheet, one.centre, other.centre, 1, 2));
  const isFlat = [one, other].every(({ through }) => passes(axis.curve, through.place));
  const p = isFlat ? turnedAside(sheet, one, axis.curve) : one.through;
  const middle = along(sheet, p, other.through, 1, 2);
  const chords = [
    perpendicular(sheet, join(sheet, middle, one.centre), p),
    perpendicular(sheet, join(sheet, middle, other.centre), other.through),
  ] as const;
  return perpendicular(sheet, axis, meet(sheet, ...chords));
}
