// Constructions of school geometry, each written once. They find subgoals in the finished figure, and reach them from the givens.
import {
  anywhereOn,
  crossing,
  crossings,
  drawn,
  knownAs,
  type Made,
  type Maybe,
  otherCrossing,
  withIdea,
} from './made.ts';

/** A circle whose centre is at hand. */
export interface Round {
  readonly circle: Maybe;
  readonly centre: Maybe;
}

export const line = (a: Maybe, b: Maybe): Maybe => drawn('line', a, b);
export const circle = (centre: Maybe, through: Maybe): Maybe => drawn('circle', centre, through);
export const bisector = (a: Maybe, b: Maybe): Maybe => drawn('perpendicular-bisector', a, b);
export const angleBisector = (a: Maybe, vertex: Maybe, b: Maybe): Maybe => drawn('angle-bisector', a, vertex, b);
export const perpendicular = (to: Maybe, through: Maybe): Maybe => drawn('perpendicular', to, through);
export const parallel = (to: Maybe, through: Maybe): Maybe => drawn('parallel', to, through);
export const round = (centre: Maybe, through: Maybe): Round => ({ centre, circle: circle(centre, through) });

/** Notes that a point lies `parts / whole` of the way from `a` to `b`. */
export const knownAlong = (a: Maybe, b: Maybe, parts: number, whole: number, made: Maybe): Maybe =>
  a && b && withIdea(made, { name: 'along', of: [a, b], parts, whole });

export const midpoint = (a: Maybe, b: Maybe): Maybe => knownAlong(a, b, 1, 2, crossing(line(a, b), bisector(a, b)));
/** As far past `b` as `a` is before it. */
export const beyond = (a: Maybe, b: Maybe): Maybe => knownAlong(a, b, 2, 1, otherCrossing(line(a, b), circle(b, a), a));
export const foot = (p: Maybe, on: Maybe): Maybe => knownAs('foot', [p, on], crossing(on, perpendicular(on, p)));
export const mirrored = (p: Maybe, axis: Maybe): Maybe => knownAs('mirrored', [p, axis], beyond(p, foot(p, axis)));
export const mirroredIn = (p: Maybe, a: Maybe, b: Maybe): Maybe => otherCrossing(circle(a, p), circle(b, p), p);
export const overDiameter = (a: Maybe, b: Maybe): Maybe => circle(midpoint(a, b), a);
export const circumcentre = (a: Maybe, b: Maybe, c: Maybe): Maybe =>
  knownAs('circumcentre', [a, b, c], crossing(bisector(a, b), bisector(b, c)));
export const centreOf = (rim: Made): Maybe =>
  knownAs('centre', [rim], circumcentre(anywhereOn(rim, 0.3), anywhereOn(rim, 2.2), anywhereOn(rim, 4.5)));
/** The fourth corner of the parallelogram, across from `b`. */
export const fourthCorner = (a: Maybe, b: Maybe, c: Maybe): Maybe =>
  knownAs('fourth-corner', [a, b, c], crossing(parallel(line(a, b), c), parallel(line(b, c), a)));

/** A third of the way from `a` to `b`: the centroid of a triangle that has them on a median. */
export function third(a: Maybe, b: Maybe): Maybe {
  const apex = crossing(circle(a, b), circle(b, a));
  return knownAlong(a, b, 1, 3, crossing(line(a, b), line(beyond(apex, a), midpoint(apex, b))));
}

/** It holds for a point inside the circle as for one outside. */
export function inverse(p: Maybe, { circle: rim, centre }: Round): Maybe {
  const axis = line(centre, p);
  const [north, south] = crossings(perpendicular(axis, centre), rim);
  return knownAs('inverse', [p, rim, centre], crossing(axis, line(south, otherCrossing(line(north, p), rim, north))));
}

/** The point that divides `a` and `b` as `p` does, from the other side. */
export const harmonic = (p: Maybe, a: Maybe, b: Maybe): Maybe =>
  knownAs('harmonic', [p, a, b], inverse(p, round(midpoint(a, b), a)));

export const pole = (of: Maybe, about: Round): Maybe =>
  knownAs('pole', [of, about.circle], inverse(foot(about.centre, of), about));
export const polar = (of: Maybe, about: Round): Maybe =>
  knownAs('polar', [of, about.circle], perpendicular(line(about.centre, of), inverse(of, about)));

export const touchingPoints = (from: Maybe, { circle: rim, centre }: Round): Made[] =>
  crossings(overDiameter(from, centre), rim);

/** The ends of the diameter that stands across the line of the centres. */
const endsAcross = ({ circle: rim, centre }: Round, axis: Maybe): Made[] => crossings(perpendicular(axis, centre), rim);

export function similitudeCentres(one: Round, other: Round): Maybe[] {
  const axis = line(one.centre, other.centre);
  const [top] = endsAcross(one, axis);
  return endsAcross(other, axis).map((end) => crossing(axis, line(top, end)));
}

/** With the radii swapped and set across the line of the centres, equal power becomes equal distance. */
export function radicalAxis(one: Round, other: Round): Maybe {
  const [first, second] = crossings(one.circle, other.circle);
  if (second) return line(first, second);
  const axis = line(one.centre, other.centre);
  const [p, q] = [
    [one, other],
    [other, one],
  ].map(([own, far]) => crossing(perpendicular(axis, own.centre), parallel(axis, endsAcross(far, axis)[0])));
  return perpendicular(axis, crossing(axis, bisector(p, q)));
}
