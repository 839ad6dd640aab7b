// Sums of lengths and of their squares, and what passes between those and ratios.
import { pairsOf } from '../../../numeric/choices.ts';
import { angle, type Claim, corner, inLine, lengthOf, ratio, type Span } from '../claim.ts';
import type { Fact } from '../fact.ts';
import type { Knowledge } from '../knowledge.ts';
import { cellOf, groupsOf, looksRight, rotationsOf, type Sightings } from './sightings.ts';

type Power = 1 | 2;

const sum = (power: Power, whole: Span, ...parts: Span[]): Claim => ({
  kind: 'sum',
  power,
  terms: [[1, whole], ...parts.map((part) => [-1, part] as const)],
});

export const partFacts = ({ inLine: straights }: Sightings): Fact[] =>
  straights.map(([a, m, b]) => ({
    theorem: 'plain',
    premises: [inLine(a, m, b)],
    claims: [sum(1, [a, b], [a, m], [m, b])],
  }));

export function* pythagorasFacts({ triangles }: Sightings): Generator<Fact> {
  for (const [a, vertex, b] of triangles.flatMap(rotationsOf)) {
    if (!looksRight(a, vertex, b)) continue;
    const [right, squares] = [angle(...corner(a, vertex, b)), sum(2, [a, b], [vertex, a], [vertex, b])];
    yield { theorem: 'pythagoras', premises: [right], claims: [squares] };
    yield { theorem: 'right-angle', premises: [squares], claims: [right] };
  }
}

/** A known ratio is an equation in lengths or squares, and the other way round. */
export function* transfers({ spots }: Sightings, knowledge: Knowledge, power: Power): Generator<Fact> {
  const spans = pairsOf(spots);
  const linear = (a: Span, b: Span): Claim => ({
    kind: 'sum',
    power,
    terms: [
      [1, a],
      [-((lengthOf(a) / lengthOf(b)) ** power), b],
    ],
  });
  for (const [first, ...rest] of groupsOf(spans, (span) => cellOf(knowledge.logarithmOf(span))))
    for (const span of rest) yield { theorem: 'plain', premises: [ratio(span, first)], claims: [linear(span, first)] };
  const unitOf = (span: Span): number => knowledge.keyOf(sum(power, span)) / (lengthOf(span) / 100) ** power;
  for (const [first, ...rest] of groupsOf(spans, (span) => cellOf(unitOf(span))))
    for (const span of rest)
      yield { theorem: 'length-sums', premises: [linear(span, first)], claims: [ratio(span, first)] };
}

/** Two sides and an angle that is not between them are left out: they can allow two shapes. */
export function* fixedShapes({ triangles }: Sightings, knowledge: Knowledge): Generator<Fact> {
  for (const triangle of triangles) {
    const turned = rotationsOf(triangle);
    const turns = turned.map(([p, q, r]) => angle(...corner(q, p, r)));
    const ratios = turned.map(([p, q, r]) => ratio([p, q], [p, r]));
    const [knownTurns, knownRatios] = [turns, ratios].map((claims) => claims.filter((claim) => knowledge.knows(claim)));
    const between = turns.findIndex((turn, i) => knownTurns.includes(turn) && knownRatios.includes(ratios[i]));
    const premises =
      knownTurns.length > 1
        ? knownTurns
        : knownRatios.length > 1
          ? knownRatios
          : between >= 0
            ? [turns[between], ratios[between]]
            : [];
    if (premises.length > 0)
      yield {
        theorem: 'fixed-shape',
        premises: premises.slice(0, 2),
        claims: [...turns, ...ratios].filter((claim) => !premises.includes(claim)),
      };
  }
}
