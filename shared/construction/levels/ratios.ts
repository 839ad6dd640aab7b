import { footOn } from '../kernel/measure.ts';
import type { LineObject } from '../kernel/objects.ts';
import { like, over, type Real } from '../kernel/real.ts';
import { between, distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import type { Recipe } from '../recipe.ts';
import { type Blueprint, type Chapter, level, toolsUpTo } from './level.ts';
import { arms, eachFirst } from './settings.ts';
import {
  angle,
  bisector,
  circle,
  circumcentre,
  hasCorners,
  inRange,
  line,
  meet,
  middle,
  parallel,
  perpendicular,
  polygon,
  ray,
  segment,
  shifted,
  squareOn,
  towards,
  turned,
} from './shapes.ts';

interface Setting {
  readonly given: Blueprint['given'];
  readonly sound: boolean;
}

/** The place one `parts`th of the way. */
const partWay = (from: Vector, to: Vector, parts: number): Vector => between(from, to, over(like(from[0], 1), parts));

/** Whether `p`, which is on the line, lies on the side of `to` and between so many times as far from `from`. */
const isAlong = (p: Vector, from: Vector, to: Vector, low: number, high: number): boolean =>
  angle(p, from, to) < 90 && inRange(distance(from, p) / distance(from, to), low, high);

/** The centre of a triangle with three equal sides on `a` and `b`, and the moves that find it. */
function equilateralCentre(a: Vector, b: Vector): [Vector, Recipe<Real>] {
  const apex = turned(b, a, -60);
  return [
    circumcentre(a, b, apex),
    [
      ['perpendicular-bisector', a, b],
      ['circle', b, a],
      ['perpendicular-bisector', a, apex],
    ],
  ];
}

/** The trapezoid on AB whose corner C is as near to `handle` as it can be. */
function trapezoid(
  A: Vector,
  B: Vector,
  handle: Vector,
  D: Vector,
): Setting & { readonly C: Vector; readonly across: (p: Vector) => LineObject<Real> } {
  const C = footOn(parallel(line(A, B), D), handle);
  const across = (p: Vector): LineObject<Real> => {
    const cut = parallel(line(A, B), p);
    return segment(meet(cut, line(A, D)), meet(cut, line(B, C)));
  };
  const sound = hasCorners([A, B, C, D], 30, 150) && inRange(distance(C, D) / distance(A, B), 0.2, 0.85);
  return { C, across, given: polygon({ A, B, C, D }), sound };
}

/** AB, split at the point P that is nearest to `handle`, and a ray from P. */
function splitSegment(A: Vector, B: Vector, handle: Vector, through: Vector): Setting & { readonly P: Vector } {
  const P = footOn(line(A, B), handle);
  return {
    P,
    given: { A, B, AB: segment(A, B), P, r: ray(P, through) },
    sound: isAlong(P, A, B, 0.15, 0.85) && inRange(angle(B, P, through), 25, 155),
  };
}

export const RATIOS: Chapter = {
  title: 'Ratios and means',
  idea: 'Triangles of the same shape have their sides in the same ratio, so lengths can be multiplied and divided.',
  levels: [
    level({
      id: 'iota-10',
      title: 'Joining two middles',
      statement: 'Draw a segment that joins the middles of two sides of the triangle.',
      tools: toolsUpTo('compass'),
      best: [2, 5],
      free: { A: [70, 350], B: [440, 350], C: [367, 163] },
      blueprint: ({ A, B, C }) => ({
        given: polygon({ A, B, C }),
        goals: eachFirst(C, A, B).map(([p, q, r]) => [segment(middle(p, q), middle(p, r))]),
        reference: [
          ['perpendicular-bisector', A, C],
          ['parallel', line(A, B), middle(A, C)],
        ],
        sound: hasCorners([A, B, C], 20, 130),
      }),
    }),
    level({
      id: 'lambda-01',
      title: 'Carry a ratio',
      statement: 'Mark the point D of the ray for which OC is to OD as OA is to OB.',
      tools: toolsUpTo('compass'),
      best: [2, 3],
      free: { O: [100, 350], A: [290, 350], B: [413, 350], C: [187, 243] },
      blueprint: ({ O, A, B: handle, C }) => {
        const l = line(O, A);
        const B = footOn(l, handle);
        const cut = parallel(line(A, C), B);
        return {
          given: { l, O, A, B, C, r: ray(O, C) },
          goals: [[meet(cut, line(O, C))]],
          reference: [
            ['line', A, C],
            ['parallel', line(A, C), B],
          ],
          sound: hasCorners([O, A, C], 15, 140) && isAlong(B, O, A, 0.3, 3) && distance(A, B) > 20,
        };
      },
    }),
    level({
      id: 'iota-03',
      title: 'Level with the crossing',
      statement: 'Draw the segment from AD to BC that is parallel to AB and passes where the diagonals cross.',
      tools: toolsUpTo('compass'),
      best: [3, 5],
      free: { A: [80, 360], B: [430, 360], C: [331, 160], D: [143, 160] },
      blueprint: ({ A, B, C: handle, D }) => {
        const { C, across, ...setting } = trapezoid(A, B, handle, D);
        const X = meet(line(A, C), line(B, D));
        return {
          ...setting,
          goals: [[across(X)]],
          reference: [
            ['line', A, C],
            ['line', B, D],
            ['parallel', line(A, B), X],
          ],
        };
      },
    }),
    level({
      id: 'eta-01',
      title: 'Two squares merged',
      statement: 'In the same corner at O, complete the square whose area is that of the two squares together.',
      tools: toolsUpTo('compass'),
      best: [3, 6],
      free: { O: [120, 390], A: [333, 390], D: [251, 390] },
      blueprint: ({ O, A, D: handle }) => {
        const D = footOn(line(O, A), handle);
        const [[B, C], [E, F]] = [squareOn(O, A), squareOn(O, D)];
        const X = towards(O, A, lengthBetween(A, F));
        const [Y, Z] = squareOn(O, X);
        const sides = { AB: segment(A, B), BC: segment(B, C), DE: segment(D, E), EF: segment(E, F) };
        return {
          given: { ...arms(A, O, C), A, B, C, D, E, F, ...sides },
          goals: [[segment(X, Y), segment(Y, Z)]],
          reference: [
            ['compass', A, F, O],
            ['perpendicular', line(O, A), X],
            ['perpendicular', line(O, C), Z],
          ],
          sound: isAlong(D, O, A, 0.3, 0.9),
        };
      },
    }),
    level({
      id: 'kappa-06',
      title: 'Cut in thirds',
      statement: 'Mark the two points that cut AB into three equal pieces.',
      tools: toolsUpTo('compass'),
      best: [5, 6],
      free: { A: [140, 310], B: [370, 297] },
      blueprint: ({ A, B }) => {
        const [G, moves] = equilateralCentre(A, B);
        return {
          given: { A, B, AB: segment(A, B) },
          goals: [[partWay(A, B, 3), partWay(B, A, 3)]],
          reference: [...moves, ['perpendicular-bisector', A, G], ['perpendicular-bisector', B, G]],
        };
      },
    }),
    level({
      id: 'lambda-10',
      title: 'One sixth along',
      statement: 'Mark a point of AB that is one sixth of the way from one end to the other.',
      tools: toolsUpTo('compass'),
      best: [4, 5],
      free: { A: [110, 280], B: [400, 297] },
      blueprint: ({ A, B }) => {
        const [G, moves] = equilateralCentre(A, middle(A, B));
        return {
          given: { A, B, AB: segment(A, B) },
          goals: [[partWay(A, B, 6)], [partWay(B, A, 6)]],
          reference: [['perpendicular-bisector', A, B], ...moves, ['perpendicular-bisector', A, G]],
        };
      },
    }),
    level({
      id: 'iota-02',
      title: 'Continue the ratio',
      statement: 'Mark the point D of the ray for which AC is to AB as AB is to AD.',
      tools: toolsUpTo('compass'),
      best: [3, 3],
      free: { A: [130, 300], B: [303, 300], C: [391, 300] },
      blueprint: ({ A, B, C: handle }) => {
        const C = footOn(line(A, B), handle);
        const X = meet(bisector(A, C), circle(A, B));
        return {
          given: { A, B, C, r: ray(A, C) },
          goals: [[between(A, B, over(lengthBetween(A, B), lengthBetween(A, C)))]],
          reference: [
            ['circle', A, B],
            ['perpendicular-bisector', A, C],
            ['perpendicular-bisector', A, X],
          ],
          // Any further, the circle round A through B misses the bisector of AC.
          sound: isAlong(C, A, B, 1.15, 1.9),
        };
      },
    }),
    level({
      id: 'lambda-02',
      title: 'The square root of ab',
      statement: 'P splits AB into the lengths a and b. Mark the point of the ray that is √(ab) from P.',
      tools: toolsUpTo('compass'),
      best: [3, 5],
      free: { A: [110, 300], B: [400, 300], P: [197, 300], U: [311, 153] },
      blueprint: ({ A, B, P: handle, U }) => {
        const { P, ...setting } = splitSegment(A, B, handle, U);
        // P halves the chord along the ray, and the pieces of two chords have the same product.
        const O = meet(perpendicular(line(P, U), P), bisector(A, B));
        return {
          ...setting,
          goals: [[meet(line(P, U), circle(O, A), 1)]],
          reference: [
            ['perpendicular', line(P, U), P],
            ['perpendicular-bisector', A, B],
            ['circle', O, A],
          ],
        };
      },
    }),
    level({
      id: 'iota-06',
      title: 'A parallel cut in thirds',
      statement: 'Draw a segment from AD to BC, parallel to AB, that the diagonals cut into three equal pieces.',
      tools: toolsUpTo('compass'),
      best: [3, 5],
      free: { A: [80, 370], B: [440, 370], C: [373, 150], D: [207, 150] },
      blueprint: ({ A, B, C: handle, D }) => {
        const { C, across, given, sound } = trapezoid(A, B, handle, D);
        const M = middle(A, B);
        const [X, Y] = [meet(line(C, M), line(B, D)), meet(line(B, middle(C, D)), line(A, C))];
        return {
          given: { ...given, AC: segment(A, C), BD: segment(B, D) },
          goals: [[across(X)], [across(Y)]],
          reference: [
            ['perpendicular-bisector', A, B],
            ['line', C, M],
            ['parallel', line(A, B), X],
          ],
          sound,
        };
      },
    }),
    level({
      id: 'iota-08',
      title: 'The length 2ab/(a+b)',
      statement: 'P splits AB into the lengths a and b. Mark the point of the ray that is 2ab/(a+b) from P.',
      tools: toolsUpTo('compass'),
      best: [4, 4],
      free: { A: [110, 340], B: [420, 340], P: [207, 340], U: [288, 144] },
      blueprint: ({ A, B, P: handle, U }) => {
        const { P, ...setting } = splitSegment(A, B, handle, U);
        const X = towards(A, shifted(A, P, U), lengthBetween(A, P));
        const Y = between(A, X, 2);
        return {
          ...setting,
          goals: [[meet(line(P, U), line(B, Y))]],
          reference: [
            ['parallel', line(P, U), A],
            ['circle', A, P],
            ['circle', X, A],
            ['line', B, Y],
          ],
        };
      },
    }),
    level({
      id: 'nu-04',
      title: 'A box under a roof',
      statement: 'Draw the square that stands on AB and has one upper corner on AC and the other on BC.',
      tools: toolsUpTo('compass'),
      best: [6, 12],
      free: { A: [140, 240], B: [370, 240], C: [223, 73] },
      blueprint: ({ A, B, C }) => {
        const base = line(A, B);
        // The square that hangs under AB shrinks towards C into the one that is wanted.
        const X = towards(B, shifted(B, C, footOn(base, C)), lengthBetween(A, B));
        const D = meet(line(C, X), base);
        const E = meet(perpendicular(base, D), line(B, C));
        const F = meet(parallel(base, E), line(A, C));
        return {
          given: polygon({ A, B, C }),
          goals: [[segment(D, E), segment(E, F), segment(F, footOn(base, F))]],
          reference: [
            ['perpendicular', base, B],
            ['circle', B, A],
            ['line', C, X],
            ['perpendicular', base, D],
            ['parallel', base, E],
            ['perpendicular', base, F],
          ],
          sound: [angle(B, A, C), angle(A, B, C)].every((corner) => inRange(corner, 25, 80)),
        };
      },
    }),
  ],
};
