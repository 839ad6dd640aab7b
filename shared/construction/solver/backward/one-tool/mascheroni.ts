// Constructions by circles alone (Mohr, Mascheroni). A line is known by spots on it, and is never drawn.
import {
  add,
  between,
  cross,
  distance,
  dot,
  footOnLine,
  type Point,
  rotate,
  scale,
  subtract,
} from '../../../../plane/point.ts';
import { PackedCurve } from '../../../kernel/packed.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { along as alongBy, multiple } from '../shares.ts';
import { centreOf, circle, lineThrough, meet, meetAgain, meetTwice, reach, reachCurve } from './reach.ts';
import { deadEnd, isAt, type Mark, passes, type Sheet, type Stroke } from './sheet.ts';
import { mixed, pairsAmong, type Spot, somewhereOff, somewhereOn, spotOf, spotsOn } from './spots.ts';

/** Two or more spots on a line. */
export type Axis = readonly Spot[];

/** A circle through the centre about a point nearer than half the radius does not meet the rim. */
const INVERTIBLE = 0.53;
/** A sine. */
const FLAT = 0.25;
const MOST_TIMES = 16;

export const axisOf = (...marks: readonly Mark[]): Axis => marks.map(spotOf);
const curveOf = ([a, b]: Axis): PackedCurve => lineThrough(a.place, b.place);

export const apexes = (sheet: Sheet, a: Mark, b: Mark): [Mark, Mark] =>
  meetTwice(sheet, circle(sheet, a, b), circle(sheet, b, a));

export function mirrored(sheet: Sheet, p: Mark, axis: Axis): Mark {
  const place = between(p.place, footOnLine(p.place, axis[0].place, axis[1].place), 2);
  const about = (centre: Spot): Stroke => circle(sheet, centre.mark(), p);
  return reach(sheet, place, () => sheet.bestOf(pairsAmong(axis), ([a, b]) => meet(sheet, about(a), about(b), place)));
}

export function beyond(sheet: Sheet, a: Mark, b: Mark): Mark {
  const place = between(a.place, b.place, 2);
  return reach(sheet, place, () => meet(sheet, circle(sheet, ...apexes(sheet, a, b)), circle(sheet, b, a), place));
}

/** The circle about `centre` whose radius is from `p` to `q`. The mirror that takes `p` to the centre takes `q` onto it. */
export function compass(sheet: Sheet, p: Mark, q: Mark, centre: Mark): Stroke {
  if (sheet.tools.includes('compass')) return sheet.draw('compass', p, q, centre);
  const carrying = (from: Mark, to: Mark) => (): Stroke =>
    circle(sheet, centre, mirrored(sheet, to, axisOf(...apexes(sheet, from, centre))));
  const curve = new PackedCurve().circle(...centre.place, distance(p.place, q.place));
  return reachCurve(sheet, curve, carrying(p, q), carrying(q, p));
}

/** The fourth corner of the parallelogram, across from `b`. */
export function fourthCorner(sheet: Sheet, a: Mark, b: Mark, c: Mark): Mark {
  const place = add(a.place, subtract(c.place, b.place));
  return reach(sheet, place, () => meet(sheet, compass(sheet, b, c, a), compass(sheet, b, a, c), place));
}

/** A point too near the centre is first taken some times as far out, and so is its image. */
export function inverse(sheet: Sheet, p: Mark, rim: Stroke, centre: Mark): Mark {
  const share = distance(p.place, centre.place) / rim.curve.w;
  const times = Math.ceil(INVERTIBLE / share);
  if (times > MOST_TIMES) deadEnd();
  const out = (q: Mark): Mark => multiple(centre, q, times, (a, b) => beyond(sheet, a, b));
  return reach(sheet, between(centre.place, p.place, share ** -2), () =>
    out(mirrored(sheet, centre, axisOf(...meetTwice(sheet, circle(sheet, out(p), centre), rim)))),
  );
}

function firstPart(sheet: Sheet, a: Mark, b: Mark, whole: number): Mark {
  const from = (p: Mark, q: Mark) => (): Mark =>
    inverse(
      sheet,
      multiple(p, q, whole, (near, far) => beyond(sheet, near, far)),
      circle(sheet, p, q),
      p,
    );
  return reach(sheet, between(a.place, b.place, 1 / whole), from(a, b), ...(whole === 2 ? [from(b, a)] : []));
}

export const along = (sheet: Sheet, a: Mark, b: Mark, parts: number, whole: number): Mark =>
  alongBy(a, b, parts, whole, {
    beyond: (p, q) => beyond(sheet, p, q),
    firstPart: (p, q, count) => firstPart(sheet, p, q, count),
  });

/** Inverted about `p`, the circle is a line, and its centre is the mirror image of `p` in that line. */
function centreFrom(sheet: Sheet, p: Mark, q: Mark, r: Mark): Mark {
  const rim = circle(sheet, p, q);
  return inverse(sheet, mirrored(sheet, p, axisOf(q, inverse(sheet, r, rim, p))), rim, p);
}

export function circumcentre(sheet: Sheet, a: Mark, b: Mark, c: Mark): Mark {
  const orders = [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ].flatMap(([p, q, r]) => [
    [p, q, r],
    [p, r, q],
  ]);
  return sheet.bestOf(orders, ([p, q, r]) => centreFrom(sheet, p, q, r), orders.length);
}

export function centre(sheet: Sheet, rim: Stroke): Mark {
  return reach(sheet, centreOf(rim), () =>
    sheet.bestOf(pairsAmong(somewhereOn(sheet, rim)), ([one, other]) => {
      const [p, q] = [one.mark(), other.mark()];
      return centreFrom(sheet, p, q, meetAgain(sheet, circle(sheet, p, q), rim, q));
    }),
  );
}

/** Two lines cross at the centre of the circle through any point and its mirror images in them. */
export function crossLines(sheet: Sheet, one: Axis, other: Axis, place: Point): Mark {
  const fromOwn = ([spot, own, across]: readonly [Spot, Axis, Axis]): Mark => {
    const p = spot.mark();
    const image = mirrored(sheet, p, across);
    if (passes(curveOf(own), image.place)) return along(sheet, p, image, 1, 2);
    return centreFrom(sheet, p, image, mirrored(sheet, image, own));
  };
  const fromAside = (spot: Spot): Mark => {
    const p = spot.mark();
    return circumcentre(sheet, p, mirrored(sheet, p, one), mirrored(sheet, p, other));
  };
  // Where the lines are nearly parallel, a point well off to one side has images that are still apart.
  const [normal, otherNormal] = [one, other].map(curveOf).map(({ u, v }): Point => [u, v]);
  const isFlat = Math.abs(cross(normal, otherNormal)) < FLAT;
  const fromAbreast = (): Mark =>
    fromAside(
      spotOf(sheet.freePoint(add(place, rotate(scale(normal, 0.5 + sheet.random()), 0.4 + 0.8 * sheet.random())))),
    );
  const starts = [
    ...one.map((spot) => [spot, one, other] as const),
    ...other.map((spot) => [spot, other, one] as const),
  ];
  return reach(
    sheet,
    place,
    () => sheet.bestOf(mixed(sheet, starts), fromOwn, sheet.breadth + 1),
    () => sheet.bestOf(somewhereOff(sheet, [curveOf(one), curveOf(other)]), fromAside),
    ...(isFlat ? [fromAbreast, fromAbreast] : []),
  );
}

/** The circle about `p` that cuts off a quarter of the rim each way. Its radius √2 is a leg beside 1, under √3. */
function quartering(sheet: Sheet, middle: Mark, p: Mark): Stroke {
  const [apex] = apexes(sheet, middle, p);
  const rootThree = circle(sheet, middle, mirrored(sheet, middle, axisOf(p, apex)));
  return circle(sheet, p, meet(sheet, rootThree, circle(sheet, beyond(sheet, middle, p), apex)));
}

/** Mascheroni's circle through the middles of both arcs from `a` to `b`. */
function halvingArc(sheet: Sheet, middle: Mark, a: Mark, b: Mark): Stroke {
  const chord = compass(sheet, a, b, middle);
  const [c, d] = [
    [a, b],
    [b, a],
  ].map(([near, far]) =>
    meet(sheet, chord, circle(sheet, near, middle), add(middle.place, subtract(near.place, far.place))),
  );
  return compass(sheet, middle, meet(sheet, circle(sheet, c, b), circle(sheet, d, a)), c);
}

/** A line through the centre is its own mirror, so the circle's image in it tells nothing. */
function crossDiameter(sheet: Sheet, axis: Axis, rim: Stroke, middle: Mark, place: Point): Mark {
  const radius = subtract(place, middle.place);
  const onRim = spotsOn(sheet, rim.curve);
  const opposite = onRim.filter((spot) => isAt(spot.place, subtract(middle.place, radius)));
  const square = onRim.filter((spot) => Math.abs(dot(subtract(spot.place, middle.place), radius)) < PLANNING.match);
  const byArc = (spot: Spot): Mark => {
    const a = spot.mark();
    return meet(sheet, halvingArc(sheet, middle, a, mirrored(sheet, a, axis)), rim, place);
  };
  const friends = axis.flatMap((spot) => (isAt(spot.place, middle.place) ? [] : (sheet.markAt(spot.place) ?? [])));
  return reach(
    sheet,
    place,
    ...opposite.map((spot) => (): Mark => beyond(sheet, spot.mark(), middle)),
    ...square.map((spot) => (): Mark => meet(sheet, quartering(sheet, middle, spot.mark()), rim, place)),
    () => sheet.bestOf(somewhereOn(sheet, rim, friends, curveOf(axis)), byArc),
  );
}

/** Half the chord is as long as a tangent from the rim to the circle about the same centre that touches the line. */
function crossNearDiameter(sheet: Sheet, axis: Axis, rim: Stroke, middle: Mark, place: Point): Mark {
  const base = foot(sheet, middle, axis);
  const halfChord = (spot: Spot): Stroke => {
    const p = spot.mark();
    const touch = meet(sheet, circle(sheet, along(sheet, middle, p, 1, 2), middle), circle(sheet, middle, base));
    return compass(sheet, p, touch, base);
  };
  return crossDiameter(sheet, axis, sheet.bestOf(somewhereOn(sheet, rim), halfChord, 2), base, place);
}

/** A line meets a circle where the circle's mirror image in it does. */
export function crossCircle(sheet: Sheet, axis: Axis, rim: Stroke, place: Point): Mark {
  const middle = centre(sheet, rim);
  if (passes(curveOf(axis), middle.place)) return crossDiameter(sheet, axis, rim, middle, place);
  const byImage = (): Mark => {
    const image = mirrored(sheet, middle, axis);
    const friends = axis.flatMap((spot) => sheet.markAt(spot.place) ?? []);
    const carried = (spot: Spot): Stroke =>
      sheet.tools.includes('compass')
        ? compass(sheet, middle, spot.mark(), image)
        : circle(sheet, image, mirrored(sheet, spot.mark(), axis));
    const curve = new PackedCurve().circle(...image.place, rim.curve.w);
    const twin = reachCurve(sheet, curve, () => sheet.bestOf(somewhereOn(sheet, rim, friends), carried));
    return meet(sheet, twin, rim, place);
  };
  // Where the line only touches, so does the image; the foot of the centre is then the safer way.
  const base = footOnLine(middle.place, axis[0].place, axis[1].place);
  if (isAt(base, place)) return foot(sheet, middle, axis);
  const isFlat = distance(base, middle.place) < (FLAT / 4) * rim.curve.w;
  return reach(
    sheet,
    place,
    byImage,
    ...(isFlat ? [(): Mark => crossNearDiameter(sheet, axis, rim, middle, place)] : []),
  );
}

export const foot = (sheet: Sheet, p: Mark, axis: Axis): Mark =>
  reach(sheet, footOnLine(p.place, axis[0].place, axis[1].place), () =>
    along(sheet, p, mirrored(sheet, p, axis), 1, 2),
  );

/** Another point of the perpendicular to a line through `p`. */
export function across(sheet: Sheet, axis: Axis, p: Mark): Mark {
  if (!passes(curveOf(axis), p.place)) return mirrored(sheet, p, axis);
  // The far end of a diameter from `q`, in any circle through both.
  return sheet.bestOf(axis, (spot) => {
    const q = spot.mark();
    const [apex] = mixed(sheet, apexes(sheet, p, q));
    const place = between(q.place, apex.place, 2);
    return reach(sheet, place, () => beyond(sheet, q, apex));
  });
}

/** Another point of the parallel to a line through `p`: its image in any mirror across the line. */
export const abreast = (sheet: Sheet, axis: Axis, p: Mark): Mark =>
  sheet.bestOf(pairsAmong(axis), ([a, b]) => {
    const image = mirrored(sheet, p, axisOf(...apexes(sheet, a.mark(), b.mark())));
    return image === p ? fourthCorner(sheet, p, a.mark(), b.mark()) : image;
  });

/** Another point of the bisector of the angle at `vertex`. */
export function inside(sheet: Sheet, a: Mark, vertex: Mark, b: Mark): Mark {
  const from = (p: Mark, q: Mark) => (): Mark => {
    const place = between(vertex.place, q.place, distance(vertex.place, p.place) / distance(vertex.place, q.place));
    const twin = sheet.markAt(place) ?? crossCircle(sheet, axisOf(vertex, q), circle(sheet, vertex, p), place);
    const corner = mirrored(sheet, vertex, axisOf(p, twin));
    return corner === vertex ? apexes(sheet, p, twin)[0] : corner;
  };
  return sheet.best([from(a, b), from(b, a)]);
}
