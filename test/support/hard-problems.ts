// Problems that no construction solves, or only a long one. Their goals are roots of equations, in either number type.
import { footOn } from '../../shared/construction/kernel/measure.ts';
import { like, minus, over, plus, times, toDouble } from '../../shared/construction/kernel/real.ts';
import { TOOL_NAMES } from '../../shared/construction/kernel/tools.ts';
import { add, between, cross, lengthBetween, scale, subtract, unit } from '../../shared/construction/kernel/vector.ts';
import { level } from '../../shared/construction/levels/level.ts';
import {
  bisector,
  circle,
  line,
  meet,
  mirrored,
  ray,
  towards,
  turned,
} from '../../shared/construction/levels/shapes.ts';

/** By the secant method, to the last digit that the type of `model` holds; NaN if it does not get there. */
function rootOf(f, model, from, to) {
  let [a, b] = [like(model, from), like(model, to)];
  for (let round = 0; round < 60; round++) {
    const [fa, fb] = [f(a), f(b)];
    const step = toDouble(minus(fb, fa)) === 0 ? 0 : times(fb, over(minus(b, a), minus(fb, fa)));
    [a, b] = [b, minus(b, step)];
    if (Math.abs(toDouble(step)) < (typeof model === 'number' ? 1e-13 : 1e-120)) return b;
  }
  return Number.NaN;
}

const placeWhere = (from, to, f) =>
  between(
    from,
    to,
    rootOf((t) => f(between(from, to, t)), from[0], 0.45, 0.55),
  );
const toRim = (p, { center, radius }) => minus(lengthBetween(p, center), radius);
const offsetFrom = (a, b, p) => cross(unit(subtract(b, a)), subtract(p, a));

/** The circle that touches three others from outside; a point is a circle of radius 0. */
function touching(first, second, third) {
  const grown = (c, by) => ({ type: 'circle', center: c.center, radius: plus(c.radius, by) });
  const centre = (r) => meet(grown(first, r), grown(second, r), 0);
  const radius = rootOf((r) => minus(toRim(centre(r), third), r), first.radius, 150, 160);
  return { type: 'circle', center: centre(radius), radius };
}

const dotAt = (center) => ({ center, radius: like(center[0], 0) });
const SEGMENT = { A: [150, 300], B: [290, 280] };
const THREE = { A: [130, 350], B: [370, 360], C: [260, 120], U: [90, 360], V: [400, 390], W: [270, 80] };

const problem = (id, free, pose) =>
  level({
    id,
    title: id,
    statement: id,
    tools: TOOL_NAMES,
    free,
    blueprint(handles) {
      const [given, goal] = pose(handles);
      const numbers = [goal].flatMap((part) => (part.type ? [...part.center, part.radius] : part));
      return { given, goals: [[goal]], reference: [], sound: numbers.every((x) => Math.abs(toDouble(x) - 256) < 400) };
    },
  });

export const IMPOSSIBLE = [
  problem('double the cube', SEGMENT, ({ A, B }) => [
    { A, B },
    between(
      A,
      B,
      rootOf((x) => minus(times(times(x, x), x), 2), A[0], 1.2, 1.3),
    ),
  ]),
  problem('regular nonagon', SEGMENT, ({ A, B }) => [{ A, B, c: circle(A, B) }, turned(B, A, 40)]),
  problem('trisect an angle', { O: [120, 370], A: [340, 370], V: [220, 150] }, ({ O, A, V }) => {
    const onRim = (p) => towards(O, p, lengthBetween(O, A));
    const B = onRim(V);
    const third = placeWhere(A, between(A, B, 2 / 3), (p) =>
      offsetFrom(O, B, mirrored(p, line(O, mirrored(A, line(O, p))))),
    );
    return [{ O, A, r: ray(O, A), s: ray(O, V), c: circle(O, A) }, onRim(third)];
  }),
  problem('the mirror of Alhazen', { O: [250, 380], U: [250, 290], A: [120, 150], B: [350, 190] }, ({ O, U, A, B }) => {
    const onRim = (p) => towards(O, p, lengthBetween(O, U));
    const bounce = (p) => cross(subtract(p, O), add(unit(subtract(A, p)), unit(subtract(B, p))));
    return [{ O, c: circle(O, U), A, B }, onRim(placeWhere(A, B, (p) => bounce(onRim(p))))];
  }),
  problem('least sum of three distances on a line', THREE, ({ A, B, C, U, V }) => {
    const l = line(add(U, scale([0, 1], 60)), add(V, scale([0, 1], 60)));
    const pull = (p) =>
      [A, B, C].map((q) => over(offsetFrom(p, turned(l.b, p, 90), q), lengthBetween(p, q))).reduce(plus);
    return [{ A, B, C, l }, placeWhere(l.a, l.b, pull)];
  }),
];

export const VERY_HARD = [
  problem('centre on a line, through a point, touching a circle', THREE, ({ A, B, C, U, W }) => {
    const [l, c] = [line(add(A, [0, -90]), add(B, [0, -130])), circle(C, W)];
    const centre = placeWhere(l.a, l.b, (p) => minus(toRim(p, c), lengthBetween(p, U)));
    return [{ l, c, C, U }, circle(centre, U)];
  }),
  problem('centre on a line, touching a line and a circle', THREE, ({ A, C, U, V, W }) => {
    const [l, m, c] = [line(add(A, [90, 0]), C), line(U, V), circle(add(C, [90, 0]), add(W, [90, 0]))];
    const centre = placeWhere(l.a, l.b, (p) => minus(toRim(p, c), lengthBetween(p, footOn(m, p))));
    return [{ l, m, c, O: c.center }, circle(centre, footOn(m, centre))];
  }),
  problem('Apollonius: two points and a circle', THREE, ({ A, B, C, W }) => {
    const axis = bisector(A, B);
    const centre = placeWhere(footOn(axis, A), footOn(axis, C), (p) =>
      minus(toRim(p, circle(C, W)), lengthBetween(p, A)),
    );
    return [{ A, B, C, c: circle(C, W) }, circle(centre, A)];
  }),
  problem('Apollonius: a point and two circles', THREE, ({ A, B, C, U, V }) => {
    const [c, d] = [circle(A, U), circle(B, V)];
    return [{ A, B, C, c, d }, touching(c, d, dotAt(C))];
  }),
  problem('Apollonius: three circles', THREE, ({ A, B, C, U, V, W }) => {
    const [c, d, e] = [circle(A, U), circle(B, V), circle(C, W)];
    return [{ A, B, C, c, d, e }, touching(c, d, e)];
  }),
];
