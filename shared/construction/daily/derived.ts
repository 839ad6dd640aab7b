// The rules for the point M.
import { footOn, nearestOn } from '../kernel/measure.ts';
import {
  angleBisector,
  circumcentre,
  halfTurn,
  meet,
  middle,
  mirrored,
  perpendicular,
  shifted,
} from '../levels/shapes.ts';
import type { DerivedPoint, Rule } from './grammar.ts';
import {
  centring,
  circleOf,
  halving,
  isOff,
  joining,
  liesOn,
  lineOf,
  listed,
  mirroring,
  placesOf,
  sideOf,
  sidesAt,
} from './stage.ts';

export const DERIVED: Readonly<Record<string, Rule<DerivedPoint>>> = {
  m: {
    slots: ['pair'],
    make(stage, [pair]) {
      const [U, V] = placesOf(stage, pair);
      return { words: `the point halfway between ${listed(pair)}`, place: middle(U, V), moves: halving(stage, pair) };
    },
  },
  f: {
    slots: ['point', 'side'],
    make({ at, sides, sideWord }, [u, side]) {
      const place = footOn(sides[side], at[u]);
      return {
        words: `the point on the ${sideWord} ${side} that is nearest to ${u}`,
        place,
        moves: [['perpendicular', sides[side], at[u]]],
        sound: liesOn(sides[side], place),
      };
    },
  },
  r: {
    slots: ['point', 'pair'],
    make: (stage, [u, pair]) => ({
      words: `the mirror image of ${u} in the line ${pair}`,
      place: mirrored(stage.at[u], lineOf(stage, pair)),
      moves: mirroring(stage, stage.at[u], pair),
    }),
  },
  h: {
    slots: ['point', 'point'],
    make: ({ at }, [u, v]) => ({
      words: `the point where ${u} lands after a half turn around ${v}`,
      place: halfTurn(at[u], at[v]),
      moves: [
        ['line', at[u], at[v]],
        ['circle', at[v], at[u]],
      ],
    }),
  },
  x: {
    slots: ['pair', 'pair'],
    make: (stage, [first, second]) => ({
      words: `the point where the lines ${first} and ${second} cross`,
      place: meet(lineOf(stage, first), lineOf(stage, second)),
      moves: [...joining(stage, first), ...joining(stage, second)],
    }),
  },
  c: {
    slots: ['triple'],
    make(stage, [triple]) {
      const [U, V, W] = placesOf(stage, triple);
      return {
        words: `the point equally far from ${listed(triple)}`,
        place: circumcentre(U, V, W),
        moves: centring(U, V, W),
      };
    },
  },
  g: {
    slots: ['corner'],
    make(stage, [corner]) {
      const [U, V, W] = placesOf(stage, corner);
      const [first, second] = sidesAt(corner).map((side) => lineOf(stage, side));
      return {
        words: `the fourth corner of the parallelogram ${corner}M`,
        place: shifted(W, V, U),
        moves: [
          ['parallel', first, W],
          ['parallel', second, U],
        ],
      };
    },
  },
  b: {
    slots: ['corner', 'side'],
    make(stage, [corner, side]) {
      const [U, V, W] = placesOf(stage, corner);
      const place = meet(angleBisector(U, V, W), stage.sides[side]);
      return {
        words: `the point where the bisector of angle ${corner} meets ${side}`,
        place,
        moves: [['angle-bisector', U, V, W]],
        sound: liesOn(sideOf(stage, side), place),
      };
    },
  },
  o: {
    slots: ['triple'],
    make(stage, [triple]) {
      const [u, v, w] = triple;
      const [U, , W] = placesOf(stage, triple);
      const [first, second] = [lineOf(stage, v + w), lineOf(stage, u + v)];
      return {
        words: `the point where the altitudes of triangle ${triple} meet`,
        place: meet(perpendicular(first, U), perpendicular(second, W)),
        moves: [
          ...joining(stage, v + w),
          ...joining(stage, u + v),
          ['perpendicular', first, U],
          ['perpendicular', second, W],
        ],
        sound: isOff(first, U),
      };
    },
  },
  n: {
    slots: ['centre', 'point'],
    make: (stage, [o, u]) => ({
      words: `the point on the circle that is nearest to ${u}`,
      place: nearestOn(circleOf(stage), stage.at[u]),
      moves: [['line', stage.at[o], stage.at[u]]],
      sound: u !== o,
    }),
  },
};
