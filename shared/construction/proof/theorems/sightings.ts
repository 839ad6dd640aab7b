// What the drawn figure seems to hold. Theorems are tried only where it shows their premises, and prove nothing by it.
import { pairsOf, triplesOf } from '../../../numeric/choices.ts';
import { cross, distance, dot, subtract } from '../../../plane/point.ts';
import type { Spot } from '../claim.ts';
import { TOUCHING } from '../exhibit.ts';

export type Triple = readonly [Spot, Spot, Spot];

export const apart = (a: Spot, b: Spot): number => distance(a.at, b.at);
export const areEqual = (one: number, other: number): boolean => Math.abs(one - other) < TOUCHING;
/** How far `c` lies to the left of the way from `a` to `b`. */
export const sideOf = (a: Spot, b: Spot, c: Spot): number =>
  cross(subtract(b.at, a.at), subtract(c.at, a.at)) / apart(a, b);
export const looksInLine = (a: Spot, b: Spot, c: Spot): boolean => areEqual(sideOf(a, b, c), 0);
export const looksRight = (a: Spot, vertex: Spot, b: Spot): boolean =>
  areEqual(dot(subtract(a.at, vertex.at), subtract(b.at, vertex.at)) / apart(a, vertex), 0);
export const looksParallel = (a: Spot, b: Spot, c: Spot, d: Spot): boolean =>
  areEqual(sideOf(a, b, c), sideOf(a, b, d));
export const looksMiddle = (m: Spot, a: Spot, b: Spot): boolean =>
  areEqual(apart(m, a), apart(m, b)) && looksInLine(a, b, m);

export const rotationsOf = ([a, b, c]: Triple): Triple[] => [
  [a, b, c],
  [b, c, a],
  [c, a, b],
];

export function groupsOf<Item>(items: Iterable<Item>, keyOf: (item: Item) => string | number): Item[][] {
  const groups = new Map<string | number, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** A key for grouping. The offset keeps round numbers away from the edge of a cell. */
export const cellOf = (value: number): number => Math.round(value * 1e5 + 0.271);

export interface Sightings {
  readonly spots: readonly Spot[];
  readonly triangles: readonly Triple[];
  /** With the one that lies between the others second. */
  readonly inLine: readonly Triple[];
  /** A point, and two or more that are equally far from it. */
  readonly rings: readonly { readonly centre: Spot; readonly rim: readonly Spot[] }[];
  /** Two points, and all that are equally far from both. */
  readonly axes: readonly { readonly a: Spot; readonly b: Spot; readonly apexes: readonly Spot[] }[];
  /** The middle second. */
  readonly middles: readonly Triple[];
}

export function sightingsIn(spots: readonly Spot[]): Sightings {
  const triples = triplesOf(spots);
  const inLine = triples
    .filter((triple) => looksInLine(...triple))
    .flatMap((triple) => rotationsOf(triple).filter(([a, m, b]) => apart(a, b) > Math.max(apart(a, m), apart(m, b))));
  return {
    spots,
    triangles: triples.filter((triple) => !looksInLine(...triple)),
    inLine,
    rings: spots.flatMap((centre) =>
      groupsOf(spots, (spot) => cellOf(apart(centre, spot))).map((rim) => ({ centre, rim })),
    ),
    axes: pairsOf(spots)
      .map(([a, b]) => ({ a, b, apexes: spots.filter((spot) => areEqual(apart(spot, a), apart(spot, b))) }))
      .filter(({ apexes }) => apexes.length > 0),
    middles: inLine.filter(([a, m, b]) => looksMiddle(m, a, b)),
  };
}
