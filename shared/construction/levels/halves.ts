import { footOn } from '../kernel/measure.ts';
import { between, lengthBetween } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { arms, lineAndPoint, turnedRay } from './settings.ts';
import {
  angle,
  angleBisector,
  circle,
  halfTurn,
  hasCorners,
  inPolygon,
  inRange,
  line,
  meet,
  middle,
  mirrored,
  perpendicular,
  polygon,
  ray,
  rectangle,
  shifted,
  towards,
  turned,
} from './shapes.ts';

export const HALVES: Chapter = {
  title: 'Halves and right angles',
  idea: 'Two equal circles cross on the line that halves a segment or an angle.',
  levels: [
    level({
      id: 'beta-01',
      title: 'Split the angle',
      statement: 'Find the line through O that divides the angle into two equal halves.',
      tools: toolsUpTo('perpendicular-bisector'),
      best: [2, 4],
      free: { O: [110, 370], U: [420, 370], V: [297, 133] },
      blueprint: ({ O, U, V }, leeway) => {
        const X = between(O, U, leeway(0.3, 0.9));
        return {
          given: arms(U, O, V),
          goals: [[angleBisector(U, O, V)]],
          reference: [
            ['point', X],
            ['circle', O, X],
            ['perpendicular-bisector', X, towards(O, V, lengthBetween(O, X))],
          ],
          sound: inRange(angle(U, O, V), 20, 160),
        };
      },
    }),
    level({
      id: 'beta-02',
      title: 'New tool: angle bisector',
      statement: 'Use the new tool to halve angle AOB in one move.',
      tools: ['angle-bisector'],
      best: [1, 4],
      free: { O: [110, 370], A: [380, 370], B: [257, 183] },
      blueprint: ({ O, A, B }) => ({
        given: { ...arms(A, O, B), A, B },
        goals: [[angleBisector(A, O, B)]],
        reference: [['angle-bisector', A, O, B]],
        sound: inRange(angle(A, O, B), 20, 160),
      }),
    }),
    level({
      id: 'beta-03',
      title: 'Heart of the triangle',
      statement: 'Mark the point inside the triangle that is equally far from all three sides.',
      tools: toolsUpTo('angle-bisector'),
      best: [2, 6],
      free: { A: [100, 370], B: [420, 370], C: [213, 127] },
      blueprint: ({ A, B, C }) => ({
        given: polygon({ A, B, C }),
        goals: [[meet(angleBisector(B, A, C), angleBisector(A, B, C))]],
        reference: [
          ['angle-bisector', B, A, C],
          ['angle-bisector', A, B, C],
        ],
        sound: hasCorners([A, B, C], 20, 130),
      }),
    }),
    level({
      id: 'beta-04',
      title: 'Thirty degrees',
      statement: 'From O, draw a second ray turned 30° away from the first.',
      tools: toolsUpTo('angle-bisector'),
      best: [3, 3],
      free: { O: [130, 320], U: [390, 320] },
      blueprint: ({ O, U }, leeway) => {
        const X = between(O, U, leeway(0.25, 0.55));
        const Y = halfTurn(O, X);
        return {
          ...turnedRay(O, U, 30),
          reference: [
            ['point', X],
            ['circle', X, O],
            ['circle', Y, X],
            ['line', O, turned(Y, X, -60)],
          ],
        };
      },
    }),
    level({
      id: 'beta-05',
      title: 'Twice the angle',
      statement:
        'Add a third ray from O so that one of the given rays lies exactly midway between it and the other given ray.',
      tools: toolsUpTo('angle-bisector'),
      best: [3, 3],
      free: { O: [130, 330], U: [420, 330], V: [363, 187] },
      blueprint: ({ O, U, V }, leeway) => {
        const X = between(O, U, leeway(0.35, 0.9));
        return {
          given: arms(U, O, V),
          goals: [[ray(O, mirrored(U, line(O, V)))], [ray(O, mirrored(V, line(O, U)))]],
          reference: [
            ['point', X],
            ['circle', O, X],
            ['circle', towards(O, V, lengthBetween(O, X)), X],
            ['line', O, mirrored(X, line(O, V))],
          ],
          sound: inRange(angle(U, O, V), 15, 80),
        };
      },
    }),
    level({
      id: 'beta-06',
      title: 'Fair slice',
      statement: "Find the line through P that leaves half of the rectangle's area on each side.",
      tools: toolsUpTo('angle-bisector'),
      best: [3, 3],
      free: { A: [110, 370], B: [340, 370], C: [340, 233], P: [397, 131] },
      blueprint: ({ A, B, C: handle, P }) => {
        const [, , C, D] = rectangle(A, B, handle);
        const O = middle(A, C);
        return {
          given: { ...polygon({ A, B, C, D }), P },
          goals: [[line(P, O)]],
          reference: [
            ['line', A, C],
            ['line', B, D],
            ['line', P, O],
          ],
          sound: hasCorners([A, B, C], 15, 91) && !inPolygon(P, [A, B, C, D]),
        };
      },
    }),
    level({
      id: 'beta-07',
      title: 'Plumb line',
      statement: 'Find the line through P that meets l at a right angle.',
      tools: toolsUpTo('angle-bisector'),
      best: [2, 3],
      free: { U: [90, 340], V: [420, 340], P: [243, 197] },
      blueprint: ({ U, V, P }, leeway) => {
        const { l, foot, along, sound } = lineAndPoint(U, V, P);
        const X = along(leeway(0.4, 1.3));
        return {
          given: { l, P },
          goals: [[line(P, foot)]],
          reference: [
            ['point', X],
            ['circle', P, X],
            ['perpendicular-bisector', X, halfTurn(X, foot)],
          ],
          sound,
        };
      },
    }),
    level({
      id: 'beta-08',
      title: 'Flagpole',
      statement: 'P sits on l. Find the line that stands at a right angle to l there.',
      tools: toolsUpTo('angle-bisector'),
      best: [1, 3],
      free: { U: [90, 300], V: [420, 300], P: [243, 300] },
      blueprint: ({ U, V, P: handle }, leeway) => {
        const l = line(U, V);
        const P = footOn(l, handle);
        const [X, Y] = [leeway(-0.5, -0.15), leeway(0.15, 0.5)].map((share) => between(P, shifted(P, U, V), share));
        return {
          given: { l, P },
          goals: [[perpendicular(l, P)]],
          reference: [
            ['point', X],
            ['point', Y],
            ['angle-bisector', X, P, Y],
          ],
        };
      },
    }),
    level({
      id: 'beta-09',
      title: 'New tool: perpendicular',
      statement: 'Use the new tool to draw the line through P at a right angle to l.',
      tools: ['perpendicular'],
      best: [1, 3],
      free: { U: [90, 340], V: [420, 340], P: [243, 197] },
      blueprint: ({ U, V, P }) => {
        const { l, foot, sound } = lineAndPoint(U, V, P);
        return { given: { l, P }, goals: [[line(P, foot)]], reference: [['perpendicular', l, P]], sound };
      },
    }),
    level({
      id: 'beta-10',
      title: 'Just touching',
      statement: 'Find the line that touches the circle at P and nowhere else.',
      tools: toolsUpTo('perpendicular'),
      best: [2, 3],
      free: { O: [256, 262], P: [337, 171] },
      blueprint: ({ O, P }) => ({
        given: { O, P, c: circle(O, P) },
        goals: [[perpendicular(line(O, P), P)]],
        reference: [
          ['line', O, P],
          ['perpendicular', line(O, P), P],
        ],
      }),
    }),
    level({
      id: 'beta-11',
      title: 'Wheel on a road',
      statement: 'Draw the circle around P that just touches l.',
      tools: toolsUpTo('perpendicular'),
      best: [2, 4],
      free: { U: [90, 340], V: [420, 340], P: [243, 197] },
      blueprint: ({ U, V, P }) => {
        const { l, foot, sound } = lineAndPoint(U, V, P);
        return {
          given: { l, P },
          goals: [[circle(P, foot)]],
          reference: [
            ['perpendicular', l, P],
            ['circle', P, foot],
          ],
          sound,
        };
      },
    }),
    level({
      id: 'beta-12',
      title: 'Ring in a diamond',
      statement: 'Draw the circle that touches all four sides of the rhombus from inside.',
      tools: toolsUpTo('perpendicular'),
      best: [4, 6],
      free: { A: [100, 350], B: [310, 350], D: [197, 164] },
      blueprint: ({ A, B, D: handle }) => {
        const D = towards(A, handle, lengthBetween(A, B));
        const C = shifted(D, A, B);
        const O = middle(A, C);
        const T = footOn(line(A, B), O);
        return {
          given: polygon({ A, B, C, D }),
          goals: [[circle(O, T)]],
          reference: [
            ['line', A, C],
            ['line', B, D],
            ['perpendicular', line(A, B), O],
            ['circle', O, T],
          ],
          sound: inRange(Math.abs(angle(B, A, D) - 90), 8, 55),
        };
      },
    }),
  ],
};
