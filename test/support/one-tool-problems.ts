// Classical problems for circles alone and for the straightedge alone, on random figures.
import { crossings } from '../../shared/construction/kernel/intersection.ts';
import { pointAt } from '../../shared/construction/kernel/objects.ts';
import { BOARD } from '../../shared/construction/kernel/tolerance.ts';
import { add, between, distance, footOnLine, heading, rotate, subtract } from '../../shared/plane/point.ts';

const polar = (centre, length, angle) => add(centre, rotate([length, 0], angle));
const line = (a, b) => ({ type: 'line', a, b });
const segment = (a, b) => ({ type: 'segment', a, b });
const circle = (center, radius) => ({ type: 'circle', center, radius });
const turned = (p, about, angle) => add(about, rotate(subtract(p, about), angle));
const shifted = (p, from, to) => add(p, subtract(to, from));
const meet = (one, other) => crossings(one, other, BOARD);
const across = (a, b, p) => line(p, add(p, rotate(subtract(b, a), Math.PI / 2)));
const bisector = (a, b) => across(a, b, between(a, b, 0.5));
const circumcentre = (a, b, c) => meet(bisector(a, b), bisector(b, c))[0];
const toward = (from, to, length) => between(from, to, length / distance(from, to));
const halving = (a, vertex, b) => line(vertex, between(toward(vertex, a, 100), toward(vertex, b, 100), 0.5));
const incentre = (a, b, c) => meet(halving(b, a, c), halving(a, b, c))[0];
const touching = (p, { center, radius }) =>
  [1, -1].map((side) => polar(center, radius, heading(center, p) + side * Math.acos(radius / distance(center, p))));
const asObjects = (items) => items.map((item) => (Array.isArray(item) ? pointAt(item) : item));

/** Four points in convex position, a circle among them with two points on it, and a share that is no simple fraction. */
function figure(random) {
  const [middle, start] = [[200 + 100 * random(), 200 + 100 * random()], 7 * random()];
  const [A, B, C, D] = [0, 1, 2, 3].map((i) => polar(middle, 130 + 80 * random(), start + 1.57 * i + 0.9 * random()));
  const [O, r, angle] = [polar(middle, 40 * random(), 7 * random()), 50 + 30 * random(), 7 * random()];
  const [P, Q] = [polar(O, r, angle), polar(O, r, angle + 0.8 + 1.6 * random())];
  return { A, B, C, D, O, P, Q, r, rim: circle(O, r), share: 0.15 + 0.2 * random() };
}

const slanted = ({ A, O, P, Q }) => [P, Q, toward(O, A, 95), shifted(P, Q, toward(O, A, 95))];
const square = ({ O, P }) => [0, 1, 2, 3].map((i) => turned(P, O, (i * Math.PI) / 2));

/** Each gives the givens and the goal. */
const BY_CIRCLES = {
  'crossing of two lines': ({ A, B, C, D }) => [[A, B, C, D], meet(line(A, C), line(B, D))],
  'foot of a perpendicular': ({ A, B, C }) => [[A, B, C], [footOnLine(B, A, C)]],
  'middle of an arc': ({ O, P, Q, r, rim }) => [[O, P, Q, rim], [toward(O, between(P, Q, 0.5), r)]],
  'line through the centre': ({ A, O, r, rim }) => [
    [O, A, rim],
    [toward(O, A, r), toward(O, A, -r)],
  ],
  circumcentre: ({ A, B, C }) => [[A, B, C], [circumcentre(A, B, C)]],
  incentre: ({ A, B, C }) => [[A, B, C], [incentre(A, B, C)]],
  incircle: ({ A, B, C }) => {
    const I = incentre(A, B, C);
    return [[A, B, C], [circle(I, distance(I, footOnLine(I, A, B)))]];
  },
  centroid: ({ A, B, C }) => [[A, B, C], [between(A, between(B, C, 0.5), 2 / 3)]],
  orthocentre: ({ A, B, C }) => [[A, B, C], meet(across(A, B, C), across(B, C, A))],
  'third of a segment': ({ A, B }) => [[A, B], [between(A, B, 1 / 3)]],
  'three sevenths of a segment': ({ A, B }) => [[A, B], [between(A, B, 3 / 7)]],
  'square in a circle without its centre': ({ O, P, rim }) => [[P, rim], square({ O, P }).slice(1)],
  'square on a segment': ({ A, B }) => [
    [A, B],
    [turned(B, A, Math.PI / 2), turned(A, B, -Math.PI / 2)],
  ],
  'touching points of tangents': ({ A, O, rim }) => [[O, A, rim], touching(A, rim)],
  'pentagon corner': ({ O, P, rim }) => [[O, P, rim], [turned(P, O, (2 * Math.PI) / 5)]],
  'golden section': ({ A, B }) => [[A, B], [between(A, B, (Math.sqrt(5) - 1) / 2)]],
  'inverse of a point near the centre': ({ A, O, r, rim, share }) => [
    [O, toward(O, A, share * r), rim],
    [toward(O, A, r / share)],
  ],
  'crossing with a given line': ({ A, B, C, D }) => [[line(A, C), B, D], meet(line(A, C), line(B, D))],
  'sum of two lengths': ({ A, B, P, Q }) => [[A, B, P, Q], [toward(B, A, -distance(P, Q))]],
};

const BY_LINES = {
  parallel: ({ A, B, C, O, rim }) => [[O, rim, line(A, B), C], [line(C, shifted(C, A, B))]],
  perpendicular: ({ A, B, C, O, rim }) => [[O, rim, line(A, B), C], [across(A, B, C)]],
  'perpendicular from the centre': ({ A, B, O, rim }) => [[O, rim, line(A, B)], [across(A, B, O)]],
  midpoint: ({ A, B, O, rim }) => [[O, rim, A, B], [between(A, B, 0.5)]],
  doubling: ({ A, B, O, rim }) => [[O, rim, A, B], [between(A, B, 2)]],
  'angle bisector': ({ A, B, C, O, rim }) => [[O, rim, B, line(B, A), line(B, C)], [halving(A, B, C)]],
  'square on a segment': ({ A, B, O, rim }) => [
    [O, rim, A, B, segment(A, B)],
    [turned(B, A, Math.PI / 2), turned(A, B, -Math.PI / 2)],
  ],
  'equilateral triangle': ({ A, B, O, rim }) => [[O, rim, A, B], [turned(B, A, Math.PI / 3)]],
  'carrying a length': ({ A, B, C, D, O, rim }) => [[O, rim, A, B, C, line(C, D)], [toward(C, D, distance(A, B))]],
  'line and undrawn circle': ({ A, B, C, D, O, rim }) => {
    const cut = line(between(A, B, 0.4), between(C, D, 0.3));
    return [[O, rim, A, B, cut], meet(cut, circle(A, distance(A, B)))];
  },
  'two undrawn circles': ({ A, B, C, D, O, rim }) => {
    const [S, T] = [between(A, C, 0.7), between(B, D, 0.6)];
    return [[O, rim, A, S, B, T], meet(circle(A, distance(A, S)), circle(B, distance(B, T))).slice(0, 1)];
  },
  circumcentre: ({ A, B, C, O, rim }) => [[O, rim, A, B, C], [circumcentre(A, B, C)]],
  'pentagon corner': ({ O, P, rim }) => [[O, P, rim], [turned(P, O, (2 * Math.PI) / 5)]],
  'centre from two crossing circles': ({ A, O, r, rim }) => [
    [rim, circle(toward(O, A, 1.3 * r), 0.4 * distance(O, A))],
    [O],
  ],
  'centre from two touching circles': ({ A, O, r, rim }) => [[rim, circle(A, distance(O, A) - r)], [O]],
  'centre from two concentric circles': ({ A, O, rim }) => [[rim, circle(O, distance(O, A))], [O]],
  'centre from a parallelogram': ({ A, B, C, O, rim }) => [[rim, A, B, C, shifted(A, B, C)], [O]],
  'tangent at a point': ({ O, P, rim }) => [[rim, P], [across(O, P, P)]],
  'pole of a line': ({ A, B, O, r, rim }) => {
    const foot = footOnLine(O, A, B);
    return [[rim, line(A, B)], [toward(O, foot, r ** 2 / distance(O, foot))]];
  },
  'fourth harmonic': ({ A, B, share }) => [[A, B, between(A, B, share)], [between(A, B, share / (2 * share - 1))]],
  'parallel from a bisected segment': ({ A, B, C }) => [[A, B, between(A, B, 0.5), C], [line(C, shifted(C, A, B))]],
  'two fifths from a parallel': ({ A, B, C }) => [
    [A, B, segment(A, B), line(C, shifted(C, A, B))],
    [between(A, B, 0.4)],
  ],
  'parallel from a parallelogram': (f) => [[...slanted(f), line(f.A, f.B), f.C], [line(f.C, shifted(f.C, f.A, f.B))]],
  'perpendicular from a square': (f) => [[...square(f), line(f.A, f.B), f.C], [across(f.A, f.B, f.C)]],
};

const posed = (recipes, tools) =>
  Object.fromEntries(
    Object.entries(recipes).map(([name, recipe]) => [
      name,
      (random) => {
        const [given, goal] = recipe(figure(random)).map(asObjects);
        return { given, goals: [goal], tools };
      },
    ]),
  );

/** By tool and by name, each a function of a source of random numbers. */
export const ONE_TOOL = { circle: posed(BY_CIRCLES, ['circle']), line: posed(BY_LINES, ['line']) };
