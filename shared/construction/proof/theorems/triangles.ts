// The lines of a triangle that meet in a point, or cut a side in a known ratio.
import { pairsOf } from '../../../numeric/choices.ts';
import { angle, angles, type Claim, corner, equidistant, inLine, measures, ratio, type Spot } from '../claim.ts';
import type { Fact } from '../fact.ts';
import type { TheoremName } from './names.ts';
import {
  apart,
  areEqual,
  looksInLine,
  looksRight,
  rotationsOf,
  type Sightings,
  sideOf,
  type Triple,
} from './sightings.ts';

/** Any two of the three give the third. */
const eachFromTheOthers = (theorem: TheoremName, three: readonly Claim[]): Fact[] =>
  three.map((claim) => ({ theorem, premises: three.filter((other) => other !== claim), claims: [claim] }));

const halving = (through: Spot, [vertex, a, b]: Triple): Claim =>
  angles(corner(a, vertex, through), corner(through, vertex, b));

function* withMiddles(first: Triple, second: Triple, spots: readonly Spot[]): Generator<Fact> {
  const apex = [first[0], first[2]].find((end) => end === second[0] || end === second[2]);
  if (!apex) return;
  const [[m, a], [n, b]] = [first, second].map(([p, middle, q]) => [middle, p === apex ? q : p]);
  if (looksInLine(apex, a, b)) return;
  const premises = [inLine(apex, m, a), equidistant(m, apex, a), inLine(apex, n, b), equidistant(n, apex, b)];
  yield { theorem: 'midline', premises, claims: [angle([m, n], [a, b]), ratio([a, b], [m, n])] };
  const g = spots.find((spot) => spot !== a && looksInLine(a, n, spot) && looksInLine(b, m, spot));
  if (g)
    yield {
      theorem: 'centroid',
      premises: [...premises, inLine(a, g, n), inLine(b, g, m)],
      claims: [ratio([a, g], [g, n]), ratio([b, g], [g, m])],
    };
}

/** `one` and `other` are the feet on the arms. */
function* equallyFarFromArms(p: Spot, vertex: Spot, one: Spot, other: Spot): Generator<Fact> {
  if (looksInLine(one, other, p) || !looksRight(p, one, vertex) || !looksRight(p, other, vertex)) return;
  const feet = [one, other].map((foot) => angle([p, foot], [foot, vertex]));
  const [halved, far] = [halving(p, [vertex, one, other]), equidistant(p, one, other)];
  yield { theorem: 'angle-bisector', premises: [halved, ...feet], claims: [far] };
  yield { theorem: 'angle-bisector', premises: [far, ...feet], claims: [halved] };
}

export function* triangleFacts({ spots, triangles, middles, axes, inLine: straights }: Sightings): Generator<Fact> {
  for (const { a, b, apexes } of axes)
    for (const p of apexes) for (const vertex of apexes) if (p !== vertex) yield* equallyFarFromArms(p, vertex, a, b);
  for (const [first, second] of pairsOf(middles)) yield* withMiddles(first, second, spots);
  for (const triangle of triangles) {
    const [a, b, c] = triangle;
    for (const p of spots) {
      if (triangle.includes(p)) continue;
      const [toAB, toBC] = [Math.abs(sideOf(a, b, p)), Math.abs(sideOf(b, c, p))];
      if (areEqual(toAB, toBC) && areEqual(toAB, Math.abs(sideOf(c, a, p))))
        yield* eachFromTheOthers(
          'incentre',
          rotationsOf(triangle).map((turned) => halving(p, turned)),
        );
      const isAltitude = (from: Spot, one: Spot, other: Spot): boolean =>
        areEqual(
          (apart(p, one) ** 2 - apart(p, other) ** 2 - apart(from, one) ** 2 + apart(from, other) ** 2) /
            apart(one, other),
          0,
        );
      if (p.id > c.id && isAltitude(a, b, c) && isAltitude(b, c, a))
        yield* eachFromTheOthers(
          'orthocentre',
          rotationsOf(triangle).map(([from, q, r]) => angle([from, p], [q, r])),
        );
    }
  }
  for (const [t, a, b] of straights.flatMap(rotationsOf)) {
    for (const vertex of spots) {
      if (looksInLine(a, b, vertex) || !areEqual(apart(t, a) * (apart(vertex, b) / apart(t, b)), apart(vertex, a)))
        continue;
      const halved = halving(t, [vertex, a, b]);
      const cut: Claim = {
        kind: 'proportion',
        spans: [
          [t, a],
          [t, b],
          [vertex, a],
          [vertex, b],
        ],
      };
      if (!measures(halved)) continue;
      yield { theorem: 'bisector-ratio', premises: [inLine(a, t, b), halved], claims: [cut] };
      yield { theorem: 'bisector-ratio', premises: [inLine(a, t, b), cut], claims: [halved] };
    }
  }
}
