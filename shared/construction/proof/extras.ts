// The points that a proof may add to the board, and which of them look promising.
import { pairsOf } from '../../numeric/choices.ts';
import { between, distance, type Point } from '../../plane/point.ts';
import { crossings } from '../kernel/intersection.ts';
import { footOn, nearestOn } from '../kernel/measure.ts';
import { type Curve, isStraight } from '../kernel/objects.ts';
import { BOARD } from '../kernel/tolerance.ts';
import {
  AS_DRAWN,
  angle,
  type Claim,
  equidistant,
  type Instance,
  inLine,
  isSpan,
  type Span,
  type Spot,
  type Trace,
  type Way,
} from './claim.ts';
import { type Exhibit, type Extra, liesOn, TOUCHING } from './exhibit.ts';

const nameOf = (way: Way): string => (isSpan(way) ? `${way[0].name}${way[1].name}` : way.name);
const curveIn = (way: Way, instance: Instance): Curve =>
  isSpan(way) ? { type: 'line', a: instance.placeOf(way[0]), b: instance.placeOf(way[1]) } : instance.curveOf(way);
const linesThrough = ([a, b]: Span): Trace[] =>
  a.on.filter((trace) => isStraight(trace.object) && b.on.includes(trace));
const lyingOn = (ways: readonly Way[]): Pick<Extra, 'on' | 'from' | 'claims'> => ({
  on: ways.flatMap((way) => (isSpan(way) ? linesThrough(way) : [way])),
  from: ways.filter(isSpan).flat(),
  claims: (spot): Claim[] => ways.filter(isSpan).map(([a, b]) => inLine(a, b, spot)),
});

/** Curves that only touch give none: that they meet at all would have to be proved. */
export function crossingsOf(first: Way, second: Way): Extra[] {
  const placesIn = (instance: Instance): Point[] =>
    crossings(curveIn(first, instance), curveIn(second, instance), BOARD);
  const places = placesIn(AS_DRAWN);
  const areLines = [first, second].every((way) => isStraight(curveIn(way, AS_DRAWN)));
  return (places.length === 1 && !areLines ? [] : places).map((at) => ({
    ...lyingOn([first, second]),
    at,
    words: `${areLines ? 'the' : 'a'} crossing of ${nameOf(first)} and ${nameOf(second)}`,
    placeIn: (instance) => placesIn(instance).sort((p, q) => distance(p, at) - distance(q, at))[0],
  }));
}

export function footOf(spot: Spot, way: Way): Extra {
  const placeIn = (instance: Instance): Point => {
    const line = curveIn(way, instance);
    return isStraight(line) ? footOn(line, instance.placeOf(spot)) : line.center;
  };
  const { on, from, claims } = lyingOn([way]);
  return {
    at: placeIn(AS_DRAWN),
    words: `the foot of the perpendicular from ${spot.name} to ${nameOf(way)}`,
    on,
    from: [spot, ...from],
    claims: (foot) => [...claims(foot), angle([spot, foot], way)],
    placeIn,
  };
}

/** Half the way from one end to the other, or twice it. */
export function alongOf([a, b]: Span, share: 0.5 | 2): Extra {
  const placeIn = (instance: Instance): Point => between(instance.placeOf(a), instance.placeOf(b), share);
  return {
    at: placeIn(AS_DRAWN),
    words: share === 2 ? `as far beyond ${b.name} as ${a.name} is before it` : `the middle of ${a.name}${b.name}`,
    on: linesThrough([a, b]),
    from: [a, b],
    claims: (spot) => [inLine(a, b, spot), share === 2 ? equidistant(b, a, spot) : equidistant(spot, a, b)],
    placeIn,
  };
}

export function anywhereOn(trace: Trace): Extra {
  const placeIn = (instance: Instance): Point => nearestOn(instance.curveOf(trace), [173, 97]);
  return {
    at: placeIn(AS_DRAWN),
    words: `any point of ${trace.name}`,
    on: [trace],
    from: [],
    claims: () => [],
    placeIn,
  };
}

export function centreOf(circle: Trace): Extra {
  const placeIn = (instance: Instance): Point => {
    const curve = instance.curveOf(circle);
    return isStraight(curve) ? curve.a : curve.center;
  };
  return {
    at: placeIn(AS_DRAWN),
    words: `the centre of ${circle.name}`,
    on: [],
    from: [],
    centres: circle,
    claims: () => [],
    placeIn,
  };
}

/** Further out, a crossing hangs on too flat an angle to be checked. */
const FARTHEST = 2_500;

/** How many equal lengths, right angles and points in line a place makes with the figure. */
function richnessOf(at: Point, exhibit: Exhibit, lengths: readonly number[]): number {
  let richness = 2 * exhibit.traces.filter((trace) => liesOn(trace, at)).length;
  const ways = exhibit.spots.map((spot): Point => [spot.at[0] - at[0], spot.at[1] - at[1]]);
  const sizes = ways.map((way) => Math.hypot(...way));
  for (const [i, [x, y]] of ways.entries()) {
    if (lengths.some((length) => Math.abs(length - sizes[i]) < TOUCHING)) richness++;
    for (const [j, [u, v]] of ways.slice(0, i).entries()) {
      const areAlike = [sizes[i] - sizes[j], (x * v - y * u) / sizes[i], (x * u + y * v) / sizes[i]];
      richness += areAlike.filter((miss) => Math.abs(miss) < TOUCHING).length;
    }
  }
  return richness;
}

export const drawnCrossings = ({ traces }: Exhibit): Extra[] => pairsOf(traces).flatMap(([a, b]) => crossingsOf(a, b));

export function furtherPoints(exhibit: Exhibit, spots: readonly Spot[]): Extra[] {
  const spans = pairsOf(spots);
  const lines = exhibit.traces.filter(({ object }) => isStraight(object));
  return [
    ...spans.flatMap(([a, b]) => [alongOf([a, b], 0.5), alongOf([a, b], 2), alongOf([b, a], 2)]),
    ...spots.flatMap((spot) => lines.map((line) => footOf(spot, line))),
    ...spans.flatMap((span) => exhibit.traces.flatMap((trace) => crossingsOf(span, trace))),
  ];
}

/** Adds up to `count` of the points, those with most to do with the figure first. */
export function addRichest(exhibit: Exhibit, extras: readonly Extra[], count: number): void {
  const lengths = pairsOf(exhibit.spots).map(([a, b]) => distance(a.at, b.at));
  const ranked = extras
    .filter(({ at }) => Math.hypot(...at) < FARTHEST && !exhibit.spotAt(at))
    .map((extra) => ({ extra, richness: richnessOf(extra.at, exhibit, lengths) }))
    .sort((a, b) => b.richness - a.richness);
  const most = exhibit.spots.length + count;
  for (const { extra } of ranked) if (exhibit.spots.length < most) exhibit.add(extra);
}
