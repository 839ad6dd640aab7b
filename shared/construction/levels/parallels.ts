import { footOn } from '../kernel/measure.ts';
import { between, distance, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { arms, eachFirst, lineAndPoint } from './settings.ts';
import {
  angle,
  axes,
  circle,
  circumcentre,
  halfTurn,
  hasCorners,
  inAngle,
  inRange,
  line,
  middle,
  offset,
  outline,
  parallel,
  polygon,
  ray,
  segment,
  shifted,
  squareOn,
  towards,
  turned,
} from './shapes.ts';

export const PARALLELS: Chapter = {
  title: 'Parallels',
  idea: 'Parallel lines keep their distance, and cut other lines in the same ratio.',
  levels: [
    level({
      id: 'epsilon-01',
      title: 'Never meeting',
      statement: 'Find the line through P that never meets l.',
      tools: toolsUpTo('perpendicular'),
      best: [2, 4],
      free: { U: [90, 340], V: [420, 340], P: [243, 197] },
      blueprint: ({ U, V, P }) => {
        const { l, foot, sound } = lineAndPoint(U, V, P);
        return {
          given: { l, P },
          goals: [[parallel(l, P)]],
          reference: [
            ['perpendicular', l, P],
            ['perpendicular', line(P, foot), P],
          ],
          sound,
        };
      },
    }),
    level({
      id: 'epsilon-02',
      title: 'New tool: parallel',
      statement: 'Use the new tool to draw the line through P running the same way as l.',
      tools: ['parallel'],
      best: [1, 4],
      free: { U: [90, 340], V: [420, 340], P: [243, 197] },
      blueprint: ({ U, V, P }) => {
        const { l, sound } = lineAndPoint(U, V, P);
        return { given: { l, P }, goals: [[parallel(l, P)]], reference: [['parallel', l, P]], sound };
      },
    }),
    level({
      id: 'epsilon-03',
      title: 'The missing corner',
      statement: 'A, B and C are corners of a parallelogram. Find a fourth corner and draw all the sides.',
      tools: toolsUpTo('parallel'),
      best: [4, 8],
      free: { A: [190, 290], B: [320, 303], C: [273, 197] },
      blueprint: ({ A, B, C }) => ({
        given: { A, B, C },
        goals: eachFirst(B, C, A).map(([p, q, r]) => outline(p, q, shifted(q, p, r), r)),
        reference: [
          ['line', A, B],
          ['line', B, C],
          ['parallel', line(A, B), C],
          ['parallel', line(B, C), A],
        ],
        sound: hasCorners([A, B, C], 20, 130),
      }),
    }),
    level({
      id: 'epsilon-04',
      title: 'Passing alongside',
      statement: 'Find the line through C that has A and B on the same side, both equally far from it.',
      tools: toolsUpTo('parallel'),
      best: [2, 4],
      free: { A: [130, 330], B: [330, 350], C: [237, 183] },
      blueprint: ({ A, B, C }) => ({
        given: { A, B, C },
        goals: [[parallel(line(A, B), C)]],
        reference: [
          ['line', A, B],
          ['parallel', line(A, B), C],
        ],
        sound: hasCorners([A, B, C], 15, 140),
      }),
    }),
    level({
      id: 'epsilon-05',
      title: 'Passing between',
      statement: 'Find the line through C that has A and B on opposite sides, both equally far from it.',
      tools: toolsUpTo('parallel'),
      best: [3, 5],
      free: { A: [130, 310], B: [350, 350], C: [317, 163] },
      blueprint: ({ A, B, C }) => ({
        given: { A, B, C },
        goals: [[line(C, middle(A, B))]],
        reference: [
          ['line', A, B],
          ['perpendicular-bisector', A, B],
          ['line', C, middle(A, B)],
        ],
        sound: hasCorners([A, B, C], 15, 140),
      }),
    }),
    level({
      id: 'epsilon-06',
      title: 'Crossing two roads',
      statement:
        'Two strips cross each other. Find a line through P whose stretch inside one strip is as long as its stretch inside the other.',
      tools: toolsUpTo('parallel'),
      best: [2, 4],
      free: { U: [170, 330], V: [310, 330], W: [217, 231], P: [183, 147] },
      blueprint: ({ U, V, W, P }) => {
        const [k, m] = [line(U, V), line(U, W)];
        const [l, n] = [parallel(k, W), parallel(m, V)];
        const diagonals = [line(V, W), line(U, shifted(V, U, W))];
        return {
          given: { k, l, m, n, P },
          goals: diagonals.map((diagonal) => [parallel(diagonal, P)]),
          reference: [
            ['line', V, W],
            ['parallel', diagonals[0], P],
          ],
          sound:
            hasCorners([U, V, W], 20, 130) &&
            [k, l, m, n, ...diagonals].every((road) => Math.abs(offset(road, P)) > 20),
        };
      },
    }),
    level({
      id: 'epsilon-07',
      title: 'Slide the angle',
      statement: 'Slide the angle, without turning it, until its tip is at P, and draw it there.',
      tools: toolsUpTo('parallel'),
      best: [2, 6],
      free: { O: [110, 370], U: [420, 370], V: [297, 133], P: [263, 297] },
      blueprint: ({ O, U, V, P }) => ({
        given: { ...arms(U, O, V), P },
        goals: [[U, V].map((arm) => ray(P, middle(P, shifted(P, O, arm))))],
        reference: [
          ['parallel', line(O, U), P],
          ['parallel', line(O, V), P],
        ],
        sound: angle(U, O, V) < 150 && inAngle(P, U, O, V),
      }),
    }),
    level({
      id: 'epsilon-08',
      title: 'Centre line',
      statement: 'Find the line that runs down the middle of the strip.',
      tools: toolsUpTo('parallel'),
      best: [2, 5],
      free: { U: [100, 340], V: [410, 320], W: [233, 187] },
      blueprint: ({ U, V, W }, leeway) => {
        const { l, sound } = lineAndPoint(U, V, W);
        const m = parallel(l, W);
        const X = between(U, V, leeway(0.1, 0.8));
        const Y = footOn(m, X);
        return {
          given: { l, m },
          goals: [[parallel(l, middle(U, W))]],
          reference: [
            ['point', X],
            ['perpendicular', l, X],
            ['perpendicular-bisector', X, Y],
          ],
          sound,
        };
      },
    }),
    level({
      id: 'epsilon-09',
      title: 'Box the circle',
      statement:
        'Enclose the circle in a square that touches it on every side and has a pair of sides running the same way as l.',
      tools: toolsUpTo('parallel'),
      best: [6, 11],
      free: { O: [250, 220], W: [331, 177], U: [90, 410], V: [420, 371] },
      blueprint: ({ O, W, U, V }) => {
        const { l, foot } = lineAndPoint(U, V, O);
        const c = circle(O, W);
        const at = axes(O, towards(O, foot, c.radius));
        const across = line(O, foot);
        return {
          given: { O, c, l },
          goals: [outline(at(1, 1), at(-1, 1), at(-1, -1), at(1, -1))],
          reference: [
            ['perpendicular', l, O],
            ['parallel', l, at(1, 0)],
            ['parallel', l, at(-1, 0)],
            ['parallel', l, O],
            ['parallel', across, at(0, 1)],
            ['parallel', across, at(0, -1)],
          ],
          sound: inRange(distance(O, foot) / distance(O, W), 1.2, 4),
        };
      },
    }),
    level({
      id: 'epsilon-10',
      title: 'Tilted square',
      statement: 'Draw the square that has P as a corner and one corner on each side of the big square.',
      tools: toolsUpTo('parallel'),
      best: [6, 7],
      free: { A: [140, 370], B: [370, 370], P: [211, 370] },
      blueprint: ({ A, B, P: handle }) => {
        const [C, D] = squareOn(A, B);
        const P = footOn(line(A, B), handle);
        const [Q, R, S] = [-90, 180, 90].map((degrees) => turned(P, middle(A, C), degrees));
        return {
          given: { ...polygon({ A, B, C, D }), P },
          goals: [outline(P, Q, R, S)],
          reference: [
            ['circle', A, P],
            ['parallel', line(A, B), turned(P, A, -90)],
            ['line', P, Q],
            ['perpendicular', line(P, Q), P],
            ['perpendicular', line(P, Q), Q],
            ['line', R, S],
          ],
          sound: Math.max(distance(A, P), distance(B, P)) < 0.88 * distance(A, B),
        };
      },
    }),
    level({
      id: 'epsilon-11',
      title: 'Two corners and a touch',
      statement:
        'Draw a circle that runs through both ends of one side of the square and just touches the side facing it.',
      tools: toolsUpTo('parallel'),
      best: [3, 6],
      free: { A: [160, 360], B: [350, 360] },
      blueprint: ({ A, B }) => {
        const [C, D] = squareOn(A, B);
        const M = middle(C, D);
        const O = circumcentre(A, B, M);
        const turn = (p: Vector, degrees: number): Vector => turned(p, middle(A, C), degrees);
        return {
          given: polygon({ A, B, C, D }),
          goals: [0, 90, 180, 270].map((degrees) => [circle(turn(O, degrees), turn(M, degrees))]),
          reference: [
            ['perpendicular-bisector', A, B],
            ['perpendicular-bisector', A, M],
            ['circle', O, M],
          ],
        };
      },
    }),
    level({
      id: 'epsilon-12',
      title: 'Honeycomb cell',
      statement: 'Build on AB a six-sided figure with all sides and all angles equal.',
      tools: toolsUpTo('parallel'),
      best: [7, 8],
      free: { A: [205, 280], B: [305, 280] },
      blueprint: ({ A, B }) => {
        const [O, below] = [turned(B, A, -60), turned(B, A, 60)];
        const hexagon = (centre: Vector): Vector[] => [
          A,
          B,
          shifted(centre, A, B),
          halfTurn(A, centre),
          halfTurn(B, centre),
          shifted(centre, B, A),
        ];
        const [, , C, , , F] = hexagon(O);
        return {
          given: { A, B, AB: segment(A, B) },
          goals: [O, below].map((centre) => outline(...hexagon(centre)).slice(1)),
          reference: [
            ['circle', A, B],
            ['circle', B, A],
            ['line', below, B],
            ['line', below, A],
            ['parallel', line(A, F), C],
            ['parallel', line(B, C), F],
            ['perpendicular-bisector', O, halfTurn(below, O)],
          ],
        };
      },
    }),
  ],
};
