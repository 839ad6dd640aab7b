import { pairsOf, triplesOf } from '../../../numeric/choices.ts';
import { circumcentre } from '../../levels/shapes.ts';
import { angle, angles, type Claim, corner, equidistant, inLine, type Spot } from '../claim.ts';
import type { Exhibit } from '../exhibit.ts';
import type { Fact } from '../fact.ts';
import { apart, cellOf, groupsOf, looksInLine, looksParallel, rotationsOf, type Sightings } from './sightings.ts';

/** A ring with more has thousands of quadrilaterals, and its centre says all that they would. */
const MOST_ON_RIM = 9;

function* aboutCentre(centre: Spot, p: Spot, a: Spot, b: Spot): Generator<Fact> {
  const [chord, third] = [equidistant(centre, a, b), equidistant(centre, a, p)];
  if (looksInLine(a, b, centre)) {
    const [diameter, right] = [inLine(a, centre, b), angle(...corner(a, p, b))];
    yield { theorem: 'thales', premises: [chord, third, diameter], claims: [right] };
    yield { theorem: 'on-the-circle', premises: [chord, diameter, right], claims: [third] };
    return;
  }
  const doubled = angles(corner(a, centre, b), corner(a, p, b), 2);
  yield { theorem: 'central-angle', premises: [chord, third], claims: [doubled] };
  yield { theorem: 'on-the-circle', premises: [chord, doubled], claims: [third] };
}

function* onOneCircle([a, b, c, d]: readonly Spot[], { traces }: Exhibit, centre: Spot | undefined): Generator<Fact> {
  const seen = ([p, q, x, y]: readonly Spot[]): Claim => angles(corner(p, x, q), corner(p, y, q));
  const claims = [
    [a, b, c, d],
    [c, d, a, b],
    [a, c, b, d],
    [b, d, a, c],
    [a, d, b, c],
    [b, c, a, d],
  ].map(seen);
  const drawn = traces.some((trace) => [a, b, c, d].every(({ on }) => on.includes(trace)));
  const headline = `${a.name}, ${b.name}, ${c.name} and ${d.name} lie on one circle`;
  if (drawn) yield { theorem: 'inscribed-angles', premises: [], claims };
  else if (centre)
    yield { theorem: 'inscribed-angles', premises: [b, c, d].map((p) => equidistant(centre, a, p)), claims };
  for (const i of drawn ? [] : [0, 2, 4])
    yield { theorem: 'inscribed-angles', headline, premises: [claims[i]], claims };
  if (!centre) return;
  const all = [b, c, d].map((p) => equidistant(centre, a, p));
  const chords = pairsOf(pairsOf([a, b, c, d])).filter(([[p, q], [r, s]]) => !looksParallel(p, q, r, s));
  for (const [[p, q], [r, s]] of chords) {
    const premises = [equidistant(centre, p, q), equidistant(centre, r, s), ...(drawn ? [] : [claims[0]])];
    yield { theorem: 'centre', premises, claims: all };
  }
}

export function* circleFacts({ triangles, rings }: Sightings, exhibit: Exhibit): Generator<Fact> {
  for (const { centre, rim } of rings)
    for (const triple of triplesOf(rim))
      for (const [p, a, b] of rotationsOf(triple)) yield* aboutCentre(centre, p, a, b);
  const circles = groupsOf(triangles, ([a, b, c]) => {
    const at = circumcentre(a.at, b.at, c.at).map(Number) as [number, number];
    return `${at.map(cellOf)},${cellOf(apart(a, { ...a, at }))}`;
  });
  for (const circle of circles) {
    const rim = [...new Set(circle.flat())].sort((p, q) => p.id - q.id).slice(0, MOST_ON_RIM);
    const centre = rings.find((ring) => rim.every((spot) => ring.rim.includes(spot)))?.centre;
    for (const [i, d] of rim.entries())
      for (const triple of triplesOf(rim.slice(0, i))) yield* onOneCircle([...triple, d], exhibit, centre);
  }
}
