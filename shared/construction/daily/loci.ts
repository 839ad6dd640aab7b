// The properties that put a point X on a line or a circle.
import {
  angleBisector,
  bisector,
  circle,
  circumcentre,
  line,
  middle,
  parallel,
  perpendicular,
  shifted,
} from '../levels/shapes.ts';
import type { Locus, Rule } from './grammar.ts';
import { centring, circleOf, halving, isOff, joining, lineOf, listed, placesOf, sidesAt } from './stage.ts';

export const LOCI: Readonly<Record<string, Rule<Locus>>> = {
  s: {
    slots: ['side'],
    make: ({ sides, sideWord }, [side]) => ({
      form: 'on',
      words: `on the ${sideWord} ${side}`,
      curve: sides[side],
      moves: [],
    }),
  },
  o: {
    slots: ['centre'],
    make: (stage) => ({ form: 'on', words: 'on the given circle', curve: circleOf(stage), moves: [] }),
  },
  l: {
    slots: ['pair'],
    make: (stage, [pair]) => ({
      form: 'is',
      words: `in line with ${listed(pair)}`,
      curve: lineOf(stage, pair),
      moves: [['line', ...placesOf(stage, pair)]],
    }),
  },
  e: {
    slots: ['pair'],
    make(stage, [pair]) {
      const [U, V] = placesOf(stage, pair);
      return {
        form: 'is',
        words: `equally far from ${listed(pair)}`,
        curve: bisector(U, V),
        moves: [['perpendicular-bisector', U, V]],
      };
    },
  },
  a: {
    slots: ['corner'],
    make(stage, [corner]) {
      const [U, V, W] = placesOf(stage, corner);
      return {
        form: 'is',
        words: `equally far from the lines ${sidesAt(corner).join(' and ')}`,
        curve: angleBisector(U, V, W),
        moves: [['angle-bisector', U, V, W]],
        hasTwin: true,
      };
    },
  },
  d: {
    slots: ['point', 'point'],
    make: ({ at }, [u, v]) => ({
      form: 'is',
      words: `as far from ${u} as ${v} is`,
      curve: circle(at[u], at[v]),
      moves: [['circle', at[u], at[v]]],
      sound: u !== v,
    }),
  },
  h: {
    slots: ['side', 'point'],
    make: ({ at, sides }, [side, u]) => ({
      form: 'is',
      words: `as far from the line ${side} as ${u} is`,
      curve: parallel(sides[side], at[u]),
      moves: [['parallel', sides[side], at[u]]],
      hasTwin: true,
      sound: isOff(sides[side], at[u]),
    }),
  },
  c: {
    slots: ['triple'],
    make(stage, [triple]) {
      const [U, V, W] = placesOf(stage, triple);
      const centre = circumcentre(U, V, W);
      return {
        form: 'is',
        words: `on the circle through ${listed(triple)}`,
        curve: circle(centre, U),
        moves: [...centring(U, V, W), ['circle', centre, U]],
      };
    },
  },
  t: {
    slots: ['side', 'point'],
    make: (stage, [side, u]) => ({
      ...LOCI.h.make(stage, [side, u]),
      form: 'clause',
      words: `triangles ${side}X and ${side}${u} have the same area`,
    }),
  },
  p: {
    slots: ['point', 'pair'],
    make: (stage, [u, pair]) => ({
      form: 'clause',
      words: `${u}X is parallel to ${pair}`,
      curve: parallel(lineOf(stage, pair), stage.at[u]),
      moves: [...joining(stage, pair), ['parallel', lineOf(stage, pair), stage.at[u]]],
      except: stage.at[u],
      sound: isOff(lineOf(stage, pair), stage.at[u]),
    }),
  },
  n: {
    slots: ['point', 'pair'],
    make: (stage, [u, pair]) => ({
      form: 'clause',
      words: `the line ${u}X is perpendicular to ${pair}`,
      curve: perpendicular(lineOf(stage, pair), stage.at[u]),
      moves: [...joining(stage, pair), ['perpendicular', lineOf(stage, pair), stage.at[u]]],
      except: stage.at[u],
    }),
  },
  r: {
    slots: ['pair'],
    make(stage, [pair]) {
      const [U, V] = placesOf(stage, pair);
      return {
        form: 'clause',
        words: `angle ${pair[0]}X${pair[1]} is 90°`,
        curve: circle(middle(U, V), U),
        moves: [...halving(stage, pair), ['circle', middle(U, V), U]],
      };
    },
  },
  k: {
    slots: ['point', 'pair'],
    make(stage, [u, pair]) {
      const [U, V, W] = placesOf(stage, u + pair);
      return {
        form: 'clause',
        words: `${u}X is as long as ${pair}`,
        curve: circle(U, shifted(U, V, W)),
        moves: [['compass', V, W, U]],
        sound: !pair.includes(u),
      };
    },
  },
  b: {
    slots: ['point', 'pair'],
    make(stage, [v, [u, w]]) {
      const [U, V, W] = placesOf(stage, u + v + w);
      return {
        form: 'clause',
        words: `angle ${u}${v}X equals angle X${v}${w}`,
        curve: angleBisector(U, V, W),
        moves: [['angle-bisector', U, V, W]],
        except: V,
        sound: isOff(line(U, V), W),
      };
    },
  },
  g: {
    slots: ['rim'],
    make: ({ at }, [u]) => ({
      form: 'clause',
      words: `the line ${u}X just touches the given circle`,
      curve: perpendicular(line(at.O, at[u]), at[u]),
      moves: [
        ['line', at.O, at[u]],
        ['perpendicular', line(at.O, at[u]), at[u]],
      ],
      except: at[u],
    }),
  },
};
