// Congruent and similar triangles. A figure can hold thousands of pairs, so they are found anew in each round, by
// grouping the triangles of one shape by what is known of them.
import { pairsOf } from '../../../numeric/choices.ts';
import { angle, angles, type Claim, corner, ratio, type Span, type Turn } from '../claim.ts';
import type { Fact } from '../fact.ts';
import type { Knowledge } from '../knowledge.ts';
import {
  apart,
  areEqual,
  cellOf,
  groupsOf,
  looksRight,
  rotationsOf,
  type Sightings,
  sideOf,
  type Triple,
} from './sightings.ts';

/** A triangle with its corners in the order of their opposite sides, the shortest first. */
interface Ordered {
  readonly corners: Triple;
  readonly sides: readonly Span[];
  readonly turns: readonly Turn[];
  readonly sense: number;
}

/** Which sides and which corners must agree. */
interface Criterion {
  readonly name: string;
  readonly sides: readonly number[];
  readonly turns: readonly number[];
}

const others = (i: number): number[] => [(i + 1) % 3, (i + 2) % 3];
const CONGRUENCE: readonly Criterion[] = [
  { name: 'three equal sides', sides: [0, 1, 2], turns: [] },
  ...[0, 1, 2].map((i) => ({ name: 'two equal sides and the angle between them', sides: others(i), turns: [i] })),
  ...[0, 1, 2].map((i) => ({ name: 'one equal side and two angles', sides: [i], turns: others(i) })),
];
const RIGHT: readonly Criterion[] = [0, 1].map((leg) => ({
  name: 'a right angle, its hypotenuse and one leg',
  sides: [2, leg],
  turns: [2],
}));
const SIMILARITY: readonly Criterion[] = [
  { name: 'two equal angles', sides: [], turns: [0, 1] },
  ...[0, 1, 2].map((i) => ({ name: 'an equal angle between sides in one ratio', sides: others(i), turns: [i] })),
  { name: 'all sides in one ratio', sides: [0, 1, 2], turns: [] },
];
/** In a larger group each triangle is compared with the first few only. */
const MOST_MODELS = 3;

/** The triangles of the figure, grouped by shape. */
export function shapesIn({ triangles }: Sightings): Ordered[][] {
  const ordered = triangles.flatMap(([a, b, c]) =>
    [...rotationsOf([a, b, c]), ...rotationsOf([a, c, b])]
      .filter(([p, q, r]) => apart(q, r) < apart(r, p) + 1e-6 && apart(r, p) < apart(p, q) + 1e-6)
      .map((corners) => {
        const turned = rotationsOf(corners);
        return {
          corners,
          sides: turned.map(([, q, r]): Span => [q, r]),
          turns: turned.map(([p, q, r]) => corner(q, p, r)),
          sense: Math.sign(sideOf(...corners)),
        };
      }),
  );
  return groupsOf(
    ordered,
    ({ corners: [a, b, c] }) => `${cellOf(apart(b, c) / apart(a, b))},${cellOf(apart(a, c) / apart(a, b))}`,
  );
}

function factOf(one: Ordered, other: Ordered, criterion: Criterion, isCongruent: boolean, knowledge: Knowledge): Fact {
  const turns = one.turns.map((turn, i) => angles(turn, other.turns[i], one.sense * other.sense));
  const inRatio = (i: number, j: number): Claim => ({
    kind: 'proportion',
    spans: [one.sides[i], other.sides[i], one.sides[j], other.sides[j]],
  });
  const sides = isCongruent
    ? one.sides.map((side, i) => ratio(side, other.sides[i]))
    : [inRatio(0, 1), inRatio(1, 2), inRatio(0, 2)];
  const [first, ...rest] = criterion.sides;
  // Any two angles do, so those that need no proof come first.
  const chosen =
    criterion.turns.length < 2
      ? criterion.turns
      : [0, 1, 2].sort((i, j) => Number(knowledge.isPlain(turns[j])) - Number(knowledge.isPlain(turns[i]))).slice(0, 2);
  const premises = [
    ...(isCongruent ? criterion.sides.map((i) => sides[i]) : rest.map((i) => inRatio(first, i))),
    ...(RIGHT.includes(criterion) ? [one, other].map((each) => angle(...each.turns[2])) : chosen.map((i) => turns[i])),
  ];
  const [oneName, otherName] = [one, other].map(({ corners }) => corners.map(({ name }) => name).join(''));
  const theorem = isCongruent ? 'congruent' : 'similar';
  return {
    theorem,
    headline: `Triangles ${oneName} and ${otherName} are ${theorem}`,
    because: `they have ${criterion.name}`,
    premises,
    claims: [...sides, ...turns].filter((claim) => !premises.includes(claim)),
  };
}

export function* likenessFacts(
  shapes: readonly (readonly Ordered[])[],
  knowledge: Knowledge,
  isCongruent: boolean,
): Generator<Fact> {
  for (const shape of shapes) {
    const keyed = shape.map((triangle) => ({
      triangle,
      size: cellOf(apart(...triangle.sides[2])),
      turns: triangle.turns.map((turn) => triangle.sense * knowledge.keyOf(angle(...turn))),
      sides: triangle.sides.map((side) => knowledge.logarithmOf(side)),
    }));
    const [a, b, c] = shape[0].corners;
    const isRight = looksRight(a, c, b);
    for (const criterion of [...(isCongruent ? CONGRUENCE : SIMILARITY), ...(isRight ? RIGHT : [])]) {
      const keyOf = ({ size, turns, sides }: (typeof keyed)[number]): string => {
        const scale = isCongruent ? 0 : sides[criterion.sides[0]];
        return `${isCongruent && size},${criterion.sides.map((i) => cellOf(sides[i] - scale))},${criterion.turns.map((i) => cellOf(turns[i]))}`;
      };
      for (const group of groupsOf(keyed, keyOf)) {
        for (const [one, other] of pairsOf(group).filter(([model]) => group.indexOf(model) < MOST_MODELS)) {
          const scales = one.sides.map((side, i) => side - other.sides[i]);
          const isKnown =
            scales.every((scale) => areEqual(scale, scales[0])) &&
            one.turns.every((turn, i) => areEqual(turn, other.turns[i]));
          const isBetterSaid =
            !isCongruent &&
            one.size === other.size &&
            (criterion.sides.length > 0 ? criterion.sides : [0, 1, 2]).some((i) => areEqual(scales[i], 0));
          if (!isKnown && !isBetterSaid) yield factOf(one.triangle, other.triangle, criterion, isCongruent, knowledge);
        }
      }
    }
  }
}
