import { footOn } from '../kernel/measure.ts';
import type { LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { between, distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { carriedRadius, eachFirst } from './settings.ts';
import {
  angle,
  angleBisector,
  axes,
  bisector,
  circle,
  circumcentre,
  halfTurn,
  hasCorners,
  inRange,
  line,
  meet,
  middle,
  mirrored,
  offset,
  outline,
  polygon,
  ray,
  segment,
  shifted,
  towards,
} from './shapes.ts';

export const MOTIONS: Chapter = {
  title: 'Mirrors and motions',
  idea: 'Mirroring and sliding carry a length or an angle to another place.',
  levels: [
    level({
      id: 'zeta-01',
      title: 'Half turn',
      statement: 'Spin AB through 180° around P and draw where it lands.',
      tools: toolsUpTo('parallel'),
      best: [4, 5],
      free: { A: [110, 290], B: [183, 157], P: [256, 263] },
      blueprint: ({ A, B, P }) => {
        const [C, D] = [halfTurn(A, P), halfTurn(B, P)];
        return {
          given: { A, B, AB: segment(A, B), P },
          goals: [[C, D, segment(C, D)]],
          reference: [
            ['line', A, P],
            ['circle', P, A],
            ['parallel', line(A, B), C],
            ['line', B, P],
          ],
          sound: hasCorners([A, B, P], 15, 140),
        };
      },
    }),
    level({
      id: 'zeta-02',
      title: 'Mirror image',
      statement: 'Treat l as a mirror and draw the image of AB in it.',
      tools: toolsUpTo('parallel'),
      best: [5, 5],
      free: { A: [170, 197], B: [323, 141], U: [90, 270], V: [420, 270] },
      blueprint: ({ A, B, U, V }, leeway) => {
        const l = line(U, V);
        const [C, D] = [mirrored(A, l), mirrored(B, l)];
        const [X, Y] = [between(U, V, leeway(0, 0.35)), between(U, V, leeway(0.65, 1))];
        return {
          given: { A, B, AB: segment(A, B), l },
          goals: [[C, D, segment(C, D)]],
          reference: [
            ['point', X],
            ['circle', X, A],
            ['point', Y],
            ['circle', Y, A],
            ['circle', X, B],
            ['circle', Y, B],
            ['line', C, D],
          ],
          sound: offset(l, A) * offset(l, B) > 0,
        };
      },
    }),
    level({
      id: 'zeta-03',
      title: 'Same length, further along',
      statement: 'C is in line with A and B. Mark a point D, also in line with them, so that CD is as long as AB.',
      tools: toolsUpTo('parallel'),
      best: [3, 4],
      free: { A: [90, 290], B: [177, 281], C: [331, 265] },
      blueprint: ({ A, B, C: handle }, leeway) => {
        const C = footOn(line(A, B), handle);
        const X = axes(B, C)(0.5, leeway(0.3, 0.9));
        return {
          given: { A, B, AB: segment(A, B), C },
          goals: [[shifted(C, A, B)], [shifted(C, B, A)]],
          reference: [
            ['line', A, B],
            ['perpendicular-bisector', B, C],
            ['point', X],
            ['circle', X, A],
          ],
          sound: distance(C, middle(A, B)) > 0.7 * distance(A, B),
        };
      },
    }),
    level({
      id: 'zeta-04',
      title: 'Aim for the same spot',
      statement: 'Find the point X of l where l halves angle AXB, and draw both arms of that angle.',
      tools: toolsUpTo('parallel'),
      best: [4, 4],
      free: { A: [137, 143], B: [253, 327], U: [90, 270], V: [440, 270] },
      blueprint: ({ A, B, U, V }, leeway) => {
        const l = line(U, V);
        const image = mirrored(B, l);
        const X = meet(l, line(A, image));
        const [Y, Z] = [between(U, V, leeway(0.1, 0.4)), between(U, V, leeway(0.5, 0.8))];
        return {
          given: { l, A, B },
          goals: [[ray(X, A), ray(X, B)]],
          reference: [
            ['point', Y],
            ['circle', Y, B],
            ['point', Z],
            ['circle', Z, B],
            ['line', A, image],
            ['line', X, B],
          ],
          sound:
            offset(l, A) * offset(l, B) < 0 && inRange(angle(A, X, B), 20, 150) && distance(X, A) < 3 * distance(A, B),
        };
      },
    }),
    level({
      id: 'zeta-05',
      title: 'Carry a distance',
      statement:
        'Draw the circle around C whose radius equals AB, with a compass that forgets its opening when lifted.',
      tools: toolsUpTo('parallel'),
      best: [4, 5],
      free: { A: [110, 300], B: [157, 227], C: [367, 283] },
      blueprint: ({ A, B, C }) => {
        const D = shifted(C, A, B);
        return {
          ...carriedRadius(A, B, C),
          reference: [
            ['line', A, C],
            ['parallel', line(A, B), C],
            ['parallel', line(A, C), B],
            ['circle', C, D],
          ],
          // Any nearer, the circle round A through B meets the bisector of AC: a shortcut that does not always work.
          sound: Math.min(distance(A, C), distance(B, C)) > 2.1 * distance(A, B) && angle(A, C, B) > 8,
        };
      },
    }),
    level({
      id: 'zeta-06',
      title: 'New tool: rigid compass',
      statement: 'Use the new tool to pick up the length AB and draw a circle of that radius around C.',
      tools: ['compass'],
      best: [1, 5],
      free: { A: [110, 300], B: [203, 213], C: [337, 283] },
      blueprint: ({ A, B, C }) => ({ ...carriedRadius(A, B, C), reference: [['compass', A, B, C]] }),
    }),
    level({
      id: 'zeta-07',
      title: 'Slide the segment',
      statement: 'Slide AB, without turning it, until one of its ends is at C, and draw it there.',
      tools: toolsUpTo('compass'),
      best: [2, 6],
      free: { A: [110, 300], B: [203, 213], C: [337, 283] },
      blueprint: ({ A, B, C }) => ({
        ...carriedRadius(A, B, C),
        goals: [shifted(C, A, B), shifted(C, B, A)].map((D) => [D, segment(C, D)]),
        reference: [
          ['parallel', line(A, B), C],
          ['compass', A, B, C],
        ],
      }),
    }),
    level({
      id: 'zeta-08',
      title: 'Triangle from three sticks',
      statement: 'Build a triangle on base AB whose remaining sides copy the lengths of the two loose segments.',
      tools: toolsUpTo('compass'),
      best: [4, 12],
      free: { A: [230, 290], B: [400, 290], P: [60, 130], Q: [203, 107], R: [71, 191], S: [173, 183] },
      blueprint: ({ A, B, P, Q, R, S }) => {
        const [first, second] = [lengthBetween(P, Q), lengthBetween(R, S)];
        const apexes = [
          [first, second],
          [second, first],
        ].flatMap(([fromA, fromB]) =>
          [0, 1].map((which) => meet(circle(A, towards(A, B, fromA)), circle(B, towards(B, A, fromB)), which)),
        );
        const [C] = apexes;
        return {
          given: { A, B, AB: segment(A, B), P, Q, PQ: segment(P, Q), R, S, RS: segment(R, S) },
          goals: apexes.map((apex) => [segment(A, apex), segment(B, apex)]),
          reference: [
            ['compass', P, Q, A],
            ['compass', R, S, B],
            ['line', A, C],
            ['line', B, C],
          ],
          sound: hasCorners([A, B, C], 20, 130) && Math.abs(distance(P, Q) - distance(R, S)) > 15,
        };
      },
    }),
    level({
      id: 'zeta-09',
      title: 'Side and far middle',
      statement: 'AB is one side of a parallelogram and M is the middle of the side facing it. Draw the rest.',
      tools: toolsUpTo('compass'),
      best: [5, 8],
      free: { A: [130, 350], B: [330, 350], M: [291, 193] },
      blueprint: ({ A, B, M }) => {
        const N = middle(A, B);
        const [C, D] = [shifted(B, N, M), shifted(A, N, M)];
        return {
          given: { A, B, AB: segment(A, B), M },
          goals: [outline(A, B, C, D).slice(1)],
          reference: [
            ['parallel', line(A, B), M],
            ['perpendicular-bisector', A, B],
            ['compass', A, N, M],
            ['line', A, D],
            ['line', B, C],
          ],
          sound: inRange(angle(A, N, M), 30, 150),
        };
      },
    }),
    level({
      id: 'zeta-10',
      title: 'Through three middles',
      statement: 'Draw the one circle that visits the middle of every side of the triangle.',
      tools: toolsUpTo('compass'),
      best: [5, 9],
      free: { A: [100, 380], B: [420, 380], C: [197, 117] },
      blueprint: ({ A, B, C }) => {
        const M = middle(A, B);
        const [E, F] = [footOn(line(B, C), A), footOn(line(A, C), B)];
        const N = circumcentre(M, middle(B, C), middle(C, A));
        return {
          given: polygon({ A, B, C }),
          goals: [[circle(N, M)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['circle', M, A],
            ['perpendicular-bisector', M, E],
            ['perpendicular-bisector', M, F],
            ['circle', N, M],
          ],
          sound: hasCorners([A, B, C], 25, 85),
        };
      },
    }),
    level({
      id: 'zeta-11',
      title: 'A fourth for symmetry',
      statement:
        'Add a fourth line through O so that some mirror swaps two of the given lines and swaps the remaining one with yours.',
      tools: toolsUpTo('compass'),
      best: [3, 4],
      free: { O: [256, 262], U: [410, 247], V: [299, 111], W: [391, 171] },
      blueprint: ({ O, U, V, W }, leeway) => {
        const image = ([p, q, r]: readonly Vector[]): Vector => mirrored(p, angleBisector(q, O, r));
        const images = eachFirst(W, U, V).map(image);
        const radius = leeway(80, 150);
        const [X, Y, Z, T] = [U, V, W, images[0]].map((p) => towards(O, p, radius));
        const isDistinct = (p: Vector, i: number, all: readonly Vector[]): boolean =>
          all.slice(0, i).every((q) => inRange(angle(p, O, q), 8, 172));
        return {
          given: { O, l: line(O, U), m: line(O, V), n: line(O, W) },
          goals: images.map((p) => [line(O, p)]),
          reference: [
            ['point', X],
            ['circle', O, X],
            ['compass', X, Z, Y],
            ['line', O, T],
          ],
          sound: [U, V, W, ...images].every(isDistinct),
        };
      },
    }),
    level({
      id: 'zeta-12',
      title: 'Parallelogram from three middles',
      statement: 'A, B and C are the middles of three sides of a vanished parallelogram. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [7, 10],
      free: { A: [170, 290], B: [293, 203], C: [330, 297] },
      blueprint: ({ A, B, C }) => {
        const parallelogram = ([p, q, r]: readonly Vector[]): LineObject<Real>[] => {
          const at = axes(middle(q, r), q, p);
          return outline(at(1, 1), at(-1, 1), at(-1, -1), at(1, -1));
        };
        const [D, E] = [halfTurn(B, middle(A, C)), mirrored(B, bisector(A, C))];
        return {
          given: { A, B, C },
          goals: eachFirst(B, C, A).map(parallelogram),
          reference: [
            ['compass', A, B, C],
            ['compass', B, C, A],
            ['line', B, E],
            ['parallel', line(B, E), D],
            ['line', B, D],
            ['parallel', line(B, D), A],
            ['parallel', line(B, D), C],
          ],
          sound: hasCorners([A, B, C], 20, 130),
        };
      },
    }),
  ],
};
