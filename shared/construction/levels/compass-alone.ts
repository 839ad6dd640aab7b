import { over, times } from '../kernel/real.ts';
import type { Tool } from '../kernel/tools.ts';
import { distance, lengthBetween } from '../kernel/vector.ts';
import { type Chapter, level } from './level.ts';
import {
  bisector,
  circle,
  halfTurn,
  hasCorners,
  inRange,
  line,
  meet,
  middle,
  mirrored,
  offset,
  shifted,
  towards,
  turned,
} from './shapes.ts';

const COMPASS: readonly Tool[] = ['point', 'intersection', 'circle'];

export const COMPASS_ALONE: Chapter = {
  title: 'Compass alone',
  idea: 'Two circles cross in mirror images, and that is enough to find every point that a ruler could help to find.',
  levels: [
    level({
      id: 'mascheroni-01',
      title: 'Unseen mirror',
      statement: 'With circles only, mark the mirror image of P in the line through A and B.',
      tools: COMPASS,
      best: [2, 2],
      free: { A: [143, 283], B: [351, 251], P: [211, 173] },
      blueprint: ({ A, B, P }) => ({
        given: { A, B, P },
        goals: [[mirrored(P, line(A, B))]],
        reference: [
          ['circle', A, P],
          ['circle', B, P],
        ],
        sound: hasCorners([A, B, P], 10, 155),
      }),
    }),
    level({
      id: 'mascheroni-02',
      title: 'Inside out',
      statement:
        'With circles only, mark the inverse of P: the point Q between O and P for which OP × OQ is the square of the radius.',
      tools: COMPASS,
      best: [3, 3],
      free: { O: [197, 277], R: [83, 307], P: [401, 229] },
      blueprint: ({ O, R, P }) => {
        const c = circle(O, R);
        const [C, D] = [0, 1].map((which) => meet(c, circle(P, O), which));
        return {
          given: { O, c, P },
          goals: [[towards(O, P, over(times(c.radius, c.radius), lengthBetween(O, P)))]],
          reference: [
            ['circle', P, O],
            ['circle', C, O],
            ['circle', D, O],
          ],
          sound: inRange(distance(O, P) / distance(O, R), 1.1, 6),
        };
      },
    }),
    level({
      id: 'omicron-02',
      title: 'Same radius elsewhere',
      statement: 'With circles only, draw the circle around C that is as large as the given one.',
      tools: COMPASS,
      best: [4, 4],
      free: { A: [163, 283], B: [101, 229], C: [357, 247] },
      blueprint: ({ A, B, C }) => {
        const c = circle(A, B);
        const X = meet(c, circle(C, A));
        return {
          given: { A, B, c, C },
          goals: [[circle(C, shifted(C, A, B))]],
          reference: [
            ['circle', A, C],
            ['circle', C, A],
            ['circle', turned(C, A, 60), X],
            ['circle', C, mirrored(X, bisector(A, C))],
          ],
          sound: distance(A, C) > 1.15 * distance(A, B),
        };
      },
    }),
    level({
      id: 'omicron-03',
      title: 'Where an undrawn line would cut',
      statement: 'With circles only, mark both points where the line through A and B would cut the circle.',
      tools: COMPASS,
      best: [4, 4],
      free: { O: [247, 239], R: [191, 143], A: [107, 293], B: [433, 311] },
      blueprint: ({ O, R, A, B }) => {
        const [c, l] = [circle(O, R), line(A, B)];
        const X = meet(c, circle(A, O), 1);
        return {
          given: { O, c, A, B },
          goals: [[meet(l, c, 0), meet(l, c, 1)]],
          reference: [
            ['circle', A, O],
            ['circle', B, O],
            ['circle', B, X],
            ['circle', mirrored(O, l), mirrored(X, l)],
          ],
          // A line through O mirrors the circle onto itself.
          sound:
            inRange(Math.abs(offset(l, O)) / distance(O, R), 0.1, 0.9) &&
            Math.min(distance(O, A), distance(O, B)) > 0.6 * distance(O, R),
        };
      },
    }),
    level({
      id: 'omicron-01',
      title: 'Halfway with circles only',
      statement: 'With circles only, mark the point halfway from A to B.',
      tools: COMPASS,
      best: [6, 6],
      free: { A: [181, 251], B: [303, 279] },
      blueprint: ({ A, B }) => {
        const C = halfTurn(A, B);
        const [D, E] = [0, 1].map((which) => meet(circle(A, B), circle(C, A), which));
        return {
          given: { A, B },
          goals: [[middle(A, B)]],
          reference: [
            ['circle', A, B],
            ['circle', B, A],
            ['circle', turned(B, A, -60), turned(B, A, 60)],
            ['circle', C, A],
            ['circle', D, A],
            ['circle', E, A],
          ],
        };
      },
    }),
    level({
      id: 'mascheroni-03',
      title: "Napoleon's problem",
      statement:
        'A is one corner of a square that has all its corners on the circle. With circles only, mark the other three.',
      tools: COMPASS,
      best: [5, 5],
      free: { O: [241, 271], A: [353, 223] },
      blueprint: ({ O, A }) => {
        const [B, C] = [turned(A, O, 60), turned(A, O, -60)];
        const D = halfTurn(C, A);
        return {
          given: { O, c: circle(O, A), A },
          goals: [[90, 180, 270].map((turn) => turned(A, O, turn))],
          // Circles of radius √3 around the ends of a diameter CD cross √2 away from its middle A.
          reference: [
            ['circle', A, O],
            ['circle', B, O],
            ['circle', C, B],
            ['circle', D, O],
            ['circle', A, meet(circle(C, B), circle(D, O), 0)],
          ],
        };
      },
    }),
    level({
      id: 'omicron-06',
      title: 'Lost centre, circles only',
      statement: 'With circles only, mark the centre of the circle.',
      tools: COMPASS,
      best: [6, 6],
      free: { O: [256, 262], R: [143, 307] },
      blueprint: ({ O, R }, leeway) => {
        const [A, spread] = [turned(R, O, leeway(-40, 60)), leeway(72, 88)];
        const [B, C] = [turned(A, O, spread), turned(A, O, -spread)];
        const D = mirrored(A, line(B, C));
        const [E, F] = [0, 1].map((which) => meet(circle(A, B), circle(D, A), which));
        return {
          given: { c: circle(O, R) },
          goals: [[O]],
          // The centre is the inverse of D in the circle around A.
          reference: [
            ['point', A],
            ['point', B],
            ['circle', A, B],
            ['circle', B, A],
            ['circle', C, A],
            ['circle', D, A],
            ['circle', E, A],
            ['circle', F, A],
          ],
        };
      },
    }),
  ],
};
