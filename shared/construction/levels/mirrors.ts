import { footOn } from '../kernel/measure.ts';
import { between, distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import { type Chapter, level, toolsUpTo } from './level.ts';
import { arms, eachFirst } from './settings.ts';
import {
  angle,
  angleBisector,
  circle,
  halfTurn,
  hasCorners,
  inAngle,
  inRange,
  joinAll,
  line,
  meet,
  middle,
  mirrored,
  offset,
  outline,
  parallel,
  perpendicular,
  polygon,
  segment,
  shifted,
  towards,
  turned,
} from './shapes.ts';

export const MIRRORS: Chapter = {
  title: 'Hidden mirrors',
  idea: 'Look for a mirror that is not drawn: it makes lengths equal and straightens a bent path.',
  levels: [
    level({
      id: 'eta-10',
      title: 'Even cut across an angle',
      statement: 'Draw the segment through P that runs from one arm to the other and has both ends equally far from O.',
      tools: toolsUpTo('compass'),
      best: [2, 5],
      free: { O: [90, 370], U: [430, 370], V: [297, 113], P: [309, 227] },
      blueprint: ({ O, U, V, P }, leeway) => {
        const axis = angleBisector(U, O, V);
        const ends = [U, V].map((arm) => meet(perpendicular(axis, P), line(O, arm)));
        const [X, Y] = [between(O, U, leeway(0.3, 0.55)), between(O, V, leeway(0.35, 0.6))];
        return {
          given: { ...arms(U, O, V), P },
          goals: [[segment(ends[0], ends[1])]],
          reference: [
            ['point', X],
            ['point', Y],
            ['angle-bisector', X, O, Y],
            ['perpendicular', axis, P],
          ],
          sound: inRange(angle(U, O, V), 25, 130) && inAngle(P, U, O, V, 6) && distance(O, P) > 50,
        };
      },
    }),
    level({
      id: 'theta-03',
      title: 'Same slant to both lines',
      statement: 'Draw a line through P that makes a triangle with l and m, whose sides on l and m are equally long.',
      tools: toolsUpTo('compass'),
      best: [2, 4],
      free: { O: [210, 290], U: [430, 317], V: [387, 163], P: [311, 133] },
      blueprint: ({ O, U, V, P }, leeway) => {
        const [l, m] = [line(O, U), line(O, V)];
        const axis = angleBisector(U, O, V);
        const cuts = [perpendicular(axis, P), parallel(axis, P)];
        const [X, Y] = [between(O, U, leeway(0.7, 1)), between(O, V, leeway(0.75, 1.05))];
        return {
          given: { l, m, P },
          goals: cuts.map((cut) => [cut]),
          reference: [
            ['point', X],
            ['point', Y],
            ['angle-bisector', X, O, Y],
            ['perpendicular', axis, P],
          ],
          // A cut through the crossing leaves no triangle.
          sound:
            inRange(angle(U, O, V), 25, 155) &&
            [offset(l, P), offset(m, P), ...cuts.map((cut) => offset(cut, O))].every((gap) => Math.abs(gap) > 20),
        };
      },
    }),
    level({
      id: 'eta-04',
      title: 'Equally far from all three',
      statement: 'Draw a line that is equally far from A, B and C.',
      tools: toolsUpTo('compass'),
      best: [3, 7],
      free: { A: [117, 353], B: [393, 327], C: [203, 139] },
      blueprint: ({ A, B, C }) => ({
        given: { A, B, C },
        goals: eachFirst(C, A, B).map(([p, q, r]) => [line(middle(p, q), middle(p, r))]),
        reference: [
          ['line', A, B],
          ['perpendicular', line(A, B), C],
          ['perpendicular-bisector', C, footOn(line(A, B), C)],
        ],
        sound: hasCorners([A, B, C], 20, 130),
      }),
    }),
    level({
      id: 'xi-01',
      title: 'Diamond in a corner',
      statement: 'Complete the rhombus that has two sides along AB and AC, and its far corner on BC.',
      tools: toolsUpTo('compass'),
      best: [3, 8],
      free: { A: [80, 370], B: [440, 370], C: [203, 137] },
      blueprint: ({ A, B, C }) => {
        const D = meet(angleBisector(B, A, C), line(B, C));
        const E = meet(parallel(line(A, C), D), line(A, B));
        return {
          given: polygon({ A, B, C }),
          goals: [[segment(E, D), segment(D, shifted(D, E, A))]],
          reference: [
            ['angle-bisector', B, A, C],
            ['parallel', line(A, C), D],
            ['parallel', line(A, B), D],
          ],
          sound: hasCorners([A, B, C], 20, 130),
        };
      },
    }),
    level({
      id: 'eta-05',
      title: 'Down to the river',
      statement: 'Draw both legs of the shortest trip that goes from A to the line l and on to B.',
      tools: toolsUpTo('compass'),
      best: [4, 4],
      free: { A: [129, 144], B: [381, 216], U: [80, 310], V: [440, 310] },
      blueprint: ({ A, B, U, V }, leeway) => {
        const l = line(U, V);
        const image = mirrored(B, l);
        const X = meet(l, line(A, image));
        const [Y, Z] = [between(U, V, leeway(0.65, 0.78)), between(U, V, leeway(0.9, 1.05))];
        return {
          given: { l, A, B },
          goals: [[segment(A, X), segment(X, B)]],
          reference: [
            ['point', Y],
            ['circle', Y, B],
            ['point', Z],
            ['circle', Z, B],
            ['line', A, image],
            ['line', X, B],
          ],
          sound:
            offset(l, A) * offset(l, B) > 0 &&
            [A, B].every((p) => Math.abs(offset(l, p)) > 25) &&
            inRange(angle(A, X, B), 25, 150),
        };
      },
    }),
    level({
      id: 'lambda-09',
      title: 'Furthest from both arms',
      statement: 'Mark the point of the circle whose distances from the two arms add up to the most.',
      tools: toolsUpTo('compass'),
      best: [2, 4],
      free: { O: [70, 390], U: [440, 390], V: [251, 113], C: [311, 293], R: [311, 219] },
      blueprint: ({ O, U, V, C, R }, leeway) => {
        const axis = angleBisector(U, O, V);
        const [X, Y] = [between(O, U, leeway(0.25, 0.5)), between(O, V, leeway(0.35, 0.6))];
        const radius = distance(C, R);
        return {
          given: { ...arms(U, O, V), C, c: circle(C, R) },
          goals: [[towards(C, shifted(C, axis.a, axis.b), lengthBetween(C, R))]],
          reference: [
            ['point', X],
            ['point', Y],
            ['angle-bisector', X, O, Y],
            ['parallel', axis, C],
          ],
          // In an obtuse angle, the nearest point of an arm could be its end.
          sound:
            inRange(angle(U, O, V), 25, 88) &&
            inAngle(C, U, O, V) &&
            radius > 20 &&
            [U, V].every((arm) => Math.abs(offset(line(O, arm), C)) > radius + 5),
        };
      },
    }),
    level({
      id: 'iota-07',
      title: 'Shortest loop in a triangle',
      statement: 'Of all triangles with one corner on each side of ABC, draw the one with the shortest way round.',
      tools: toolsUpTo('compass'),
      best: [6, 8],
      free: { A: [90, 390], B: [420, 390], C: [211, 107] },
      blueprint: ({ A, B, C }) => {
        const feet = eachFirst(A, B, C).map(([p, q, r]) => footOn(line(q, r), p));
        return {
          given: polygon({ A, B, C }),
          goals: [outline(...feet)],
          reference: [
            ['perpendicular', line(B, C), A],
            ['perpendicular', line(C, A), B],
            ['perpendicular', line(A, B), C],
            ...joinAll(...feet),
          ],
          sound: hasCorners([A, B, C], 25, 83),
        };
      },
    }),
    level({
      id: 'theta-06',
      title: 'Three roads at sixty degrees',
      statement: 'Mark a point whose lines to A, B and C all cross one another at 60°.',
      tools: toolsUpTo('compass'),
      best: [4, 5],
      free: { A: [227, 103], B: [121, 231], C: [397, 231] },
      blueprint: ({ A, B, C }) => {
        const outward = offset(line(B, C), A) < 0 ? 60 : -60;
        const [F, G] = [outward, -outward].map(
          (turn): Vector => meet(line(A, turned(C, B, turn)), line(B, turned(A, C, turn))),
        );
        const D = turned(C, B, outward);
        // From E, the chord BD is seen at 30°, so the triangle BFE has equal sides at F.
        const E = halfTurn(D, footOn(line(A, D), C));
        return {
          given: polygon({ A, B, C }),
          goals: [[F], [G]],
          reference: [
            ['circle', B, C],
            ['circle', C, B],
            ['line', A, D],
            ['perpendicular-bisector', B, E],
          ],
          // The second point falls on a corner of 60°, and anywhere on the circumcircle if all three are such.
          sound:
            hasCorners([A, B, C], 25, 105) &&
            !hasCorners([A, B, C], 52, 68) &&
            [A, B, C].every((corner) => distance(corner, G) > 12),
        };
      },
    }),
  ],
};
