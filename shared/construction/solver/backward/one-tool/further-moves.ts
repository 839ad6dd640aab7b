// Strides that the chain leaves to the forward search where it has both tools, but that are long with only one.
import { between, distance, dot, type Point, subtract } from '../../../../plane/point.ts';
import { gap } from '../../../kernel/measure.ts';
import { isCurve, isPoint, isStraight } from '../../../kernel/objects.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import type { Known } from '../known.ts';
import {
  beyond,
  centreOf,
  harmonic,
  inverse,
  knownAlong,
  line,
  perpendicular,
  polar,
  pole,
  type Round,
  round,
} from '../macros.ts';
import { anywhereOn, crossing, crossings, knownAs, type Made, type Maybe, placeIn } from '../made.ts';
import { along, multiple } from '../shares.ts';

const MOST = { whole: 12, share: 12, start: 8 };
/** In radii of the figure. */
const FAR = 4;

/** The givens and their first few crossings. */
export function withCrossings(given: readonly Made[]): Made[] {
  const start = [...given];
  const isNew = (point: Made): boolean =>
    start.every((other) => !isPoint(other.object) || distance(placeIn(other), placeIn(point)) > PLANNING.match);
  for (const point of given.flatMap((b, i) => given.slice(0, i).flatMap((a) => crossings(a, b)))) {
    const hasRoom = start.filter(({ object }) => isPoint(object)).length < MOST.start;
    if (hasRoom && isNew(point) && distance(placeIn(point), [0, 0]) < FAR) start.push(point);
  }
  return start;
}

/** The point at `place`, if that is a simple fraction of the way from `a` to `b`. */
function fractionAt(a: Made, b: Made, place: Point): Maybe {
  const [from, way] = [placeIn(a), subtract(placeIn(b), placeIn(a))];
  const share = dot(subtract(place, from), way) / dot(way, way);
  if (!(distance(between(from, placeIn(b), share), place) < PLANNING.match && Math.abs(share) < MOST.share))
    return undefined;
  for (let whole = 1; whole <= MOST.whole; whole++) {
    const parts = Math.round(share * whole);
    if (Math.abs(share - parts / whole) > PLANNING.match) continue;
    if (parts === 0 || parts === whole) return undefined;
    const firstPart = (p: Maybe, q: Maybe, count: number): Maybe => inverse(multiple(p, q, count, beyond), round(p, q));
    return knownAlong(a, b, parts, whole, along<Maybe>(a, b, parts, whole, { beyond, firstPart }));
  }
  return undefined;
}

/** Poles and polars need no centre, so one that has yet to be found serves to state them. */
const roundAt = (rim: Made): Round => ({ circle: rim, centre: centreOf(rim) });

function fromPointAndRim(p: Made, rim: Made): Maybe[] {
  const about = roundAt(rim);
  if (gap(rim.object, placeIn(p)) < PLANNING.match)
    return [knownAs('polar', [p, rim], perpendicular(line(about.centre, p), p))];
  const chord = polar(p, about);
  return [chord, ...crossings(chord, rim).flatMap((touch) => [touch, line(p, touch)])];
}

/** The fourth harmonic to three lines through one point, each of the three ways, taken on a line across them. */
function fromThreeLines(lines: readonly Made[]): Maybe[] {
  const vertex = crossing(lines[0], lines[1]);
  if (!vertex || gap(lines[2].object, placeIn(vertex)) > PLANNING.match) return [];
  const across = line(anywhereOn(lines[0], 0.37), anywhereOn(lines[1], 0.71));
  const [a, b, c] = lines.map((each) => crossing(each, across));
  return [harmonic(a, b, c), harmonic(b, c, a), harmonic(c, a, b)].map((point) => line(vertex, point));
}

export function furtherMoves(made: Made, { points, lines, circles }: Known, keys: readonly Point[]): Maybe[] {
  const { object, tool } = made;
  const rims = circles.filter((rim) => !rim.tool);
  if (!isCurve(object)) {
    return [
      ...points.flatMap((a) => keys.map((place) => fractionAt(a, made, place))),
      ...rims.flatMap((rim) => fromPointAndRim(made, rim)),
    ];
  }
  const met = [...lines, ...circles].flatMap((other) => crossings(other, made));
  if (isStraight(object)) {
    return [
      ...met,
      ...rims.map((rim) => pole(made, roundAt(rim))),
      ...lines.flatMap((b, i) => lines.slice(0, i).flatMap((a) => fromThreeLines([a, b, made]))),
    ];
  }
  if (tool) return met;
  return [
    ...met,
    ...points.flatMap((p) => fromPointAndRim(p, made)),
    ...lines.map((each) => pole(each, roundAt(made))),
  ];
}
