// The goals that are circles.
import { footOn } from '../kernel/measure.ts';
import type { Curve } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import type { Vector } from '../kernel/vector.ts';
import { angleBisector, bisector, circle, line, middle, perpendicular } from '../levels/shapes.ts';
import type { Answer, GoalRule, Locus, Moves, Stage, Task } from './grammar.ts';
import { meetingsOf } from './points.ts';
import { halving, liesOn, lineOf, listed, placesOf, sideOf, sidesAt } from './stage.ts';

/** The circles that have one property. */
interface Family {
  /** Where their centres lie. */
  readonly curve: Curve<Real>;
  readonly moves: Moves;
  around(centre: Vector): Answer;
}

const drawn = (centre: Vector, rim: Vector, before: Moves = []): Answer => ({
  part: circle(centre, rim),
  key: centre,
  moves: [...before, ['circle', centre, rim]],
});

const through = (U: Vector, V: Vector): Family => ({
  curve: bisector(U, V),
  moves: [['perpendicular-bisector', U, V]],
  around: (centre: Vector): Answer => drawn(centre, U),
});

const touchingSideAt = ({ sides }: Stage, side: string, U: Vector): Family => ({
  curve: perpendicular(sides[side], U),
  moves: [['perpendicular', sides[side], U]],
  around: (centre: Vector): Answer => drawn(centre, U),
});

const touchingCircleAt = ({ at }: Stage, U: Vector): Family => ({
  curve: line(at.O, U),
  moves: [['line', at.O, U]],
  around: (centre: Vector): Answer => drawn(centre, U),
});

function inCorner(stage: Stage, corner: string): Family {
  const [U, V, W] = placesOf(stage, corner);
  const sides = sidesAt(corner);
  const first = lineOf(stage, sides[0]);
  return {
    curve: angleBisector(U, V, W),
    moves: [['angle-bisector', U, V, W]],
    around: (centre: Vector): Answer => ({
      ...drawn(centre, footOn(first, centre), [['perpendicular', first, centre]]),
      isRuledOut: !sides.every((side) => liesOn(sideOf(stage, side), footOn(lineOf(stage, side), centre))),
    }),
  };
}

/** The circles of a family whose centres also lie on another curve. */
function membersOn(family: Family, other: Pick<Locus, 'curve' | 'moves'>): Answer[] {
  return meetingsOf(family, other).map(({ key, moves, isRuledOut }) => {
    const member = family.around(key);
    return { ...member, moves: [...moves, ...member.moves], isRuledOut: isRuledOut || member.isRuledOut };
  });
}

const centredOn = (property: string, family: Family, [locus]: readonly Locus[], sound = true): Task => ({
  words: `circle that ${property}, with its centre ${locus.words}`,
  answers: membersOn(family, locus),
  sound: sound && locus.form !== 'clause' && !locus.hasTwin,
});

/** At its end a side cannot be touched, but its line can. */
const touchesAt = (side: string, u: string): string => `just touches the line ${side} at ${u}`;

const touchesBoth = ({ sideWord }: Stage, corner: string): string =>
  `just touches the ${sideWord}s ${sidesAt(corner).join(' and ')}`;

export const CIRCLE_GOALS: Readonly<Record<string, GoalRule>> = {
  w: {
    kind: 'circle',
    title: 'a hidden centre',
    slots: ['pair'],
    loci: 1,
    make: ({ at }, [pair], loci) =>
      centredOn(`passes through ${listed(pair)}`, through(at[pair[0]], at[pair[1]]), loci),
  },
  k: {
    kind: 'circle',
    title: 'a rolling circle',
    slots: ['side', 'point'],
    loci: 1,
    make(stage, [side, u], loci) {
      const U = stage.at[u];
      return centredOn(touchesAt(side, u), touchingSideAt(stage, side, U), loci, liesOn(stage.sides[side], U));
    },
  },
  j: {
    kind: 'circle',
    title: 'a snug circle',
    slots: ['corner'],
    loci: 1,
    make: (stage, [corner], loci) => centredOn(touchesBoth(stage, corner), inCorner(stage, corner), loci),
  },
  y: {
    kind: 'circle',
    title: 'circles that touch',
    slots: ['rim'],
    loci: 1,
    make: (stage, [u], loci) =>
      centredOn(`just touches the given circle at ${u}`, touchingCircleAt(stage, stage.at[u]), loci),
  },
  c: {
    kind: 'circle',
    title: 'a round trip',
    slots: ['triple'],
    make(stage, [triple]) {
      const [U, V, W] = placesOf(stage, triple);
      return {
        words: `circle that passes through ${listed(triple)}`,
        answers: membersOn(through(U, V), through(V, W)),
      };
    },
  },
  t: {
    kind: 'circle',
    title: 'touch and pass',
    slots: ['side', 'point', 'point'],
    make(stage, [side, u, v]) {
      const [U, V] = placesOf(stage, u + v);
      return {
        words: `circle that ${touchesAt(side, u)} and passes through ${v}`,
        answers: membersOn(touchingSideAt(stage, side, U), through(U, V)),
        sound: liesOn(stage.sides[side], U),
      };
    },
  },
  u: {
    kind: 'circle',
    title: 'touch and pass',
    slots: ['rim', 'point'],
    make(stage, [u, v]) {
      const [U, V] = placesOf(stage, u + v);
      return {
        words: `circle that just touches the given circle at ${u} and passes through ${v}`,
        answers: membersOn(touchingCircleAt(stage, U), through(U, V)),
      };
    },
  },
  d: {
    kind: 'circle',
    title: 'the smallest circle',
    slots: ['pair'],
    make(stage, [pair]) {
      const [U, V] = placesOf(stage, pair);
      return {
        words: `smallest circle that passes through ${listed(pair)}`,
        answers: [drawn(middle(U, V), U, halving(stage, pair))],
      };
    },
  },
  s: {
    kind: 'circle',
    title: 'the smallest circle',
    slots: ['point', 'side'],
    make({ at, sides, sideWord }, [u, name]) {
      const [U, side] = [at[u], sides[name]];
      const foot = footOn(side, U);
      const moves: Moves = [
        ['perpendicular', side, U],
        ['perpendicular-bisector', U, foot],
      ];
      return {
        words: `smallest circle that passes through ${u} and just touches the ${sideWord} ${name}`,
        answers: [drawn(middle(U, foot), U, moves)],
        sound: liesOn(side, foot),
      };
    },
  },
};
