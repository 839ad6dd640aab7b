import type { Real } from '../kernel/real.ts';
import { between, lengthBetween, type Vector } from '../kernel/vector.ts';
import type { Recipe } from '../recipe.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { arms, turnedRay } from './settings.ts';
import {
  axes,
  bisector,
  circle,
  circumcentre,
  halfTurn,
  line,
  meet,
  middle,
  outline,
  ray,
  segment,
  towards,
  turned,
} from './shapes.ts';

/** The corners of the regular polygon round `centre`, from `first` on. */
const regular = (corners: number, centre: Vector, first: Vector): Vector[] =>
  Array.from({ length: corners }, (_, i) => turned(first, centre, (-360 * i) / corners));

/** Moves that cross the circle round O through X at 54° from X, to the side that has the sign of `side`. */
function fiftyFourDegrees(O: Vector, X: Vector, side: number): Recipe<Real> {
  const T = turned(X, O, 90 * side);
  const M = middle(O, T);
  // OG is to OX in the golden ratio, which is twice the sine of 54°.
  const G = towards(M, T, lengthBetween(M, X));
  return [
    ['point', X],
    ['circle', O, X],
    ['perpendicular', line(O, X), O],
    ['perpendicular-bisector', O, T],
    ['circle', M, X],
    ['perpendicular-bisector', O, G],
  ];
}

export const REGULAR_FIGURES: Chapter = {
  title: 'Golden ratio and fine angles',
  idea: 'The triangle, the square and the pentagon each give you an angle, and halving and adding those gives the rest.',
  levels: [
    level({
      id: 'eta-03',
      title: 'Seventy-five degrees',
      statement: 'From O, draw a second ray turned 75° away from the first.',
      tools: toolsUpTo('compass'),
      best: [3, 5],
      free: { O: [180, 340], U: [410, 340] },
      blueprint: ({ O, U }, leeway) => {
        const X = between(O, U, leeway(0.5, 0.8));
        return {
          ...turnedRay(O, U, 75),
          reference: [
            ['point', X],
            ['circle', O, X],
            ['perpendicular-bisector', O, X],
            ['perpendicular', line(O, U), O],
            ['angle-bisector', turned(X, O, -60), O, turned(X, O, -90)],
          ],
        };
      },
    }),
    level({
      id: 'theta-02',
      title: 'Three times eighteen',
      statement: 'The angle at O measures 54°. Draw the two rays that split it into three equal angles.',
      tools: toolsUpTo('compass'),
      best: [4, 5],
      free: { O: [110, 380], U: [420, 380] },
      blueprint: ({ O, U }, leeway) => {
        const [first, second, V] = [-18, -36, -54].map((turn) => turned(U, O, turn));
        const X = between(O, U, leeway(0.65, 0.95));
        const Y = meet(bisector(O, X), line(O, V));
        // The angle at Y is 72°, so the centre of the circle through O, X and Y is 18° off OX.
        const Z = circumcentre(O, X, Y);
        return {
          given: arms(U, O, V),
          goals: [[ray(O, first), ray(O, second)]],
          reference: [
            ['point', X],
            ['perpendicular-bisector', O, X],
            ['perpendicular-bisector', X, Y],
            ['line', O, Z],
            ['angle-bisector', Z, O, Y],
          ],
        };
      },
    }),
    level({
      id: 'theta-04',
      title: 'Stop sign',
      statement: 'Build on AB an eight-sided figure with all sides and all angles equal.',
      tools: toolsUpTo('compass'),
      best: [9, 13],
      free: { A: [214, 360], B: [298, 360] },
      blueprint: ({ A, B }, leeway) => {
        const [above, below] = [-67.5, 67.5].map((turn) => meet(bisector(A, B), line(A, turned(B, A, turn))));
        const [, , C, , E, F, , H] = regular(8, above, A);
        const [X, Y] = [axes(A, B)(1, -leeway(0.4, 0.8)), between(A, H, leeway(0.35, 0.7))];
        const [J, K] = [line(A, H), line(B, C)].map((side) => meet(side, line(E, F)));
        return {
          given: { A, B, AB: segment(A, B) },
          goals: [outline(...regular(8, above, A)).slice(1), outline(...regular(8, below, B)).slice(1)],
          reference: [
            ['perpendicular', line(A, B), B],
            ['point', X],
            ['angle-bisector', A, B, X],
            ['perpendicular', line(B, C), A],
            ['point', Y],
            ['angle-bisector', B, A, Y],
            ['parallel', line(A, B), E],
            ['perpendicular', line(B, C), E],
            ['perpendicular-bisector', A, J],
            ['perpendicular-bisector', E, J],
            ['perpendicular-bisector', F, K],
          ],
        };
      },
    }),
    level({
      id: 'lambda-03',
      title: 'The golden cut',
      statement: 'Mark a point that cuts AB so that the whole is to the longer piece as the longer is to the shorter.',
      tools: toolsUpTo('compass'),
      best: [4, 5],
      free: { A: [170, 290], B: [360, 279] },
      blueprint: ({ A, B }) => {
        const M = middle(A, B);
        const [T, X] = [axes(A, B)(0.5, 1), between(A, B, -0.5)];
        // With AB as the unit, BT is √5/2.
        const G = towards(X, B, lengthBetween(B, T));
        return {
          given: { A, B, AB: segment(A, B) },
          goals: [[G], [halfTurn(G, M)]],
          reference: [
            ['line', A, B],
            ['perpendicular-bisector', A, B],
            ['compass', A, B, M],
            ['compass', B, T, X],
          ],
        };
      },
    }),
    level({
      id: 'lambda-04',
      title: 'Fifty-four degrees',
      statement: 'From O, draw a second ray turned 54° away from the first.',
      tools: toolsUpTo('compass'),
      best: [5, 6],
      free: { O: [170, 340], U: [410, 340] },
      blueprint: ({ O, U }, leeway) => {
        const X = between(O, U, leeway(0.45, 0.7));
        return {
          ...turnedRay(O, U, 54),
          reference: [...fiftyFourDegrees(O, X, -1), ['line', O, turned(X, O, -54)]],
        };
      },
    }),
    level({
      id: 'lambda-08',
      title: 'Five equal sides',
      statement: 'Draw the regular pentagon that has P as a corner and all its corners on the circle.',
      tools: toolsUpTo('compass'),
      best: [9, 10],
      free: { O: [256, 230], P: [256, 100] },
      blueprint: ({ O, P }) => {
        const [, A, B, C, D] = regular(5, O, P);
        const [Q, T] = [halfTurn(P, O), turned(P, O, 90)];
        const M = middle(O, Q);
        // G and H are twice as far from O as the chords AD and BC are.
        const [G, H] = [P, Q].map((end) => towards(M, end, lengthBetween(M, T)));
        return {
          given: { O, P, c: circle(O, P) },
          goals: [outline(P, A, B, C, D)],
          reference: [
            ['line', O, P],
            ['perpendicular', line(O, P), O],
            ['perpendicular-bisector', O, Q],
            ['circle', M, T],
            ['perpendicular-bisector', O, G],
            ['perpendicular-bisector', O, H],
            ['line', P, A],
            ['line', A, B],
            ['line', C, D],
            ['line', D, P],
          ],
        };
      },
    }),
    level({
      id: 'omicron-10',
      title: 'Three degrees',
      statement: 'From O, draw a second ray turned 3° away from the first.',
      tools: toolsUpTo('compass'),
      best: [6, 7],
      isCramped: true,
      free: { O: [150, 230], U: [450, 230] },
      blueprint: ({ O, U }, leeway) => {
        const X = between(O, U, leeway(0.4, 0.65));
        return {
          ...turnedRay(O, U, 3),
          reference: [
            ...fiftyFourDegrees(O, X, 1),
            ['perpendicular-bisector', O, X],
            ['angle-bisector', turned(X, O, 54), O, turned(X, O, -60)],
          ],
        };
      },
    }),
  ],
};
