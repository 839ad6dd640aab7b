import type { LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { between, distance, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { turnedRay } from './settings.ts';
import {
  angle,
  bisector,
  circle,
  hasCorners,
  inRange,
  joinAll,
  line,
  meet,
  middle,
  mirrored,
  offset,
  outline,
  polygon,
  rectangle,
  segment,
  squareOn,
  turned,
} from './shapes.ts';

export const FIRST_MARKS: Chapter = {
  title: 'First marks',
  idea: 'Every point of a circle is the same distance from its centre.',
  levels: [
    level({
      id: 'alpha-01',
      title: 'Join the dots',
      statement: 'Link each pair of the three points with a straight line.',
      tools: ['line'],
      free: { A: [100, 370], B: [420, 370], C: [213, 127] },
      blueprint: ({ A, B, C }) => ({
        given: { A, B, C },
        goals: [outline(A, B, C)],
        reference: joinAll(A, B, C),
        sound: hasCorners([A, B, C], 15, 150),
      }),
    }),
    level({
      id: 'alpha-02',
      title: 'First circle',
      statement: 'Draw the circle around O that reaches P.',
      tools: ['circle'],
      free: { O: [256, 262], P: [337, 171] },
      blueprint: ({ O, P }) => ({ given: { O, P }, goals: [[circle(O, P)]], reference: [['circle', O, P]] }),
    }),
    level({
      id: 'alpha-03',
      title: 'Mark the corners',
      statement: 'Three lines enclose a triangle. Put a point on each of its corners.',
      tools: ['point'],
      free: { U: [130, 350], V: [400, 330], W: [233, 147] },
      blueprint: ({ U, V, W }) => ({
        given: { l: line(U, V), m: line(V, W), n: line(W, U) },
        goals: [[U, V, W]],
        reference: [],
        sound: hasCorners([U, V, W], 20, 140),
      }),
    }),
    level({
      id: 'alpha-04',
      title: 'Where circles cross',
      statement: 'Mark both places where the two circles meet.',
      tools: ['intersection'],
      free: { U: [150, 250], V: [350, 270], W: [263, 227], X: [221, 120], Y: [327, 400] },
      blueprint: ({ U, V, W, X, Y }) => {
        const [c, d] = [circle(U, W), circle(V, W)];
        const twin = mirrored(W, line(U, V));
        return {
          given: { c, d, l: line(X, Y) },
          goals: [[W, twin]],
          reference: [],
          sound: angle(U, W, V) > 100 && Math.abs(offset(line(X, Y), middle(W, twin))) < distance(W, twin),
        };
      },
    }),
    level({
      id: 'alpha-05',
      title: 'Three equal sides',
      statement: 'Complete AB to a triangle in which every side has the same length.',
      tools: toolsUpTo('circle'),
      best: [4, 4],
      free: { A: [170, 300], B: [340, 300] },
      blueprint: ({ A, B }) => {
        const [C, D] = [turned(B, A, -60), turned(B, A, 60)];
        return {
          given: { A, B, AB: segment(A, B) },
          goals: [C, D].map((apex) => [segment(A, apex), segment(B, apex)]),
          reference: [
            ['circle', A, B],
            ['circle', B, A],
            ['line', A, C],
            ['line', B, C],
          ],
        };
      },
    }),
    level({
      id: 'alpha-06',
      title: 'Sixty degrees',
      statement: 'From O, draw a second ray turned 60° away from the first.',
      tools: toolsUpTo('circle'),
      best: [3, 3],
      free: { O: [130, 320], U: [390, 320] },
      blueprint: ({ O, U }, leeway) => {
        const X = between(O, U, leeway(0.3, 0.9));
        return {
          ...turnedRay(O, U, 60),
          reference: [
            ['point', X],
            ['circle', O, X],
            ['circle', X, O],
            ['line', O, turned(X, O, -60)],
          ],
        };
      },
    }),
    level({
      id: 'alpha-07',
      title: 'Halfway line',
      statement: 'Find the line that crosses AB squarely at its middle.',
      tools: toolsUpTo('circle'),
      best: [3, 3],
      free: { A: [170, 300], B: [340, 300] },
      blueprint: ({ A, B }) => ({
        given: { A, B, AB: segment(A, B) },
        goals: [[bisector(A, B)]],
        reference: [
          ['circle', A, B],
          ['circle', B, A],
          ['line', turned(B, A, 60), turned(B, A, -60)],
        ],
      }),
    }),
    level({
      id: 'alpha-08',
      title: 'New tool: perpendicular bisector',
      statement: 'Use the new tool to split AB squarely in half in one move.',
      tools: ['perpendicular-bisector'],
      best: [1, 3],
      free: { A: [170, 300], B: [340, 300] },
      blueprint: ({ A, B }) => ({
        given: { A, B, AB: segment(A, B) },
        goals: [[bisector(A, B)]],
        reference: [['perpendicular-bisector', A, B]],
      }),
    }),
    level({
      id: 'alpha-09',
      title: 'Meet in the middle',
      statement: 'Mark the point exactly halfway from A to B.',
      tools: toolsUpTo('perpendicular-bisector'),
      best: [2, 4],
      free: { A: [160, 290], B: [350, 240] },
      blueprint: ({ A, B }) => ({
        given: { A, B },
        goals: [[middle(A, B)]],
        reference: [
          ['line', A, B],
          ['perpendicular-bisector', A, B],
        ],
      }),
    }),
    level({
      id: 'alpha-10',
      title: 'Round peg',
      statement: 'Draw the circle that touches all four sides of the square from inside.',
      tools: toolsUpTo('perpendicular-bisector'),
      best: [3, 5],
      free: { A: [160, 360], B: [350, 360] },
      blueprint: ({ A, B }) => {
        const [C, D] = squareOn(A, B);
        const [O, M] = [middle(A, C), middle(A, B)];
        return {
          given: polygon({ A, B, C, D }),
          goals: [[circle(O, M)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['line', A, C],
            ['circle', O, M],
          ],
        };
      },
    }),
    level({
      id: 'alpha-11',
      title: 'Diamond in a box',
      statement:
        'Fit a rhombus into the rectangle: two opposite corners of the rectangle are corners of the rhombus, and its other two corners sit on the long sides.',
      tools: toolsUpTo('perpendicular-bisector'),
      best: [3, 5],
      free: { A: [110, 340], B: [400, 340], C: [400, 183] },
      blueprint: ({ A, B, C: handle }) => {
        const [, , C, D] = rectangle(A, B, handle);
        const rhombus = (from: Vector, to: Vector): [LineObject<Real>, LineObject<Real>] => [
          segment(from, meet(bisector(from, to), line(C, D))),
          segment(to, meet(bisector(from, to), line(A, B))),
        ];
        const sides = rhombus(A, C);
        return {
          given: polygon({ A, B, C, D }),
          goals: [sides, rhombus(B, D)],
          reference: [
            ['perpendicular-bisector', A, C],
            ['line', A, sides[0].b],
            ['line', C, sides[1].b],
          ],
          sound: inRange(distance(B, C) / distance(A, B), 0.25, 0.87),
        };
      },
    }),
    level({
      id: 'alpha-12',
      title: 'Lost centre',
      statement: 'The circle has lost its centre. Find it again.',
      tools: toolsUpTo('perpendicular-bisector'),
      best: [2, 5],
      free: { U: [256, 256], V: [367, 193] },
      blueprint: ({ U, V }, leeway) => {
        const [X, Y, Z] = [leeway(20, 110), leeway(130, 220), leeway(250, 350)].map((degrees) => turned(V, U, degrees));
        return {
          given: { c: circle(U, V) },
          goals: [[U]],
          reference: [
            ['point', X],
            ['point', Y],
            ['perpendicular-bisector', X, Y],
            ['point', Z],
            ['perpendicular-bisector', Y, Z],
          ],
        };
      },
    }),
    level({
      id: 'alpha-13',
      title: 'Square on a ring',
      statement: 'Draw the square that has P as a corner and all its corners on the circle.',
      tools: toolsUpTo('perpendicular-bisector'),
      best: [6, 7],
      free: { O: [256, 262], P: [337, 171] },
      blueprint: ({ O, P }) => {
        const corners = [0, 90, 180, 270].map((degrees) => turned(P, O, degrees));
        return {
          given: { O, P, c: circle(O, P) },
          goals: [outline(...corners)],
          reference: [['line', O, P], ['perpendicular-bisector', P, corners[2]], ...joinAll(...corners)],
        };
      },
    }),
  ],
};
