import { footOn } from '../kernel/measure.ts';
import type { CircleObject, LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { between, distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { eachFirst } from './settings.ts';
import {
  angle,
  angleBisector,
  bisector,
  circle,
  circumcentre,
  halfTurn,
  hasCorners,
  inRange,
  line,
  meet,
  middle,
  offset,
  parallel,
  perpendicular,
  polygon,
  shifted,
  towards,
} from './shapes.ts';

const touching = (centre: Vector, tangent: LineObject<Real>): CircleObject<Real> =>
  circle(centre, footOn(tangent, centre));

/** The centre of the circle that touches the side facing `p` from outside the triangle. */
const excentre = ([p, q, r]: readonly Vector[]): Vector =>
  meet(angleBisector(q, p, r), angleBisector(r, q, halfTurn(p, q)));

export const TWO_LOCI: Chapter = {
  title: 'Where two paths cross',
  idea: 'Each condition keeps the centre that you want on a line, so it lies where two such lines cross.',
  levels: [
    level({
      id: 'eta-06',
      title: 'Round through three points',
      statement: 'Draw the circle that runs through A, B and C.',
      tools: toolsUpTo('compass'),
      best: [3, 7],
      free: { A: [131, 317], B: [367, 343], C: [293, 127] },
      blueprint: ({ A, B, C }) => {
        const O = circumcentre(A, B, C);
        return {
          given: { A, B, C },
          goals: [[circle(O, A)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['perpendicular-bisector', B, C],
            ['circle', O, A],
          ],
          sound: hasCorners([A, B, C], 15, 140),
        };
      },
    }),
    level({
      id: 'eta-07',
      title: 'Largest circle inside',
      statement: 'Draw the circle that touches all three sides of the triangle from inside.',
      tools: toolsUpTo('compass'),
      best: [4, 8],
      free: { A: [80, 380], B: [430, 380], C: [187, 127] },
      blueprint: ({ A, B, C }) => {
        const I = meet(angleBisector(B, A, C), angleBisector(A, B, C));
        const T = footOn(line(A, B), I);
        return {
          given: polygon({ A, B, C }),
          goals: [[circle(I, T)]],
          reference: [
            ['angle-bisector', B, A, C],
            ['angle-bisector', A, B, C],
            ['perpendicular', line(A, B), I],
            ['circle', I, T],
          ],
          sound: hasCorners([A, B, C], 20, 130),
        };
      },
    }),
    level({
      id: 'eta-08',
      title: 'Wedged between parallels',
      statement: 'The lines l and m are parallel, and n crosses them. Draw a circle that touches all three.',
      tools: toolsUpTo('compass'),
      best: [4, 6],
      free: { U: [210, 340], V: [420, 340], W: [259, 181] },
      blueprint: ({ U, V, W }, leeway) => {
        const l = line(U, V);
        const X = between(U, V, leeway(0.8, 1.1));
        const Y = shifted(W, U, between(U, V, leeway(0.6, 0.9)));
        const O = meet(angleBisector(V, U, W), angleBisector(U, W, shifted(W, U, V)));
        return {
          given: { l, m: parallel(l, W), n: line(U, W) },
          goals: [O, halfTurn(O, middle(U, W))].map((centre) => [touching(centre, l)]),
          reference: [
            ['point', X],
            ['angle-bisector', X, U, W],
            ['point', Y],
            ['angle-bisector', U, W, Y],
            ['perpendicular', l, O],
            ['circle', O, footOn(l, O)],
          ],
          sound: inRange(angle(V, U, W), 30, 150) && Math.abs(offset(l, W)) > 50,
        };
      },
    }),
    level({
      id: 'eta-11',
      title: 'Touching from outside',
      statement: 'The lines l, m and n enclose a triangle. Draw a circle outside it that touches all three lines.',
      tools: toolsUpTo('compass'),
      best: [4, 8],
      free: { U: [140, 370], V: [253, 370], W: [153, 277] },
      blueprint: ({ U, V, W }, leeway) => {
        const l = line(U, V);
        const O = excentre([U, V, W]);
        const X = between(U, V, leeway(1.7, 2.1));
        return {
          given: { l, m: line(V, W), n: line(W, U) },
          goals: eachFirst(U, V, W).map((corners) => [touching(excentre(corners), l)]),
          reference: [
            ['angle-bisector', V, U, W],
            ['point', X],
            ['angle-bisector', W, V, X],
            ['perpendicular', l, O],
            ['circle', O, footOn(l, O)],
          ],
          sound: hasCorners([U, V, W], 25, 110),
        };
      },
    }),
    level({
      id: 'theta-07',
      title: 'A ring road for four towns',
      statement: 'Draw a circle that passes equally near to A, B, C and D, with two of them inside it and two outside.',
      tools: toolsUpTo('compass'),
      best: [6, 12],
      free: { A: [109, 330], B: [216, 126], C: [398, 325], D: [265, 267] },
      blueprint: ({ A, B, C, D }) => {
        const rings = eachFirst(B, C, D).map(([partner, p, q]) => {
          const O = meet(bisector(A, partner), bisector(p, q));
          const X = towards(O, A, lengthBetween(O, p));
          return { O, X, M: middle(A, X) };
        });
        const [{ O, X, M }] = rings;
        return {
          given: { A, B, C, D },
          goals: rings.map((ring) => [circle(ring.O, ring.M)]),
          reference: [
            ['perpendicular-bisector', A, B],
            ['perpendicular-bisector', C, D],
            ['line', O, A],
            ['circle', O, C],
            ['perpendicular-bisector', A, X],
            ['circle', O, M],
          ],
          // Four points on one circle leave no gap for the road, and two parallel pairs leave it no centre.
          sound: rings.every((ring) => distance(A, ring.X) > 20 && distance(A, ring.O) < 500),
        };
      },
    }),
    level({
      id: 'kappa-09',
      title: 'Kissing circles from their centres',
      statement: 'Draw a circle around each of A, B and C so that every two of them touch from outside.',
      tools: toolsUpTo('compass'),
      best: [7, 10],
      free: { A: [231, 180], B: [151, 308], C: [359, 315] },
      blueprint: ({ A, B, C }) => {
        // Laid along BC, the other two sides overlap by twice the radius at A.
        const [X, Y] = [towards(B, C, lengthBetween(B, A)), towards(C, B, lengthBetween(C, A))];
        const T = middle(X, Y);
        return {
          given: { A, B, C },
          goals: [[circle(A, shifted(A, T, X)), circle(B, T), circle(C, T)]],
          reference: [
            ['line', B, C],
            ['circle', B, A],
            ['circle', C, A],
            ['perpendicular-bisector', X, Y],
            ['circle', B, T],
            ['circle', C, T],
            ['compass', T, X, A],
          ],
          sound: hasCorners([A, B, C], 25, 115),
        };
      },
    }),
    level({
      id: 'kappa-11',
      title: 'Kissing circles from their contacts',
      statement: 'Draw three circles so that two of them touch at A, two at B and two at C.',
      tools: toolsUpTo('compass'),
      best: [9, 13],
      free: { A: [185, 229], B: [298, 201], C: [241, 316] },
      blueprint: ({ A, B, C }) => {
        const O = circumcentre(A, B, C);
        const [P, Q, R] = eachFirst(A, B, C).map(([p, q]) => meet(bisector(p, q), perpendicular(line(O, p), p)));
        return {
          given: { A, B, C },
          goals: [[circle(P, A), circle(Q, B), circle(R, C)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['perpendicular-bisector', B, C],
            ['line', O, B],
            ['perpendicular', line(O, B), B],
            ['line', P, A],
            ['line', Q, C],
            ['circle', P, A],
            ['circle', Q, B],
            ['circle', R, C],
          ],
          // At a right angle one circle opens into a line.
          sound: hasCorners([A, B, C], 30, 80),
        };
      },
    }),
  ],
};
