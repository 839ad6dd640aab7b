// What can be made of a few known objects in one stride. Each function is called once for a choice of objects, in any order.
import { gap } from '../../kernel/measure.ts';
import { PLANNING } from '../../kernel/tolerance.ts';
import {
  angleBisector,
  beyond,
  bisector,
  circle,
  circumcentre,
  foot,
  fourthCorner,
  harmonic,
  inverse,
  line,
  midpoint,
  mirrored,
  mirroredIn,
  overDiameter,
  parallel,
  perpendicular,
  polar,
  pole,
  type Round,
  radicalAxis,
  round,
  similitudeCentres,
  third,
  touchingPoints,
} from './macros.ts';
import { crossing, crossings, drawn, type Made, type Maybe, placeIn } from './made.ts';

const bothWays = <Item>(a: Item, b: Item, make: (first: Item, second: Item) => Maybe[]): Maybe[] => [
  ...make(a, b),
  ...make(b, a),
];

export function fromTwoPoints(a: Made, b: Made): Maybe[] {
  const middle = midpoint(a, b);
  const apexes = crossings(circle(a, b), circle(b, a));
  return [
    line(a, b),
    bisector(a, b),
    middle,
    overDiameter(a, b),
    ...apexes,
    ...bothWays(a, b, (p, q) => [
      circle(p, q),
      perpendicular(line(p, q), p),
      beyond(p, q),
      beyond(middle, q),
      beyond(q, beyond(p, q)),
      third(p, q),
      ...crossings(perpendicular(line(p, q), p), circle(p, q)),
    ]),
  ];
}

export function fromPointAndLine(p: Made, straight: Maybe): Maybe[] {
  const base = foot(p, straight);
  return [
    perpendicular(straight, p),
    parallel(straight, p),
    base,
    circle(p, base),
    mirrored(p, straight),
    parallel(straight, midpoint(p, base)),
    parallel(straight, beyond(base, p)),
  ];
}

export function fromPointAndRound(p: Made, about: Round): Maybe[] {
  const touching = touchingPoints(p, about);
  return [
    inverse(p, about),
    bisector(p, inverse(p, about)),
    polar(p, about),
    circle(p, touching[0]),
    ...touching,
    ...touching.map((at) => line(p, at)),
  ];
}

export function fromThreePoints(a: Made, b: Made, c: Made): Maybe[] {
  const centre = circumcentre(a, b, c);
  const withApex = (p: Made, q: Made, r: Made): Maybe[] => {
    const [side, halving] = [line(q, r), angleBisector(q, p, r)];
    const base = foot(p, side);
    const isOnSide = side !== undefined && gap(side.object, placeIn(p)) < PLANNING.match;
    return [
      perpendicular(side, p),
      drawn('compass', q, r, p),
      ...(isOnSide
        ? [harmonic(p, q, r)]
        : [
            parallel(side, p),
            base,
            circle(p, base),
            halving,
            perpendicular(halving, p),
            fourthCorner(q, p, r),
            mirroredIn(p, q, r),
          ]),
      ...bothWays(q, r, (near, far) => [line(near, mirroredIn(p, near, far)), inverse(p, round(near, far))]),
    ];
  };
  return [centre, circle(centre, a), ...withApex(a, b, c), ...withApex(b, c, a), ...withApex(c, a, b)];
}

/** `p` is on neither line. */
export function fromTwoLines(one: Made, other: Made, p: Made): Maybe[] {
  const vertex = crossing(one, other);
  const rim = circle(vertex, p);
  const halving = angleBisector(crossing(one, rim), vertex, crossing(other, rim));
  return [
    halving,
    perpendicular(halving, vertex),
    ...bothWays(one, other, (from, axis) => [line(vertex, mirrored(crossing(from, rim), axis))]),
  ];
}

export const fromLineAndRound = (straight: Made, about: Round): Maybe[] => [pole(straight, about)];

export const fromTwoRounds = (one: Round, other: Round): Maybe[] => [
  radicalAxis(one, other),
  ...similitudeCentres(one, other),
];
