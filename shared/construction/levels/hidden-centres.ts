import { footOn } from '../kernel/measure.ts';
import type { LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { between, distance, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { arms, turnedRay } from './settings.ts';
import {
  angle,
  bisector,
  circle,
  halfTurn,
  hasCorners,
  inAngle,
  inRange,
  line,
  meet,
  middle,
  outline,
  parallel,
  perpendicular,
  polygon,
  segment,
  shifted,
  turned,
} from './shapes.ts';

export const HIDDEN_CENTRES: Chapter = {
  title: 'Hidden centres',
  idea: 'A midpoint or a right angle gives away a centre that was never drawn.',
  levels: [
    level({
      id: 'gamma-01',
      title: 'Balanced chord',
      statement: 'Draw the chord of the circle that P cuts into two equal halves.',
      tools: toolsUpTo('perpendicular'),
      best: [2, 4],
      free: { O: [256, 256], U: [391, 297], P: [213, 191] },
      blueprint: ({ O, U, P }) => {
        const c = circle(O, U);
        const chord = perpendicular(line(O, P), P);
        return {
          given: { O, c, P },
          goals: [[segment(meet(chord, c, 0), meet(chord, c, 1))]],
          reference: [
            ['line', O, P],
            ['perpendicular', line(O, P), P],
          ],
          sound: inRange(distance(O, P) / distance(O, U), 0.15, 0.88),
        };
      },
    }),
    level({
      id: 'gamma-02',
      title: 'Where the heights meet',
      statement: "Close the angle with a third side so that the triangle's three altitudes all pass through H.",
      tools: toolsUpTo('perpendicular'),
      best: [3, 6],
      free: { O: [110, 370], U: [420, 370], V: [297, 133], H: [251, 283] },
      blueprint: ({ O, U, V, H }) => {
        const [r, s] = [line(O, U), line(O, V)];
        const [B, C] = [meet(perpendicular(s, H), r), meet(perpendicular(r, H), s)];
        return {
          given: { ...arms(U, O, V), H },
          goals: [[segment(B, C)]],
          reference: [
            ['perpendicular', r, H],
            ['perpendicular', s, H],
            ['line', B, C],
          ],
          sound: angle(U, O, V) < 80 && inAngle(H, U, O, V),
        };
      },
    }),
    level({
      id: 'gamma-03',
      title: 'Equally far from each corner',
      statement:
        'Close the angle with a third side so that P is the same distance from all three corners of the triangle.',
      tools: toolsUpTo('perpendicular'),
      best: [2, 2],
      free: { O: [110, 370], U: [420, 370], V: [297, 133], P: [237, 301] },
      blueprint: ({ O, U, V, P }) => {
        const [B, C] = [U, V].map((arm) => halfTurn(O, footOn(line(O, arm), P)));
        return {
          given: { ...arms(U, O, V), P },
          goals: [[segment(B, C)]],
          reference: [
            ['circle', P, O],
            ['line', B, C],
          ],
          sound: inAngle(P, U, O, V) && Math.max(angle(U, O, P), angle(V, O, P)) < 75,
        };
      },
    }),
    level({
      id: 'gamma-04',
      title: 'Three equal steps',
      statement:
        'Walk from O along the first ray to D, then straight to M, then straight to E on the second ray, making all three legs equally long. Draw the last two legs.',
      tools: toolsUpTo('perpendicular'),
      best: [4, 6],
      free: { O: [110, 370], U: [420, 370], V: [297, 133], M: [283, 267] },
      blueprint: ({ O, U, V, M }) => {
        const D = meet(bisector(O, M), line(O, U));
        const ends = [1, 0].map((which) => meet(line(O, V), circle(M, D), which));
        return {
          given: { ...arms(U, O, V), M },
          goals: ends.map((E) => [segment(D, M), segment(M, E)]),
          reference: [
            ['perpendicular-bisector', O, M],
            ['line', D, M],
            ['circle', M, D],
            ['line', M, ends[0]],
          ],
          sound:
            inAngle(M, U, O, V) &&
            angle(U, O, M) < 55 &&
            angle(ends[0], M, ends[1]) > 30 &&
            distance(O, M) > 1.1 * distance(M, D),
        };
      },
    }),
    level({
      id: 'gamma-05',
      title: 'Touch here, pass there',
      statement: 'Draw the circle that touches l exactly at B and also runs through A.',
      tools: toolsUpTo('perpendicular'),
      best: [3, 6],
      free: { U: [90, 360], B: [243, 360], A: [331, 207] },
      blueprint: ({ U, B, A }) => {
        const l = line(U, B);
        const O = meet(perpendicular(l, B), bisector(A, B));
        return {
          given: { l, A, B },
          goals: [[circle(O, B)]],
          reference: [
            ['perpendicular', l, B],
            ['perpendicular-bisector', A, B],
            ['circle', O, B],
          ],
          sound: inRange(Math.abs(angle(U, B, A) - 90), 8, 65),
        };
      },
    }),
    level({
      id: 'gamma-06',
      title: 'Spine of the trapezoid',
      statement: 'Connect the middles of the two parallel sides.',
      tools: toolsUpTo('perpendicular'),
      best: [3, 5],
      free: { A: [90, 350], B: [420, 350], C: [307, 187], D: [143, 187] },
      blueprint: ({ A, B, C, D: handle }) => {
        const D = footOn(parallel(line(A, B), C), handle);
        const [M, N] = [middle(A, B), middle(C, D)];
        return {
          given: polygon({ A, B, C, D }),
          goals: [[segment(M, N)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['perpendicular-bisector', C, D],
            ['line', M, N],
          ],
          sound: hasCorners([A, B, C, D], 30, 150) && Math.abs(distance(C, D) / distance(A, B) - 1) > 0.15,
        };
      },
    }),
    level({
      id: 'gamma-07',
      title: 'Forty-five degrees',
      statement: 'From O, draw a second ray turned 45° away from the first.',
      tools: toolsUpTo('perpendicular'),
      best: [2, 5],
      free: { O: [130, 320], U: [390, 320] },
      blueprint: ({ O, U }, leeway) => {
        const [X, Y] = [between(O, U, leeway(0.3, 0.9)), between(O, turned(U, O, -90), leeway(0.25, 0.8))];
        return {
          ...turnedRay(O, U, 45),
          reference: [
            ['perpendicular', line(O, U), O],
            ['point', X],
            ['point', Y],
            ['angle-bisector', X, O, Y],
          ],
        };
      },
    }),
    level({
      id: 'gamma-08',
      title: 'Leaning diamond',
      statement: 'Build on AB a four-sided figure with all sides equal whose sharp corners measure 45°.',
      tools: toolsUpTo('perpendicular'),
      best: [5, 7],
      free: { A: [180, 280], B: [320, 280] },
      blueprint: ({ A, B }) => {
        const rhombus = (D: Vector): LineObject<Real>[] => outline(A, B, shifted(D, A, B), D).slice(1);
        const upright = perpendicular(line(A, B), A);
        return {
          given: { A, B, AB: segment(A, B) },
          goals: [-45, 45, -135, 135].map((degrees) => rhombus(turned(B, A, degrees))),
          reference: [
            ['perpendicular', line(A, B), A],
            ['circle', A, B],
            ['angle-bisector', B, A, turned(B, A, -90)],
            ['perpendicular', upright, turned(B, A, -45)],
            ['line', B, turned(B, A, 90)],
          ],
        };
      },
    }),
    level({
      id: 'gamma-09',
      title: 'Balance of four corners',
      statement: 'Mark the point halfway between the middles of the two diagonals (the average of the four corners).',
      tools: toolsUpTo('perpendicular'),
      best: [4, 10],
      free: { A: [100, 370], B: [420, 350], C: [353, 141], D: [167, 203] },
      blueprint: ({ A, B, C, D }) => {
        const [M, N] = [middle(A, B), middle(C, D)];
        return {
          given: polygon({ A, B, C, D }),
          goals: [[middle(M, N)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['perpendicular-bisector', C, D],
            ['line', M, N],
            ['perpendicular-bisector', M, N],
          ],
          sound: hasCorners([A, B, C, D], 35, 155),
        };
      },
    }),
  ],
};
