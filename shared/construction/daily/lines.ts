// The goals that are lines.
import { crossings } from '../kernel/intersection.ts';
import type { LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { BOARD } from '../kernel/tolerance.ts';
import { distance } from '../kernel/vector.ts';
import {
  angleBisector,
  bisector,
  circle,
  halfTurn,
  line,
  meet,
  middle,
  parallel,
  perpendicular,
} from '../levels/shapes.ts';
import type { Answer, GoalRule, Stage } from './grammar.ts';
import {
  circleOf,
  halving,
  isOff,
  joining,
  LEAST_GAP,
  liesOn,
  lineOf,
  listed,
  placesOf,
  sideOf,
  sidesAt,
} from './stage.ts';

const crossesBoth = (stage: Stage, corner: string, goal: LineObject<Real>): boolean =>
  isOff(goal, stage.at[corner[1]]) &&
  sidesAt(corner).every((side) => liesOn(sideOf(stage, side), meet(goal, lineOf(stage, side))));

const meetsBoth = ({ sideWord }: Stage, u: string, corner: string): string =>
  `line through ${u} that meets the ${sideWord}s ${sidesAt(corner).join(' and ')}`;

/** The line through the first of two points, square to the way between them. */
function squareTo(stage: Stage, pair: string): Answer {
  const [way, U] = [lineOf(stage, pair), stage.at[pair[0]]];
  return { part: perpendicular(way, U), moves: [...joining(stage, pair), ['perpendicular', way, U]] };
}

export const LINE_GOALS: Readonly<Record<string, GoalRule>> = {
  b: {
    kind: 'line',
    title: 'a fair line',
    slots: ['point', 'pair'],
    make(stage, [u, pair]) {
      const [U, V, W] = placesOf(stage, u + pair);
      const between = middle(V, W);
      return {
        words: `line through ${u} that passes between ${listed(pair)}, equally far from both`,
        answers: [{ part: line(U, between), key: between, moves: [...halving(stage, pair), ['line', U, between]] }],
        sound: isOff(line(V, W), U),
      };
    },
  },
  p: {
    kind: 'line',
    title: 'a fair line',
    slots: ['point', 'pair'],
    make(stage, [u, pair]) {
      const [way, U] = [lineOf(stage, pair), stage.at[u]];
      return {
        words: `line through ${u} that has ${listed(pair)} on the same side, both equally far from it`,
        answers: [{ part: parallel(way, U), moves: [...joining(stage, pair), ['parallel', way, U]] }],
        sound: isOff(way, U),
      };
    },
  },
  f: {
    kind: 'line',
    title: 'keep away',
    slots: ['point', 'point'],
    make: (stage, [u, v]) => ({
      words: `line through ${u} that stays as far from ${v} as possible`,
      answers: [squareTo(stage, u + v)],
    }),
  },
  e: {
    kind: 'line',
    title: 'an even cut',
    slots: ['point', 'corner'],
    make(stage, [u, corner]) {
      const [U, P, V, Q] = placesOf(stage, u + corner);
      const axis = angleBisector(P, V, Q);
      const goal = perpendicular(axis, U);
      return {
        words: `${meetsBoth(stage, u, corner)} at two points equally far from ${corner[1]}`,
        answers: [
          {
            part: goal,
            moves: [
              ['angle-bisector', P, V, Q],
              ['perpendicular', axis, U],
            ],
          },
        ],
        sound: crossesBoth(stage, corner, goal),
      };
    },
  },
  h: {
    kind: 'line',
    title: 'a cut in halves',
    slots: ['point', 'corner'],
    make(stage, [u, corner]) {
      const [U, V] = placesOf(stage, u + corner[1]);
      const [first, second] = sidesAt(corner).map((side) => lineOf(stage, side));
      const halfway = meet(parallel(first, U), second);
      const end = halfTurn(V, halfway);
      return {
        words: `${meetsBoth(stage, u, corner)}, with ${u} halfway between the two meeting points`,
        answers: [
          {
            part: line(U, end),
            key: end,
            moves: [
              ['parallel', first, U],
              ['circle', halfway, V],
              ['line', U, end],
            ],
          },
        ],
        sound: isOff(first, U) && isOff(second, U) && crossesBoth(stage, corner, line(U, end)),
      };
    },
  },
  v: {
    kind: 'line',
    title: 'a fold',
    slots: ['pair'],
    make(stage, [pair]) {
      const [U, V] = placesOf(stage, pair);
      return {
        words: `line along which you would fold the paper to bring ${pair[1]} onto ${pair[0]}`,
        answers: [{ part: bisector(U, V), moves: [['perpendicular-bisector', U, V]] }],
      };
    },
  },
  q: {
    kind: 'line',
    title: 'the shortest chord',
    slots: ['centre', 'point'],
    make: (stage, [o, u]) => ({
      words: `line through ${u} whose part inside the circle is as short as possible`,
      answers: [squareTo(stage, u + o)],
      sound: distance(stage.at[o], stage.at[u]) < distance(stage.at[o], stage.at.A) - LEAST_GAP,
    }),
  },
  g: {
    kind: 'line',
    title: 'a tangent',
    slots: ['centre', 'point'],
    make(stage, [o, u]) {
      const [O, U] = placesOf(stage, o + u);
      const touches = crossings(circleOf(stage), circle(middle(O, U), U), BOARD);
      return {
        words: `line through ${u} that just touches the circle`,
        answers: touches.map((touch) => ({
          part: line(U, touch),
          key: touch,
          moves: [...halving(stage, o + u), ['circle', middle(O, U), U], ['line', U, touch]],
        })),
      };
    },
  },
  a: {
    kind: 'line',
    title: 'a tangent',
    slots: ['centre', 'pair'],
    make(stage, [o, pair]) {
      const [way, O] = [lineOf(stage, pair), stage.at[o]];
      const across = perpendicular(way, O);
      return {
        words: `line that just touches the circle and is parallel to ${pair}`,
        answers: crossings(across, circleOf(stage), BOARD).map((touch) => ({
          part: perpendicular(across, touch),
          key: touch,
          moves: [...joining(stage, pair), ['perpendicular', way, O], ['perpendicular', across, touch]],
        })),
      };
    },
  },
};
