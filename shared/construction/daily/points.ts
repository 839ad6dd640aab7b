// The goals that are points.
import { crossings, spans } from '../kernel/intersection.ts';
import { BOARD } from '../kernel/tolerance.ts';
import { distance, type Vector } from '../kernel/vector.ts';
import { line, meet, mirrored, offset } from '../levels/shapes.ts';
import type { Answer, GoalRule, Locus, Stage } from './grammar.ts';
import { isOff, liesOn, mirroring, placesOf } from './stage.ts';

type Curved = Pick<Locus, 'curve' | 'moves' | 'except'>;

/** Where two loci meet, each place as an answer. */
export function meetingsOf(first: Curved, second: Curved): (Answer & { readonly key: Vector })[] {
  const excludes = ({ curve, except }: Curved, place: Vector): boolean =>
    !spans(curve, place, BOARD) || (except !== undefined && distance(except, place) <= BOARD.coincide);
  return crossings(first.curve, second.curve, BOARD).map((place) => ({
    part: place,
    key: place,
    moves: [...first.moves, ...second.moves],
    isRuledOut: excludes(first, place) || excludes(second, place),
  }));
}

function wordsFor(loci: readonly Locus[], where: readonly string[]): string {
  const [properties, clauses] = ['is', 'clause'].map((form) =>
    loci.filter((locus) => locus.form === form).map(({ words }) => words),
  );
  if (clauses.length === 0) return ['point', ...where, 'that is', properties.join(', and ')].join(' ');
  const demands = [...clauses, ...properties.map((words) => `X is ${words}`)];
  return ['point X', ...where, 'so that', demands.join(', and ')].join(' ');
}

function whereLociMeet(stage: Stage, loci: readonly Locus[]): ReturnType<GoalRule['make']> {
  const [on, ...alsoOn] = loci.filter(({ form }) => form === 'on');
  const hasTwin = loci.some((locus) => locus.hasTwin);
  // A side shuts a twin out as the inside does. The circle does not.
  const isInside = hasTwin && !on;
  return {
    words: wordsFor(loci, on ? [on.words] : isInside ? [stage.inside.words] : []),
    answers: meetingsOf(loci[0], loci[1]).map((answer) => ({
      ...answer,
      isRuledOut: answer.isRuledOut || (isInside && !stage.inside.has(answer.key)),
    })),
    sound: alsoOn.length === 0 && !(hasTwin && on?.curve.type === 'circle'),
  };
}

export const POINT_GOALS: Readonly<Record<string, GoalRule>> = {
  x: {
    kind: 'point',
    title: 'a hidden point',
    slots: [],
    loci: 2,
    make: (stage, _, loci) => whereLociMeet(stage, loci),
  },
  z: {
    kind: 'point',
    title: 'the shortest path',
    slots: ['side', 'pair'],
    make(stage, [name, pair]) {
      const side = stage.sides[name];
      const [U, V] = placesOf(stage, pair);
      const image = mirrored(U, side);
      const place = meet(line(image, V), side);
      return {
        words: `point X on the ${stage.sideWord} ${name} that makes the path from ${pair[0]} to X to ${pair[1]} as short as possible`,
        answers: [{ part: place, key: place, moves: [...mirroring(stage, U, name), ['line', image, V]] }],
        sound: isOff(side, U) && isOff(side, V) && offset(side, U) * offset(side, V) > 0 && liesOn(side, place),
      };
    },
  },
};
