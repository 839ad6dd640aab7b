import { footOn } from '../kernel/measure.ts';
import type { CircleObject, LineObject } from '../kernel/objects.ts';
import { minus, negated, over, plus, type Real, times, toDouble } from '../kernel/real.ts';
import { between, distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import type { Recipe } from '../recipe.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { arms } from './settings.ts';
import {
  angle,
  angleBisector,
  bisector,
  circle,
  halfTurn,
  inAngle,
  inRange,
  line,
  meet,
  middle,
  mirrored,
  offset,
  perpendicular,
  shifted,
  touchPoints,
  towards,
  turned,
} from './shapes.ts';

/** A circle any larger than this looks like a line. */
const LARGEST_RADIUS = 900;

const isPlain = ({ radius }: CircleObject<Real>): boolean => toDouble(radius) < LARGEST_RADIUS;

interface Reach {
  readonly ring: CircleObject<Real>;
  readonly moves: Recipe<Real>;
}

/**
 * Circles through `p` with their centres on `axis` all have tangents of one length from `from`, which lies on the
 * perpendicular from `p` to the axis. Gives the circle of that radius, and two moves that draw it by Pythagoras.
 */
function tangentReach(from: Vector, p: Vector, axis: LineObject<Real>): Reach {
  const foot = footOn(axis, p);
  const end = meet(axis, circle(p, shifted(p, foot, from)));
  return {
    ring: circle(from, shifted(from, foot, end)),
    moves: [
      ['compass', foot, from, p],
      ['compass', foot, end, from],
    ],
  };
}

/** The two circles centred on `axis` that touch `l` where `ring` cuts it, and the moves that draw the first. */
function restingOn(
  l: LineObject<Real>,
  axis: LineObject<Real>,
  { ring, moves }: Reach,
): { circles: CircleObject<Real>[]; moves: Recipe<Real> } {
  const touches = [0, 1].map((which) => meet(l, ring, which));
  const circles = touches.map((touch) => circle(meet(axis, perpendicular(l, touch)), touch));
  return { circles, moves: [...moves, ['perpendicular', l, touches[0]], ['circle', circles[0].center, touches[0]]] };
}

/** The line from which the tangents to both circles are equally long, whether or not the circles meet. */
function radicalAxis(c: CircleObject<Real>, d: CircleObject<Real>): LineObject<Real> {
  const squares = times(plus(c.radius, d.radius), minus(c.radius, d.radius));
  const apart = lengthBetween(c.center, d.center);
  return perpendicular(
    line(c.center, d.center),
    towards(c.center, d.center, times(plus(apart, over(squares, apart)), 0.5)),
  );
}

const gapBetween = (c: CircleObject<Real>, d: CircleObject<Real>): number =>
  distance(c.center, d.center) - toDouble(c.radius) - toDouble(d.radius);

export const TANGENTS: Chapter = {
  title: 'Tangents',
  idea: 'Where a circle touches a line, its radius is square to the line; where it touches a circle, both centres are in line with the spot.',
  levels: [
    level({
      id: 'kappa-01',
      title: 'Grazing line from a point',
      statement: 'Draw a line through P that touches the circle.',
      tools: toolsUpTo('compass'),
      best: [4, 5],
      free: { O: [193, 283], R: [91, 307], P: [421, 227] },
      blueprint: ({ O, R, P }) => {
        const c = circle(O, R);
        const touches = touchPoints(c, P);
        return {
          given: { O, c, P },
          goals: touches.map((touch) => [line(P, touch)]),
          reference: [
            ['line', O, P],
            ['perpendicular-bisector', O, P],
            ['circle', middle(O, P), O],
            ['line', P, touches[0]],
          ],
          sound: distance(O, P) > distance(O, R) + 15,
        };
      },
    }),
    level({
      id: 'xi-02',
      title: 'From a spot on one circle to another',
      statement: 'Draw a circle that touches c exactly at P and also touches d.',
      tools: toolsUpTo('compass'),
      best: [4, 7],
      free: { A: [127, 223], P: [211, 281], B: [373, 251], R: [411, 283] },
      blueprint: ({ A, P, B, R }) => {
        const [c, d] = [circle(A, P), circle(B, R)];
        const marks = [d.radius, negated(d.radius)].map((length) => towards(P, A, length));
        const circles = marks.map((mark) => circle(meet(line(A, P), bisector(mark, B)), P));
        return {
          given: { A, c, B, d, P },
          goals: circles.map((answer) => [answer]),
          reference: [
            ['line', A, P],
            ['point', R],
            ['compass', B, R, P],
            ['perpendicular-bisector', marks[0], B],
            ['circle', circles[0].center, P],
          ],
          sound: gapBetween(c, d) > 12 && circles.every(isPlain),
        };
      },
    }),
    level({
      id: 'kappa-02',
      title: 'Open belt',
      statement: 'Draw a line that touches both circles and does not pass between them.',
      tools: toolsUpTo('compass'),
      best: [6, 8],
      free: { A: [163, 279], R: [53, 301], B: [397, 301], S: [441, 327] },
      blueprint: ({ A, R, B, S }) => {
        const [c, d] = [circle(A, R), circle(B, S)];
        const X = towards(A, B, minus(c.radius, d.radius));
        const marks = [0, 1].map((which) => meet(perpendicular(line(A, B), X), circle(A, B), which));
        const touches = marks.map((mark) => towards(A, mark, c.radius));
        return {
          given: { A, c, B, d },
          goals: touches.map((touch) => [perpendicular(line(A, touch), touch)]),
          // Euclid's tangent from B to the circle around A through X, moved out by the radius of d.
          reference: [
            ['line', A, B],
            ['compass', B, towards(B, A, d.radius), towards(A, B, c.radius)],
            ['perpendicular', line(A, B), X],
            ['circle', A, B],
            ['line', A, marks[0]],
            ['perpendicular', line(A, touches[0]), touches[0]],
          ],
          sound: gapBetween(c, d) > 12 && distance(A, X) > 12,
        };
      },
    }),
    level({
      id: 'lambda-06',
      title: 'Wedged circle through a point',
      statement: 'Draw a circle that runs through P and touches both arms of the angle.',
      tools: toolsUpTo('compass'),
      best: [6, 11],
      free: { O: [67, 353], U: [420, 371], V: [347, 107], P: [297, 217] },
      blueprint: ({ O, U, V, P }, leeway) => {
        const [X, Y] = [U, V].map((p) => towards(O, p, leeway(40, 90)));
        const [arm, axis] = [line(O, U), angleBisector(U, O, V)];
        const { circles, moves } = restingOn(arm, axis, tangentReach(meet(arm, perpendicular(axis, P)), P, axis));
        return {
          given: { ...arms(U, O, V), P },
          goals: circles.map((answer) => [answer]),
          reference: [['point', X], ['point', Y], ['angle-bisector', X, O, Y], ['perpendicular', axis, P], ...moves],
          sound: inRange(angle(U, O, V), 25, 110) && inAngle(P, U, O, V, 4) && Math.abs(offset(axis, P)) > 8,
        };
      },
    }),
    level({
      id: 'nu-06',
      title: 'Through two points, resting on a line',
      statement: 'Draw a circle that runs through A and B and touches l.',
      tools: toolsUpTo('compass'),
      best: [6, 11],
      free: { A: [265, 309], B: [300, 188], U: [90, 361], V: [420, 361] },
      blueprint: ({ A, B, U, V }) => {
        const [l, axis] = [line(U, V), bisector(A, B)];
        const { circles, moves } = restingOn(l, axis, tangentReach(meet(l, line(A, B)), A, axis));
        return {
          given: { A, B, l },
          goals: circles.map((answer) => [answer]),
          reference: [['line', A, B], ['perpendicular-bisector', A, B], ...moves],
          // As AB turns parallel to l, one of the two circles grows without end.
          sound:
            offset(l, A) * offset(l, B) > 0 &&
            Math.min(Math.abs(offset(l, A)), Math.abs(offset(l, B))) > 15 &&
            circles.every(isPlain),
        };
      },
    }),
    level({
      id: 'xi-05',
      title: 'Fill the gap between three circles',
      statement:
        'The three circles touch one another, and their centres are in line. Draw a fourth that touches them all.',
      tools: toolsUpTo('compass'),
      best: [5, 7],
      free: { A: [191, 271], B: [373, 253], T: [301, 260] },
      blueprint: ({ A, B, T: handle }) => {
        const T = footOn(line(A, B), handle);
        const [X, Y] = [halfTurn(T, A), halfTurn(T, B)];
        const O = middle(X, Y);
        // The circle around the top of the first circle, through X and T, cuts the other two where the answer touches.
        const [first, second] = [-90, 90].map((turn) => {
          const top = turned(T, A, turn);
          const [outer, inner] = [mirrored(X, line(O, top)), mirrored(T, line(B, top))];
          return { top, outer, inner, centre: meet(line(O, outer), line(B, inner)) };
        });
        return {
          given: { A, B, O, c: circle(A, T), d: circle(B, T), e: circle(O, X) },
          goals: [first, second].map(({ centre, outer }) => [circle(centre, outer)]),
          reference: [
            ['perpendicular-bisector', X, T],
            ['circle', first.top, T],
            ['line', O, first.outer],
            ['line', B, first.inner],
            ['circle', first.centre, first.outer],
          ],
          sound: Math.max(distance(A, T), distance(B, T)) < 0.85 * distance(A, B),
        };
      },
    }),
    level({
      id: 'omicron-11',
      title: 'Centred on a rail, touching two circles',
      statement:
        'Draw a circle with its centre on l that touches both circles, and has both outside it or both inside it. Mark its centre.',
      tools: toolsUpTo('compass'),
      best: [10, 17],
      isCramped: true,
      free: { A: [160, 161], R: [31, 192], B: [421, 248], S: [462, 259], U: [40, 325], V: [470, 325] },
      blueprint: ({ A, R, B, S, U, V }, leeway) => {
        const [c, d, l] = [circle(A, R), circle(B, S), line(U, V)];
        // Shrink both circles until d is the point B: the centres of the answers stay where they are.
        const X = towards(A, B, minus(d.radius, c.radius));
        const shrunk = circle(A, X);
        // From K, the tangents to the shrunk circle are as long as those to any circle through B with its centre on l.
        const K = meet(perpendicular(l, B), radicalAxis(shrunk, circle(footOn(l, B), B)));
        const touches = touchPoints(shrunk, K).reverse();
        const circles = touches.map((touch) => circle(meet(l, line(A, touch)), towards(A, touch, c.radius)));
        // The circle around Y through B has to cut the shrunk one.
        const Y = meet(l, bisector(B, between(A, X, leeway(-0.6, 0.2))));
        return {
          given: { l, A, c, B, d },
          goals: circles.map((answer) => [answer, answer.center]),
          reference: [
            ['line', A, B],
            ['compass', B, towards(B, A, d.radius), towards(A, B, negated(c.radius))],
            ['circle', A, X],
            ['point', Y],
            ['circle', Y, B],
            ['line', meet(shrunk, circle(Y, B), 0), meet(shrunk, circle(Y, B), 1)],
            ['perpendicular', l, B],
            ['line', K, A],
            ['perpendicular-bisector', K, A],
            ['circle', middle(K, A), A],
            ['line', A, touches[0]],
            ['circle', circles[0].center, towards(A, touches[0], c.radius)],
          ],
          sound:
            gapBetween(c, d) > 12 &&
            distance(A, R) > distance(B, S) + 12 &&
            Math.min(Math.abs(offset(l, A)), Math.abs(offset(l, B))) > 20 &&
            circles.every(isPlain),
        };
      },
    }),
  ],
};
