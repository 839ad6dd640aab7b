import { footOn, nearestOn } from '../kernel/measure.ts';
import { distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import { type Blueprint, type Chapter, level, toolsUpTo } from './level.ts';
import {
  angle,
  bisector,
  circle,
  circumcentre,
  compassCircle,
  halfTurn,
  hasCorners,
  inRange,
  joinAll,
  line,
  meet,
  meetAgain,
  middle,
  mirrored,
  nearAndFar,
  offset,
  outline,
  parallel,
  polygon,
  ray,
  rectangle,
  segment,
  shifted,
  towards,
  turned,
} from './shapes.ts';

/** An angle to be copied. Its arms are segments, so that they stay out of the rest of the figure. */
const looseAngle = (D: Vector, E: Vector, F: Vector): Blueprint['given'] => ({
  D,
  E,
  F,
  ED: segment(E, D),
  EF: segment(E, F),
});

export const ELEMENTS: Chapter = {
  title: "Euclid's Elements",
  idea: 'An angle keeps its size as it slides along an arc, and a figure keeps its area as it slides between parallels.',
  levels: [
    level({
      id: 'euclid-01',
      title: 'Top of the arch',
      statement: 'Mark the point that cuts the shorter arc from A to B into two equal halves. (Elements III.30)',
      tools: toolsUpTo('compass'),
      best: [1, 3],
      free: { O: [256, 270], A: [123, 211], B: [347, 157] },
      blueprint: ({ O, A, B: handle }) => {
        const c = circle(O, A);
        const B = nearestOn(c, handle);
        return {
          given: { c, A, B },
          goals: [[nearestOn(c, middle(A, B))]],
          reference: [['perpendicular-bisector', A, B]],
          sound: inRange(angle(A, O, B), 30, 160),
        };
      },
    }),
    level({
      id: 'euclid-02',
      title: 'A chord to measure',
      statement: 'Fit into the circle a chord that starts at P and is as long as AB. (Elements IV.1)',
      tools: toolsUpTo('compass'),
      best: [2, 6],
      free: { O: [300, 290], P: [197, 353], A: [67, 173], B: [231, 107] },
      blueprint: ({ O, P, A, B }) => {
        const c = circle(O, P);
        const ends = [0, 1].map((which) => meet(c, compassCircle(A, B, P), which));
        return {
          given: { O, c, P, A, B, AB: segment(A, B) },
          goals: ends.map((Q) => [segment(P, Q)]),
          reference: [
            ['compass', A, B, P],
            ['line', P, ends[0]],
          ],
          sound: inRange(distance(A, B) / distance(O, P), 0.4, 1.9),
        };
      },
    }),
    level({
      id: 'euclid-03',
      title: 'Half the base',
      statement:
        'Complete the parallelogram with one side along AB and one along r that is as high as the triangle and has the same area. (Elements I.42)',
      tools: toolsUpTo('compass'),
      best: [3, 9],
      free: { A: [140, 370], B: [430, 370], C: [337, 163], U: [87, 131] },
      blueprint: ({ A, B, C, U }) => {
        const [base, r] = [line(A, B), ray(A, U)];
        const [M, D] = [middle(A, B), meet(r, parallel(base, C))];
        const E = shifted(D, A, M);
        return {
          given: { ...polygon({ A, B, C }), r },
          goals: [[segment(M, E), segment(E, D)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['parallel', r, M],
            ['parallel', base, C],
          ],
          sound:
            hasCorners([A, B, C], 20, 120) &&
            offset(base, U) * offset(base, C) > 0 &&
            inRange(angle(B, A, U), 30, 140) &&
            angle(C, A, U) > 10,
        };
      },
    }),
    level({
      id: 'euclid-04',
      title: 'Slice off an angle',
      statement:
        'Draw a chord from P that, seen from any point of its longer arc, spans an angle equal to DEF. (Elements III.34)',
      tools: toolsUpTo('compass'),
      best: [3, 5],
      free: { O: [330, 260], P: [229, 337], D: [167, 229], E: [40, 240], F: [131, 127] },
      blueprint: ({ O, P, D, E, F }) => {
        const c = circle(O, P);
        const X = meetAgain(parallel(line(E, F), P), c, P);
        const Q = meetAgain(parallel(line(E, D), X), c, X);
        return {
          given: { O, c, P, ...looseAngle(D, E, F) },
          goals: [Q, mirrored(Q, line(O, P))].map((end) => [segment(P, end)]),
          reference: [
            ['parallel', line(E, F), P],
            ['parallel', line(E, D), X],
            ['line', P, Q],
          ],
          sound: inRange(angle(D, E, F), 20, 80) && Math.min(distance(X, P), distance(X, Q)) > 10,
        };
      },
    }),
    level({
      id: 'euclid-05',
      title: 'Seats with the same view',
      statement:
        'Draw a circle through A and B so that AB, seen from any point of the longer arc, spans an angle equal to DEF. (Elements III.33)',
      tools: toolsUpTo('compass'),
      best: [5, 13],
      free: { A: [240, 340], B: [420, 340], D: [163, 181], E: [43, 261], F: [61, 123] },
      blueprint: ({ A, B, D, E, F }) => {
        const X = meet(parallel(line(E, D), A), parallel(line(E, F), B));
        const O = circumcentre(A, B, X);
        return {
          given: { A, B, AB: segment(A, B), ...looseAngle(D, E, F) },
          goals: [O, mirrored(O, line(A, B))].map((centre) => [circle(centre, A)]),
          reference: [
            ['parallel', line(E, D), A],
            ['parallel', line(E, F), B],
            ['perpendicular-bisector', A, B],
            ['perpendicular-bisector', A, X],
            ['circle', O, A],
          ],
          sound: inRange(angle(D, E, F), 20, 80) && Math.min(distance(X, A), distance(X, B)) > 10,
        };
      },
    }),
    level({
      id: 'euclid-06',
      title: 'Same shape, on a ring',
      statement:
        'Draw a triangle with the same angles as ABC and all its corners on the circle, its angle at P copying the one at A. (Elements IV.2)',
      tools: toolsUpTo('compass'),
      best: [6, 8],
      free: { O: [345, 256], P: [283, 141], A: [79, 187], B: [30, 317], C: [187, 329] },
      blueprint: ({ O, P, A, B, C }) => {
        const c = circle(O, P);
        const X = meetAgain(parallel(line(B, C), P), c, P);
        const [Q, R] = [B, C].map((corner) => meetAgain(parallel(line(A, corner), X), c, X));
        return {
          given: { O, c, P, ...polygon({ A, B, C }) },
          goals: [outline(P, Q, R), outline(P, mirrored(Q, line(O, P)), mirrored(R, line(O, P)))],
          reference: [
            ['parallel', line(B, C), P],
            ['parallel', line(A, B), X],
            ['parallel', line(A, C), X],
            ...joinAll(P, Q, R),
          ],
          sound:
            hasCorners([A, B, C], 25, 110) &&
            Math.abs(angle(A, B, C) - angle(A, C, B)) > 5 &&
            [P, Q, R].every((corner) => distance(corner, X) > 10),
        };
      },
    }),
    level({
      id: 'euclid-07',
      title: 'Same area, new base',
      statement:
        'D is in line with A and B. Build on BD the parallelogram that has a side along r and the same area as the triangle. (Elements I.44)',
      tools: toolsUpTo('compass'),
      best: [6, 16],
      free: { A: [40, 370], B: [260, 370], C: [107, 157], D: [437, 370], U: [317, 131] },
      blueprint: ({ A, B, C, D: handle, U }) => {
        const [base, r] = [line(A, B), ray(B, U)];
        const [M, D] = [middle(A, B), footOn(base, handle)];
        const H = meet(parallel(r, D), parallel(base, C));
        const E = meet(r, parallel(line(B, H), M));
        const F = shifted(E, B, D);
        return {
          given: { ...polygon({ A, B, C }), D, BD: segment(B, D), r },
          goals: [[segment(D, F), segment(F, E)]],
          reference: [
            ['parallel', r, D],
            ['parallel', base, C],
            ['line', B, H],
            ['perpendicular-bisector', A, B],
            ['parallel', line(B, H), M],
            ['parallel', base, E],
          ],
          sound:
            hasCorners([A, B, C], 20, 120) &&
            inRange(distance(A, D) / distance(A, B), 1.3, 3) &&
            distance(A, D) > distance(B, D) &&
            offset(base, U) * offset(base, C) > 0 &&
            inRange(angle(D, B, U), 30, 140) &&
            angle(C, B, U) > 10,
        };
      },
    }),
    level({
      id: 'euclid-08',
      title: 'Square the rectangle',
      statement:
        'Draw the square that has the same area as the rectangle and fills the same right angle at A. (Elements II.14)',
      tools: toolsUpTo('compass'),
      best: [7, 8],
      free: { A: [110, 350], B: [410, 350], C: [410, 239] },
      blueprint: ({ A, B, C: handle }) => {
        const [, , C, D] = rectangle(A, B, handle);
        const X = towards(A, halfTurn(D, A), lengthBetween(A, B));
        const M = middle(D, X);
        const [E] = nearAndFar(line(A, B), circle(M, D), B);
        const G = towards(A, D, lengthBetween(A, E));
        const F = shifted(G, A, E);
        return {
          given: polygon({ A, B, C, D }),
          goals: [outline(A, E, F, G).slice(1)],
          reference: [
            ['line', A, D],
            ['circle', A, B],
            ['perpendicular-bisector', D, X],
            ['circle', M, D],
            ['perpendicular', line(A, B), E],
            ['circle', A, E],
            ['perpendicular', line(A, D), G],
          ],
          sound: inRange(distance(A, D) / distance(A, B), 0.15, 0.8),
        };
      },
    }),
    level({
      id: 'euclid-09',
      title: 'The golden triangle',
      statement: 'Build on AB a triangle whose angles at A and at B are each twice its third angle. (Elements IV.10)',
      tools: toolsUpTo('compass'),
      best: [7, 8],
      free: { A: [176, 380], B: [336, 380] },
      blueprint: ({ A, B }) => {
        const apexes = [-72, 72].map((turn) => meet(bisector(A, B), line(A, turned(B, A, turn))));
        const [C] = apexes;
        const [M, D] = [middle(A, B), turned(B, A, -90)];
        const E = towards(A, B, lengthBetween(A, C));
        return {
          given: { A, B, AB: segment(A, B) },
          goals: apexes.map((apex) => [segment(A, apex), segment(B, apex)]),
          reference: [
            ['line', A, B],
            ['perpendicular', line(A, B), A],
            ['circle', A, B],
            ['perpendicular-bisector', A, B],
            ['circle', M, D],
            ['circle', A, E],
            ['line', A, C],
            ['line', B, C],
          ],
        };
      },
    }),
    level({
      id: 'euclid-10',
      title: 'One side of fifteen',
      statement:
        'Fifteen equal chords go exactly once round the circle, starting at P. Draw the first of them. (Elements IV.16)',
      tools: toolsUpTo('compass'),
      best: [5, 6],
      free: { O: [256, 262], P: [219, 107] },
      blueprint: ({ O, P }) => {
        const ends = [24, -24].map((turn) => turned(P, O, turn));
        const [M, D, sixth] = [middle(O, P), turned(P, O, -90), turned(P, O, 60)];
        // OE is the side of the decagon, and a sixth less a tenth is a fifteenth.
        const [E] = nearAndFar(line(O, P), circle(M, D), O);
        return {
          given: { O, P, c: circle(O, P) },
          goals: ends.map((Q) => [segment(P, Q)]),
          reference: [
            ['line', O, P],
            ['perpendicular', line(O, P), O],
            ['perpendicular-bisector', O, P],
            ['circle', M, D],
            ['compass', O, E, sixth],
            ['line', P, ends[0]],
          ],
        };
      },
    }),
  ],
};
