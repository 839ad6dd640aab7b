import { footOn } from '../kernel/measure.ts';
import type { LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import {
  angleBisector,
  bisector,
  chordEnd,
  circle,
  halfTurn,
  hasCorners,
  inRange,
  line,
  meet,
  middle,
  mirrored,
  offset,
  outline,
  parallel,
  perpendicular,
  rootTimes,
  segment,
  shifted,
  slant,
  towards,
  turned,
} from './shapes.ts';

const turnedLine = ({ a, b }: LineObject<Real>, centre: Vector, degrees: number): LineObject<Real> =>
  line(turned(a, centre, degrees), turned(b, centre, degrees));

export const TURNS: Chapter = {
  title: 'Turns',
  idea: 'Turning a figure around a point keeps its lengths, and turns every one of its lines by the same angle.',
  levels: [
    level({
      id: 'kappa-12',
      title: 'Find the pivot',
      statement: 'AB and CD are equally long. Mark a point around which one can be turned onto the other.',
      tools: toolsUpTo('compass'),
      best: [2, 5],
      free: { A: [113, 323], B: [181, 151], C: [247, 213], D: [421, 251] },
      blueprint: ({ A, B, C, D: handle }) => {
        const D = towards(C, handle, lengthBetween(A, B));
        const pairings = [
          [C, D],
          [D, C],
        ];
        return {
          given: { A, B, AB: segment(A, B), C, D, CD: segment(C, D) },
          goals: pairings.map(([p, q]) => [meet(bisector(A, p), bisector(B, q))]),
          reference: [
            ['perpendicular-bisector', A, C],
            ['perpendicular-bisector', B, D],
          ],
          sound:
            slant(line(A, B), line(C, D)) > 20 &&
            pairings.every(
              ([p, q]) => slant(line(A, p), line(B, q)) > 8 && Math.min(distance(A, p), distance(B, q)) > 20,
            ),
        };
      },
    }),
    level({
      id: 'kappa-04',
      title: 'Quarter turn',
      statement: 'Spin AB through 90° anticlockwise around P and draw where it lands.',
      tools: toolsUpTo('compass'),
      best: [5, 8],
      free: { A: [407, 223], B: [303, 109], P: [263, 301] },
      blueprint: ({ A, B, P }) => {
        const [C, D] = [turned(A, P, -90), turned(B, P, -90)];
        return {
          given: { A, B, AB: segment(A, B), P },
          goals: [[C, D, segment(C, D)]],
          reference: [
            ['line', P, A],
            ['perpendicular', line(P, A), P],
            ['circle', P, A],
            ['perpendicular', line(A, B), C],
            ['compass', A, B, C],
          ],
          sound: hasCorners([A, B, P], 15, 140),
        };
      },
    }),
    level({
      id: 'kappa-05',
      title: 'Sixth of a turn',
      statement: 'Spin AB through 60° clockwise around P and draw where it lands.',
      tools: toolsUpTo('compass'),
      best: [4, 4],
      free: { A: [139, 331], B: [207, 137], P: [273, 291] },
      blueprint: ({ A, B, P }) => {
        const [C, D] = [turned(A, P, 60), turned(B, P, 60)];
        return {
          given: { A, B, AB: segment(A, B), P },
          goals: [[C, D, segment(C, D)]],
          reference: [
            ['circle', A, P],
            ['circle', P, A],
            ['circle', B, P],
            // A sixth of a turn takes the line AB through the mirror image of P in it.
            ['line', C, mirrored(P, line(A, B))],
          ],
          sound: hasCorners([A, B, P], 15, 140),
        };
      },
    }),
    level({
      id: 'xi-04',
      title: 'A corner on every line',
      statement:
        'Draw a parallelogram with centre O and one corner on each of the four lines. The corners on the parallels l and m must be neighbours.',
      tools: toolsUpTo('compass'),
      best: [8, 12],
      free: {
        O: [255, 252],
        U: [90, 357],
        V: [420, 357],
        W: [255, 190],
        P: [66, 324],
        Q: [176, 111],
        R: [331, 111],
        S: [464, 330],
      },
      blueprint: ({ O, U, V, W, P, Q, R, S }) => {
        const [l, r, s] = [line(U, V), line(P, Q), line(R, S)];
        const [m, midway] = [parallel(l, W), parallel(l, O)];
        const facing = (rail: LineObject<Real>, side: LineObject<Real>): Vector =>
          halfTurn(meet(rail, side), meet(midway, side));
        const rings = [
          [r, s],
          [s, r],
        ].map(([first, second]) => {
          const [p, q] = [facing(l, first), facing(m, second)];
          return [p, q, halfTurn(p, O), halfTurn(q, O)];
        });
        const [A, B, C, D] = rings[0];
        return {
          given: { l, m, r, s, O },
          goals: rings.map((ring) => outline(...ring)),
          reference: [
            ['parallel', l, O],
            ['circle', meet(midway, r), meet(l, r)],
            ['circle', meet(midway, s), meet(m, s)],
            ['line', A, B],
            ['line', A, O],
            ['line', B, C],
            ['parallel', line(A, B), C],
            ['line', D, A],
          ],
          // With O halfway between the parallels, opposite corners would lie on them as well.
          sound:
            offset(l, O) * offset(m, O) < 0 &&
            Math.min(...[offset(l, O), offset(m, O), offset(l, O) + offset(m, O)].map(Math.abs)) > 15 &&
            Math.min(slant(l, r), slant(l, s)) > 20 &&
            rings.every((ring) => hasCorners(ring, 15, 165)),
        };
      },
    }),
    level({
      id: 'nu-02',
      title: 'Equal sides across two rails',
      statement: 'Draw a triangle with three equal sides that has one corner at A, one on l and one on m.',
      tools: toolsUpTo('compass'),
      best: [7, 8],
      free: { A: [235, 113], U: [90, 267], V: [420, 267], W: [250, 339] },
      blueprint: ({ A, U, V, W }) => {
        const l = line(U, V);
        const m = parallel(l, W);
        const triangles = [60, -60].map((turn) => {
          const onM = meet(m, turnedLine(l, A, turn));
          return [A, turned(onM, A, -turn), onM];
        });
        const [, B, C] = triangles[0];
        const [E, F, M] = [footOn(l, A), footOn(m, A), middle(B, C)];
        return {
          given: { A, l, m },
          goals: triangles.map((corners) => outline(...corners)),
          // The middle of BC makes a triangle with three equal sides with the feet of A on the rails.
          reference: [
            ['perpendicular', l, A],
            ['perpendicular-bisector', E, F],
            ['circle', E, F],
            ['line', A, M],
            ['perpendicular', line(A, M), M],
            ['line', A, B],
            ['line', A, C],
          ],
          sound: Math.min(distance(A, E), distance(A, F), distance(E, F)) > 20,
        };
      },
    }),
    level({
      id: 'mu-06',
      title: 'Three equal sides around a centre',
      statement:
        'Draw three lines, one through A and another through B, that enclose a triangle with three equal sides and centre O.',
      tools: toolsUpTo('compass'),
      best: [7, 7],
      free: { O: [251, 293], A: [114, 336], B: [372, 296] },
      blueprint: ({ O, A, B }) => {
        const sides = [-120, 120].map((turn) => line(A, turned(B, O, turn)));
        const [C, D, E] = [turned(B, O, -120), turned(B, O, 120), halfTurn(B, O)];
        const X = chordEnd(E, C, A);
        return {
          given: { O, A, B },
          goals: sides.map((side) => [side, turnedLine(side, O, 120), turnedLine(side, O, -120)]),
          reference: [
            ['circle', O, B],
            ['line', O, B],
            ['circle', E, O],
            ['line', A, C],
            ['line', X, D],
            ['circle', O, X],
            ['line', chordEnd(O, X, A), B],
          ],
          sound:
            Math.min(distance(A, B), distance(X, C), distance(X, D)) > 8 &&
            sides.every((side) => distance(side.a, side.b) > 25 && Math.abs(offset(side, O)) > 12),
        };
      },
    }),
    level({
      id: 'nu-07',
      title: 'Square in a circle, side through a point',
      statement: 'Draw a square that has its corners on the circle and one side through P.',
      tools: toolsUpTo('compass'),
      best: [7, 10],
      free: { O: [256, 262], R: [109, 281], P: [193, 157] },
      blueprint: ({ O, R, P }) => {
        const [c, round] = [circle(O, R), circle(P, O)];
        const images = [0, 1].map((which) => meet(circle(O, rootTimes(2, O, R)), round, which));
        const squares = images.map((image) => {
          const corner = turned(O, middle(O, image), 90);
          return [0, 90, 180, 270].map((turn) => turned(corner, O, turn));
        });
        const [A, B, C, D] = squares[0];
        const [X, Y] = [meet(c, round, 0), meet(c, round, 1)];
        const Z = chordEnd(O, X, angleBisector(P, X, Y).b);
        return {
          given: { O, c, P },
          goals: squares.map((corners) => outline(...corners)),
          // XZ is a quarter chord, and so as long as the way from O to its mirror image in a side.
          reference: [
            ['circle', P, O],
            ['angle-bisector', P, X, Y],
            ['compass', X, Z, O],
            ['perpendicular-bisector', O, images[0]],
            ['perpendicular', line(A, B), B],
            ['perpendicular', line(A, B), A],
            ['line', C, D],
          ],
          // No side of such a square comes nearer to O than 0.707 of the radius.
          sound: inRange(distance(O, P) / distance(O, R), 0.74, 0.96),
        };
      },
    }),
    level({
      id: 'nu-09',
      title: 'One point on each side',
      statement:
        'Draw four lines that enclose a square: two facing ones through A and B, and the other two through C and D.',
      tools: toolsUpTo('compass'),
      best: [7, 15],
      free: { A: [171, 383], B: [347, 143], C: [129, 227], D: [381, 331] },
      blueprint: ({ A, B, C, D }) => {
        const sides = [90, -90].map((turn) => line(D, shifted(C, A, turned(B, A, turn))));
        const [first] = sides;
        return {
          given: { A, B, C, D },
          goals: sides.map((side) => [side, parallel(side, C), perpendicular(side, A), perpendicular(side, B)]),
          reference: [
            ['line', A, B],
            ['perpendicular', line(A, B), C],
            ['compass', A, B, C],
            ['line', D, first.b],
            ['parallel', first, C],
            ['perpendicular', first, A],
            ['perpendicular', first, B],
          ],
          // Where CD is AB turned by a right angle, a square of any tilt would do.
          sound: sides.every((side) => distance(side.a, side.b) > 25 && Math.abs(offset(side, C)) > 25),
        };
      },
    }),
  ],
};
