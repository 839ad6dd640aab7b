import { footOn } from '../kernel/measure.ts';
import type { LineObject } from '../kernel/objects.ts';
import { like, over, type Real } from '../kernel/real.ts';
import type { Tool } from '../kernel/tools.ts';
import { between, distance, type Vector } from '../kernel/vector.ts';
import type { Leeway } from '../puzzle.ts';
import type { Recipe } from '../recipe.ts';
import { type Blueprint, type Chapter, level } from './level.ts';
import {
  axes,
  chordEnd,
  circle,
  halfTurn,
  inRange,
  line,
  meet,
  middle,
  mirrored,
  offset,
  parallel,
  perpendicular,
  segment,
  slant,
  touchPoints,
  towards,
} from './shapes.ts';

const RULER: readonly Tool[] = ['point', 'intersection', 'line'];

interface Halving extends Omit<Blueprint, 'goals'> {
  readonly l: LineObject<Real>;
  /** The apex over AB, where its sides cut l, and where the diagonals of the trapezium cross. */
  readonly places: Readonly<Record<'X' | 'C' | 'D' | 'H', Vector>>;
}

/** A segment and a parallel through `W`, with the five lines that halve the segment. */
function halving(A: Vector, B: Vector, W: Vector, leeway: Leeway): Halving {
  const l = parallel(line(A, B), W);
  const X = axes(A, B, footOn(l, A))(leeway(0.25, 0.65), leeway(2, 2.6));
  const [C, D] = [meet(l, line(X, A)), meet(l, line(X, B))];
  const H = meet(line(A, D), line(B, C));
  return {
    l,
    places: { X, C, D, H },
    given: { A, B, AB: segment(A, B), l },
    reference: [
      ['point', X],
      ['line', X, A],
      ['line', X, B],
      ['line', A, D],
      ['line', B, C],
      ['line', X, H],
    ],
    sound: Math.abs(offset(l, A)) > 25,
  };
}

/** Joins the ends of the chords AB and CD, and draws the polar of the point where their lines meet. */
const polarFrom = (A: Vector, B: Vector, C: Vector, D: Vector): Recipe<Real> => [
  ['line', A, C],
  ['line', B, D],
  ['line', A, D],
  ['line', B, C],
  ['line', meet(line(A, C), line(B, D)), meet(line(A, D), line(B, C))],
];

export const RULER_ALONE: Chapter = {
  title: 'Ruler alone',
  idea: 'A ruler cannot measure, but it can borrow from a parallel, a right angle or a circle that is already drawn.',
  levels: [
    level({
      id: 'iota-04',
      title: 'Foot on a diameter',
      statement: 'l runs through the centre O. With lines only, mark the point of l that is nearest to P.',
      tools: RULER,
      best: [5, 5],
      free: { O: [249, 307], R: [377, 307], P: [297, 103] },
      blueprint: ({ O, R: B, P }) => {
        const [l, A] = [line(O, B), halfTurn(B, O)];
        const F = footOn(l, P);
        const [C, D] = [chordEnd(O, A, P), chordEnd(O, B, P)];
        return {
          given: { O, c: circle(O, B), l, P },
          goals: [[F]],
          reference: [
            ['line', P, A],
            ['line', P, B],
            ['line', B, C],
            ['line', A, D],
            ['line', P, meet(line(B, C), line(A, D))],
          ],
          sound: distance(O, P) > distance(O, B) + 15 && Math.min(...[A, B, P].map((p) => distance(F, p))) > 15,
        };
      },
    }),
    level({
      id: 'iota-05',
      title: 'Halving with a ruler',
      statement: 'l is parallel to AB. With lines only, mark the middle of AB.',
      tools: RULER,
      best: [5, 5],
      free: { A: [131, 361], B: [379, 337], W: [250, 251] },
      blueprint: ({ A, B, W }, leeway) => ({ ...halving(A, B, W, leeway), goals: [[middle(A, B)]] }),
    }),
    level({
      id: 'nu-08',
      title: 'Mirror image with a ruler',
      statement: 'l and m cross at right angles. With lines only, draw the mirror image of n in l.',
      tools: RULER,
      best: [5, 5],
      free: { O: [243, 277], U: [420, 277], V: [391, 173] },
      blueprint: ({ O, U, V }, leeway) => {
        const [l, n] = [line(O, U), line(O, V)];
        const m = perpendicular(l, O);
        const X = towards(O, V, leeway(80, 110));
        const [A, C] = [leeway(2, 2.6), leeway(0.42, 0.56)].map((share) => between(O, footOn(l, X), share));
        const [B, D] = [meet(m, line(X, A)), meet(m, line(X, C))];
        return {
          given: { O, l, m, n },
          goals: [[line(O, mirrored(V, l))]],
          reference: [
            ['point', X],
            ['point', A],
            ['line', X, A],
            ['point', C],
            ['line', X, C],
            ['line', A, D],
            ['line', B, C],
            ['line', O, meet(line(A, D), line(B, C))],
          ],
          sound: inRange(slant(l, n), 12, 78),
        };
      },
    }),
    level({
      id: 'kappa-07',
      title: 'Thirds with a ruler',
      statement: 'l is parallel to AB. With lines only, mark the two points that cut AB into three equal pieces.',
      tools: RULER,
      best: [8, 8],
      free: { A: [103, 353], B: [407, 381], W: [250, 259] },
      blueprint: ({ A, B, W }, leeway) => {
        const { l, places, given, reference, sound } = halving(A, B, W, leeway);
        const { X, C, D, H } = places;
        const M = middle(A, B);
        const E = meet(line(C, M), line(A, D));
        return {
          given,
          goals: [[1, 2].map((thirds) => between(A, B, over(like(A[0], thirds), 3)))],
          reference: [...reference, ['line', C, M], ['line', X, E], ['line', meet(l, line(X, E)), H]],
          sound,
        };
      },
    }),
    level({
      id: 'lambda-05',
      title: 'One more rail',
      statement: 'l and m are parallel. With lines only, draw a third parallel through P.',
      tools: RULER,
      best: [7, 7],
      free: { P: [231, 157], U: [90, 263], V: [420, 263], W: [250, 367] },
      blueprint: ({ P, U, V, W }, leeway) => {
        const l = line(U, V);
        const m = parallel(l, W);
        const at = axes(footOn(l, P), towards(footOn(l, P), footOn(l, V), 100), P);
        const [X, A] = [at(leeway(1.6, 2.1), leeway(1.9, 2.3)), at(leeway(0.75, 1), 0)];
        const [B, C, E] = [meet(m, line(X, A)), meet(m, line(P, A)), meet(l, line(P, X))];
        const [D, F] = [meet(l, line(X, C)), meet(line(B, E), line(P, A))];
        return {
          given: { P, l, m },
          goals: [[parallel(l, P)]],
          reference: [
            ['point', X],
            ['point', A],
            ['line', X, A],
            ['line', P, A],
            ['line', X, C],
            ['line', P, X],
            ['line', B, E],
            ['line', D, F],
            ['line', P, meet(line(D, F), line(X, A))],
          ],
          sound: Math.min(...[offset(l, P), offset(m, P), offset(l, W)].map(Math.abs)) > 25,
        };
      },
    }),
    level({
      id: 'omicron-05',
      title: 'Grazing line with a ruler',
      statement: 'With lines only, draw a line through P that touches the circle. The centre is not marked.',
      tools: RULER,
      best: [8, 8],
      free: { O: [317, 283], R: [431, 307], P: [83, 239] },
      blueprint: ({ O, R, P }, leeway) => {
        const c = circle(O, R);
        const [S, T] = touchPoints(c, P);
        const secants = [leeway(0.1, 0.16), leeway(0.52, 0.64)].map((share) => line(P, between(T, S, share)));
        const [A, B, C, D] = secants.flatMap((secant) => [meet(secant, c, 0), meet(secant, c, 1)]);
        return {
          given: { c, P },
          goals: [[line(P, S)], [line(P, T)]],
          reference: [
            ['point', B],
            ['line', P, B],
            ['point', D],
            ['line', P, D],
            ...polarFrom(A, B, C, D),
            ['line', P, S],
          ],
          sound: distance(O, P) > 1.2 * distance(O, R),
        };
      },
    }),
    level({
      id: 'omicron-07',
      title: 'Plumb line from a centre',
      statement: 'With lines only, draw the line through the centre O that meets l at right angles.',
      tools: RULER,
      best: [10, 10],
      free: { O: [263, 209], R: [367, 187], U: [90, 387], V: [420, 369] },
      blueprint: ({ O, R, U, V }, leeway) => {
        const [c, l] = [circle(O, R), line(U, V)];
        const F = footOn(l, O);
        const X = axes(F, O)(0, leeway(0.95, 1.2));
        const [S, T] = touchPoints(c, X);
        const secants = [line(X, O), line(X, between(T, S, leeway(0.11, 0.17)))];
        const [A, B, C, D] = secants.flatMap((secant) => [meet(secant, c, 0), meet(secant, c, 1)]);
        const Y = meet(l, line(S, T));
        const E = chordEnd(O, B, Y);
        return {
          given: { O, c, l },
          goals: [[perpendicular(l, O)]],
          // The altitudes of triangle ABY meet in the pole of l.
          reference: [
            ['point', X],
            ['line', X, O],
            ['point', D],
            ['line', X, D],
            ...polarFrom(A, B, C, D),
            ['line', Y, B],
            ['line', A, E],
            ['line', O, meet(line(A, E), line(S, T))],
          ],
          sound: distance(O, F) > 1.15 * distance(O, R),
        };
      },
    }),
  ],
};
