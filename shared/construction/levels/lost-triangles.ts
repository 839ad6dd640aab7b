import { footOn, nearestOn } from '../kernel/measure.ts';
import type { LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { between, distance, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { eachFirst } from './settings.ts';
import {
  angle,
  bisector,
  circle,
  circumcentre,
  compassCircle,
  halfTurn,
  hasCorners,
  inPolygon,
  inRange,
  joinAll,
  line,
  meet,
  meetAgain,
  middle,
  mirrored,
  outline,
  perpendicular,
  segment,
  shifted,
} from './shapes.ts';

const tangentAt = (p: Vector, centre: Vector): LineObject<Real> => perpendicular(line(centre, p), p);

/** The corners of the triangle that touches the circle round `centre` at three points, each facing one of them. */
const cornersAround = (centre: Vector, p: Vector, q: Vector, r: Vector): Vector[] =>
  eachFirst(p, q, r).map(([, one, other]) => meet(tangentAt(one, centre), tangentAt(other, centre)));

/** The mirror image K of the orthocentre H in the side facing A lies on the circumcircle, and gives away that side. */
function sideFacing(A: Vector, O: Vector, H: Vector): Record<'K' | 'B' | 'C', Vector> {
  const K = meetAgain(line(A, H), circle(O, A), A);
  const [B, C] = [0, 1].map((which) => meet(bisector(H, K), circle(O, A), which));
  return { K, B, C };
}

export const LOST_TRIANGLES: Chapter = {
  title: 'Lost triangles',
  idea: 'Imagine the triangle already drawn, and ask which of its lines and circles the clues give away.',
  levels: [
    level({
      id: 'triangle-01',
      title: 'A side and the heights',
      statement: 'AB is one side of a triangle whose three altitudes meet at H. Draw the other two sides.',
      tools: toolsUpTo('compass'),
      best: [4, 6],
      free: { A: [100, 380], B: [420, 380], H: [213, 287] },
      blueprint: ({ A, B, H }) => {
        const C = meet(perpendicular(line(A, H), B), perpendicular(line(B, H), A));
        return {
          given: { A, B, AB: segment(A, B), H },
          goals: [[segment(A, C), segment(B, C)]],
          reference: [
            ['line', A, H],
            ['perpendicular', line(A, H), B],
            ['line', B, H],
            ['perpendicular', line(B, H), A],
          ],
          sound: hasCorners([A, B, C], 25, 85),
        };
      },
    }),
    level({
      id: 'mu-09',
      title: 'Right triangle with a set leg',
      statement: 'AB is the longest side of a right triangle, and one of its legs is as long as PQ. Draw both legs.',
      tools: toolsUpTo('compass'),
      best: [5, 9],
      free: { A: [120, 330], B: [400, 330], P: [93, 151], Q: [211, 119] },
      blueprint: ({ A, B, P, Q }) => {
        const M = middle(A, B);
        const corners = [A, B].flatMap((end) =>
          [1, 0].map((which) => meet(circle(M, A), compassCircle(P, Q, end), which)),
        );
        const [C] = corners;
        return {
          given: { A, B, AB: segment(A, B), P, Q, PQ: segment(P, Q) },
          goals: corners.map((corner) => [segment(A, corner), segment(B, corner)]),
          reference: [
            ['perpendicular-bisector', A, B],
            ['circle', M, A],
            ['compass', P, Q, A],
            ['line', A, C],
            ['line', B, C],
          ],
          // With equal legs the four variants would be two.
          sound: hasCorners([A, B, C], 15, 91) && Math.abs(angle(B, A, C) - 45) > 3,
        };
      },
    }),
    level({
      id: 'mu-01',
      title: 'Rebuild from the middles of the sides',
      statement: 'D, E and F are the middles of the sides of a vanished triangle. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [5, 8],
      free: { D: [319, 249], E: [149, 236], F: [261, 374] },
      blueprint: ({ D, E, F }) => {
        const [A, B, C] = [shifted(F, D, E), shifted(F, E, D), shifted(D, F, E)];
        return {
          given: { D, E, F },
          goals: [outline(A, B, C)],
          reference: [
            ['line', D, E],
            ['parallel', line(D, E), F],
            ['compass', D, E, F],
            ['line', A, E],
            ['line', B, D],
          ],
          sound: hasCorners([D, E, F], 20, 130),
        };
      },
    }),
    level({
      id: 'triangle-02',
      title: 'Corner, centre, middle',
      statement:
        'A is a corner of a vanished triangle, M is the middle of the side facing it, and O is equally far from all three corners. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [5, 7],
      free: { A: [187, 113], O: [256, 270], M: [263, 353] },
      blueprint: ({ A, O, M }) => {
        const [B, C] = [0, 1].map((which) => meet(perpendicular(line(O, M), M), circle(O, A), which));
        return {
          given: { A, O, M },
          goals: [outline(A, B, C)],
          reference: [
            ['circle', O, A],
            ['line', O, M],
            ['perpendicular', line(O, M), M],
            ['line', A, B],
            ['line', A, C],
          ],
          sound: hasCorners([A, B, C], 20, 130) && distance(O, M) > 15,
        };
      },
    }),
    level({
      id: 'mu-02',
      title: 'Rebuild from a side and the balance point',
      statement: 'AB is one side of a triangle whose three medians meet at G. Draw the other two sides.',
      tools: toolsUpTo('compass'),
      best: [6, 7],
      free: { A: [100, 380], B: [410, 380], G: [279, 297] },
      blueprint: ({ A, B, G }) => {
        const M = middle(A, B);
        const [X, C] = [halfTurn(M, G), between(M, G, 3)];
        return {
          given: { A, B, AB: segment(A, B), G },
          goals: [[segment(A, C), segment(B, C)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['line', M, G],
            ['circle', G, M],
            ['circle', X, G],
            ['line', A, C],
            ['line', B, C],
          ],
          sound: hasCorners([A, B, C], 20, 130),
        };
      },
    }),
    level({
      id: 'mu-04',
      title: "Rebuild from the incircle's contacts",
      statement: 'The circle inside a vanished triangle touched its three sides at D, E and F. Redraw the triangle.',
      tools: toolsUpTo('compass'),
      best: [6, 10],
      free: { D: [229, 380], E: [293, 229], F: [157, 251] },
      blueprint: ({ D, E, F }) => {
        const I = circumcentre(D, E, F);
        const [A, B, C] = cornersAround(I, D, E, F);
        return {
          given: { D, E, F },
          goals: [outline(A, B, C)],
          reference: [
            ['perpendicular-bisector', D, E],
            ['perpendicular-bisector', D, F],
            ['line', I, D],
            ['perpendicular', line(I, D), D],
            ['line', B, F],
            ['line', C, E],
          ],
          // Were DEF obtuse, the circle would touch the triangle from outside.
          sound: hasCorners([D, E, F], 30, 78),
        };
      },
    }),
    level({
      id: 'mu-10',
      title: 'Two equal sides around a circle',
      statement:
        'Enclose the circle in a triangle with two equal sides. All three sides touch the circle, one at P and one at Q.',
      tools: toolsUpTo('compass'),
      best: [5, 7],
      free: { O: [256, 310], P: [256, 390], Q: [181, 281] },
      blueprint: ({ O, P, Q: handle }) => {
        const c = circle(O, P);
        const Q = nearestOn(c, handle);
        const R = halfTurn(nearestOn(c, middle(P, Q)), O);
        const apex = meet(tangentAt(P, O), tangentAt(Q, O));
        const apart = angle(P, O, Q);
        return {
          given: { O, P, c, Q },
          goals: [R, mirrored(Q, line(O, P)), mirrored(P, line(O, Q))].map((third) =>
            outline(...cornersAround(O, P, Q, third)),
          ),
          reference: [
            ['line', O, P],
            ['perpendicular', line(O, P), P],
            ['perpendicular-bisector', P, Q],
            ['line', apex, Q],
            ['perpendicular', bisector(P, Q), R],
          ],
          // Up to 90° two of the variants do not exist, and at 120° all three are one.
          sound: inRange(apart, 100, 155) && Math.abs(apart - 120) > 3,
        };
      },
    }),
    level({
      id: 'triangle-03',
      title: 'Two feet and a middle',
      statement:
        'In a vanished triangle ABC, M is the middle of BC, and D and E are the feet of the altitudes from A and from B. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [5, 6],
      free: { M: [256, 380], D: [311, 380], E: [189, 237] },
      blueprint: ({ M, D, E }) => {
        const base = line(M, D);
        const [C, B] = [0, 1].map((which) => meet(base, circle(M, E), which));
        // Either end of the base may be C.
        const apexes = [C, B].map((end) => meet(line(end, E), perpendicular(base, D)));
        const [A, H] = apexes;
        return {
          given: { M, D, E },
          goals: apexes.map((apex) => outline(apex, B, C)),
          reference: [
            ['line', M, D],
            ['circle', M, E],
            ['perpendicular', base, D],
            ['line', C, E],
            ['line', A, B],
          ],
          sound: apexes.every((apex) => hasCorners([apex, B, C], 10, 150)) && distance(A, H) > 20,
        };
      },
    }),
    level({
      id: 'triangle-04',
      title: 'A reflection on the ring',
      statement:
        'A is a corner of a vanished triangle. Its altitudes meet at H, and O is equally far from all three corners. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [5, 7],
      free: { A: [181, 109], O: [256, 266], H: [191, 271] },
      blueprint: ({ A, O, H }) => {
        const { K, B, C } = sideFacing(A, O, H);
        return {
          given: { A, O, H },
          goals: [outline(A, B, C)],
          reference: [
            ['circle', O, A],
            ['line', A, H],
            ['perpendicular-bisector', H, K],
            ['line', A, B],
            ['line', A, C],
          ],
          sound: hasCorners([A, B, C], 25, 85),
        };
      },
    }),
    level({
      id: 'mu-05',
      title: 'Rebuild from three outer centres',
      statement:
        'P, Q and R are the centres of the three circles that touch the side lines of a vanished triangle from outside. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [9, 11],
      free: { P: [80, 400], Q: [440, 387], R: [187, 103] },
      blueprint: ({ P, Q, R }) => {
        const [A, B, C] = eachFirst(P, Q, R).map(([top, one, other]) => footOn(line(one, other), top));
        return {
          given: { P, Q, R },
          goals: [outline(A, B, C)],
          reference: [
            ...joinAll(P, Q, R),
            ['perpendicular', line(Q, R), P],
            ['perpendicular', line(R, P), Q],
            ['perpendicular', line(P, Q), R],
            ...joinAll(A, B, C),
          ],
          // The centres of the three outer circles always make an acute triangle.
          sound: hasCorners([P, Q, R], 30, 80),
        };
      },
    }),
    level({
      id: 'triangle-05',
      title: 'Two centres and a corner',
      statement:
        'A is a corner of a vanished triangle. O is the centre of the circle through its corners, and I of the circle that touches its sides from inside. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [6, 6],
      free: { A: [167, 117], O: [256, 262], I: [213, 273] },
      blueprint: ({ A, O, I }) => {
        // The middle W of the arc BC is equally far from B, C and I.
        const W = meetAgain(line(A, I), circle(O, A), A);
        const [B, C] = [0, 1].map((which) => meet(circle(O, A), circle(W, I), which));
        return {
          given: { A, O, I },
          goals: [outline(A, B, C)],
          reference: [['circle', O, A], ['line', A, I], ['circle', W, I], ...joinAll(A, B, C)],
          sound: hasCorners([A, B, C], 20, 130) && inPolygon(I, [A, B, C]),
        };
      },
    }),
    level({
      id: 'triangle-06',
      title: 'Median and bisector',
      statement:
        'A is a corner of a vanished triangle. The side facing it has its middle at M, and the line that halves the angle at A meets that side at T. Redraw the triangle.',
      tools: toolsUpTo('compass'),
      best: [7, 11],
      free: { A: [139, 147], M: [267, 330], T: [215, 330] },
      blueprint: ({ A, M, T }) => {
        const base = line(M, T);
        // The bisector of the angle and that of the side meet on the circumcircle.
        const W = meet(line(A, T), perpendicular(base, M));
        const O = meet(bisector(A, W), perpendicular(base, M));
        const [B, C] = [0, 1].map((which) => meet(base, circle(O, A), which));
        return {
          given: { A, M, T },
          goals: [outline(A, B, C)],
          reference: [
            ['line', M, T],
            ['perpendicular', base, M],
            ['line', A, T],
            ['perpendicular-bisector', A, W],
            ['circle', O, A],
            ['line', A, B],
            ['line', A, C],
          ],
          // A bisector runs between the altitude and the median.
          sound: hasCorners([A, B, C], 15, 130) && angle(A, T, M) > 95,
        };
      },
    }),
    level({
      id: 'triangle-07',
      title: "Euler's line",
      statement:
        'A is a corner of a vanished triangle whose medians meet at G and whose altitudes meet at H. Redraw it.',
      tools: toolsUpTo('compass'),
      best: [8, 11],
      free: { A: [168, 126], G: [227, 282], H: [154, 296] },
      blueprint: ({ A, G, H }) => {
        const O = between(H, G, 1.5);
        const { K, B, C } = sideFacing(A, O, H);
        return {
          given: { A, G, H },
          goals: [outline(A, B, C)],
          reference: [
            ['line', H, G],
            ['perpendicular-bisector', H, G],
            ['circle', G, middle(H, G)],
            ['circle', O, A],
            ['line', A, H],
            ['perpendicular-bisector', H, K],
            ['line', A, B],
            ['line', A, C],
          ],
          sound: hasCorners([A, B, C], 20, 130) && distance(H, K) > 15 && Math.min(distance(A, H), distance(A, K)) > 15,
        };
      },
    }),
  ],
};
