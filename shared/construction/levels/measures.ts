import { between, distance } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { lineAndPoint, turnedRay } from './settings.ts';
import {
  axes,
  circle,
  halfTurn,
  hasCorners,
  line,
  middle,
  mirrored,
  outline,
  parallel,
  polygon,
  ray,
  rectangle,
  rootTimes,
  turned,
} from './shapes.ts';

export const MEASURES: Chapter = {
  title: 'Roots and regular figures',
  idea: 'Half a square and half an equilateral triangle hold exact lengths and angles.',
  levels: [
    level({
      id: 'delta-01',
      title: 'Twice as far',
      statement: 'With circles only, mark a point in line with A and B whose distance from A is double that of B.',
      tools: ['point', 'intersection', 'circle'],
      best: [3, 3],
      free: { A: [240, 270], B: [335, 270] },
      blueprint: ({ A, B }) => ({
        given: { A, B },
        goals: [[between(A, B, 2)], [between(A, B, -2)]],
        reference: [
          ['circle', A, B],
          ['circle', B, A],
          ['circle', turned(B, A, -60), turned(B, A, 60)],
        ],
      }),
    }),
    level({
      id: 'delta-02',
      title: 'Sixty from afar',
      statement: 'Find a line through P that crosses l at 60°.',
      tools: toolsUpTo('perpendicular'),
      best: [3, 4],
      free: { U: [90, 340], V: [420, 340], P: [243, 197] },
      blueprint: ({ U, V, P }, leeway) => {
        const { l, foot, along, sound } = lineAndPoint(U, V, P);
        const X = along(leeway(0.7, 1.3));
        return {
          given: { l, P },
          goals: [-60, 60].map((degrees) => [parallel(line(U, turned(V, U, degrees)), P)]),
          reference: [
            ['point', X],
            ['circle', P, X],
            ['circle', X, P],
            ['perpendicular-bisector', halfTurn(X, foot), turned(X, P, 60)],
          ],
          sound,
        };
      },
    }),
    level({
      id: 'delta-03',
      title: 'Triangle around a ring',
      statement: 'Enclose the circle in a triangle with three equal sides, each touching the circle, one of them at P.',
      tools: toolsUpTo('perpendicular'),
      best: [5, 6],
      free: { O: [256, 290], P: [256, 380] },
      blueprint: ({ O, P }) => {
        const apex = between(O, P, -2);
        return {
          given: { O, P, c: circle(O, P) },
          goals: [outline(apex, turned(apex, O, 120), turned(apex, O, 240))],
          reference: [
            ['line', O, P],
            ['perpendicular', line(O, P), P],
            ['circle', halfTurn(P, O), O],
            ['line', apex, turned(P, O, 120)],
            ['line', apex, turned(P, O, 240)],
          ],
        };
      },
    }),
    level({
      id: 'delta-04',
      title: 'Triangle on a ring',
      statement:
        'Draw the triangle with three equal sides that has P as a corner and all its corners on the circle. The centre is not marked.',
      tools: toolsUpTo('perpendicular'),
      best: [5, 6],
      free: { U: [256, 270], P: [256, 137] },
      blueprint: ({ U, P }, leeway) => {
        const [B, C] = [turned(P, U, 120), turned(P, U, 240)];
        const X = turned(P, U, leeway(35, 52));
        const Y = mirrored(X, line(U, P));
        return {
          given: { c: circle(U, P), P },
          goals: [outline(P, B, C)],
          reference: [
            ['point', X],
            ['circle', P, X],
            ['circle', X, P],
            ['perpendicular-bisector', Y, turned(X, P, 60)],
            ['perpendicular-bisector', Y, turned(X, P, -60)],
            ['line', B, C],
          ],
        };
      },
    }),
    level({
      id: 'delta-05',
      title: 'One cut, two cakes',
      statement: 'Find the single line that halves the area of both rectangles.',
      tools: toolsUpTo('perpendicular'),
      best: [5, 5],
      free: { A: [70, 390], B: [230, 390], C: [230, 283], E: [281, 197], F: [413, 251], G: [451, 157] },
      blueprint: ({ A, B, C: first, E, F, G: second }) => {
        const [, , C, D] = rectangle(A, B, first);
        const [, , G, H] = rectangle(E, F, second);
        const [M, N] = [middle(A, C), middle(E, G)];
        return {
          given: { ...polygon({ A, B, C, D }), ...polygon({ E, F, G, H }) },
          goals: [[line(M, N)]],
          reference: [
            ['line', A, C],
            ['line', B, D],
            ['line', E, G],
            ['line', F, H],
            ['line', M, N],
          ],
          sound:
            hasCorners([A, B, C], 15, 91) &&
            hasCorners([E, F, G], 15, 91) &&
            distance(M, N) > distance(A, M) + distance(E, N),
        };
      },
    }),
    level({
      id: 'delta-06',
      title: 'Root two',
      statement: 'Mark the point of the ray that is √2 times as far from A as B is.',
      tools: toolsUpTo('perpendicular'),
      best: [3, 5],
      free: { A: [130, 300], B: [270, 300] },
      blueprint: ({ A, B }) => ({
        given: { A, B, r: ray(A, B) },
        goals: [[rootTimes(2, A, B)]],
        reference: [
          ['perpendicular', line(A, B), B],
          ['circle', B, A],
          ['circle', A, turned(A, B, 90)],
        ],
      }),
    }),
    level({
      id: 'delta-07',
      title: 'Root three',
      statement: 'Mark the point of the ray that is √3 times as far from A as B is.',
      tools: toolsUpTo('perpendicular'),
      best: [3, 3],
      free: { A: [130, 300], B: [250, 300] },
      blueprint: ({ A, B }) => ({
        given: { A, B, r: ray(A, B) },
        goals: [[rootTimes(3, A, B)]],
        reference: [
          ['circle', B, A],
          ['circle', halfTurn(A, B), B],
          ['circle', A, turned(A, B, 120)],
        ],
      }),
    }),
    level({
      id: 'delta-08',
      title: 'Fifteen degrees',
      statement: 'From O, draw a second ray turned 15° away from the first.',
      tools: toolsUpTo('perpendicular'),
      best: [3, 5],
      free: { O: [130, 320], U: [390, 320] },
      blueprint: ({ O, U }, leeway) => {
        const X = between(O, U, leeway(0.25, 0.55));
        return {
          ...turnedRay(O, U, 15),
          reference: [
            ['point', X],
            ['circle', X, O],
            ['circle', halfTurn(O, X), X],
            ['angle-bisector', X, O, turned(O, X, 120)],
          ],
        };
      },
    }),
    level({
      id: 'delta-09',
      title: 'Square from facing middles',
      statement: 'M and N are the middles of two facing sides of a vanished square. Redraw it.',
      tools: toolsUpTo('perpendicular'),
      best: [6, 10],
      free: { M: [170, 270], N: [340, 247] },
      blueprint: ({ M, N }) => {
        const at = axes(M, N);
        return {
          given: { M, N },
          goals: [outline(at(0, 0.5), at(1, 0.5), at(1, -0.5), at(0, -0.5))],
          reference: [
            ['line', M, N],
            ['perpendicular', line(M, N), M],
            ['perpendicular', line(M, N), N],
            ['circle', M, N],
            ['perpendicular-bisector', M, at(0, 1)],
            ['perpendicular-bisector', M, at(0, -1)],
          ],
        };
      },
    }),
    level({
      id: 'delta-10',
      title: 'Square from neighbouring middles',
      statement: 'M and N are the middles of two neighbouring sides of a vanished square. Redraw it.',
      tools: toolsUpTo('perpendicular'),
      best: [7, 10],
      free: { M: [310, 290], N: [223, 207] },
      blueprint: ({ M, N }, leeway) => {
        const [at, flipped] = [90, -90].map((degrees) => axes(turned(M, middle(M, N), degrees), M, N));
        const reach = leeway(0.35, 0.75);
        const X = at(1 + reach, reach);
        return {
          given: { M, N },
          goals: [at, flipped].map((place) => outline(place(1, 1), place(-1, 1), place(-1, -1), place(1, -1))),
          reference: [
            ['line', M, N],
            ['perpendicular', line(M, N), M],
            ['point', X],
            ['angle-bisector', N, M, X],
            ['perpendicular', line(M, at(1, 1)), N],
            ['circle', N, M],
            ['perpendicular', line(N, at(1, 1)), at(-1, 2)],
            ['perpendicular-bisector', at(-1, 0), at(-1, -2)],
          ],
        };
      },
    }),
  ],
};
