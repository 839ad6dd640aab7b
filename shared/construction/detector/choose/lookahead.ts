// What a move would make possible. Everything is a distance in pixels by which a coincidence misses.

import type { Point } from '../../../plane/point.ts';
import { distance } from '../../../plane/point.ts';
import { PackedCurve, ROUND, STRAIGHT } from '../../kernel/packed.ts';
import type { Tool } from '../../kernel/tools.ts';
import { ON_CURVE, type SeenCurve } from './survey.ts';

/** An angle counts as the distance that it makes over this many pixels. */
const LEVER = 40;

/** Stands in where a move draws nothing. */
export const NO_CURVE = new PackedCurve().circle(0, 0, 0);

export const sineBetween = (a: PackedCurve, b: PackedCurve): number => Math.abs(a.u * b.v - a.v * b.u);
export const cosineBetween = (a: PackedCurve, b: PackedCurve): number => Math.abs(a.u * b.u + a.v * b.v);
export const parallelMiss = (a: PackedCurve, b: PackedCurve): number => LEVER * sineBetween(a, b);
export const squareMiss = (a: PackedCurve, b: PackedCurve): number => LEVER * cosineBetween(a, b);

function circleMisses(goal: PackedCurve, places: readonly Point[], tools: readonly Tool[]): number[] {
  let [centre, rim, radius] = [Infinity, Infinity, Infinity];
  for (const [x, y] of places) {
    centre = Math.min(centre, Math.abs(x - goal.u) + Math.abs(y - goal.v));
    rim = Math.min(rim, Math.abs(goal.offset(x, y)));
  }
  for (let i = 0; i < places.length && centre < 1 && tools.includes('compass'); i++) {
    for (let j = 0; j < i; j++) radius = Math.min(radius, Math.abs(distance(places[i], places[j]) - goal.w));
  }
  return [Math.max(centre, rim), Infinity, Infinity, Math.max(centre, radius)];
}

function lineMisses(
  goal: PackedCurve,
  places: readonly Point[],
  lines: readonly PackedCurve[],
  tools: readonly Tool[],
): number[] {
  const offsets = places.map(([x, y]) => goal.offset(x, y));
  const alongs = places.map(([x, y]) => goal.along(x, y));
  const on = offsets
    .flatMap((offset, i) => (Math.abs(offset) < 0.5 ? [i] : []))
    .sort((i, j) => Math.abs(offsets[i]) - Math.abs(offsets[j]));
  const second = on.find((i) => Math.abs(alongs[i] - alongs[on[0]]) > 4);
  let [heading, mirror, angle] = [Infinity, Infinity, Infinity];
  for (const line of on.length > 0 ? lines : []) {
    if (tools.includes('perpendicular')) heading = Math.min(heading, squareMiss(line, goal));
    if (tools.includes('parallel')) heading = Math.min(heading, parallelMiss(line, goal));
  }
  const vertex = on.length > 0 && tools.includes('angle-bisector') ? alongs[on[0]] : undefined;
  for (let i = 0; i < places.length; i++) {
    for (let j = 0; j < places.length && offsets[i] > 2; j++) {
      if (offsets[j] > -2) continue;
      mirror = Math.min(mirror, Math.abs(offsets[i] + offsets[j]) + Math.abs(alongs[i] - alongs[j]));
      if (vertex === undefined) continue;
      const skew = (alongs[i] - vertex) * offsets[j] + (alongs[j] - vertex) * offsets[i];
      const arm = Math.max(Math.abs(alongs[i] - vertex), Math.abs(alongs[j] - vertex), offsets[i], -offsets[j]);
      angle = Math.min(angle, Math.abs(skew) / arm);
    }
  }
  const anchor = on.length > 0 ? Math.abs(offsets[on[0]]) : Infinity;
  return [
    second === undefined || !tools.includes('line') ? Infinity : Math.abs(offsets[second]),
    Math.max(anchor, heading),
    tools.includes('perpendicular-bisector') ? mirror : Infinity,
    Math.max(anchor, angle),
  ];
}

export const WAYS = 4;

/** How nearly a goal can be drawn: by line or circle; from a line; as a bisector of two points; by a tool of three points. */
export function drawingMisses(
  goal: SeenCurve,
  places: readonly Point[],
  lines: readonly PackedCurve[],
  tools: readonly Tool[],
): number[] {
  return goal.kind === STRAIGHT ? lineMisses(goal, places, lines, tools) : circleMisses(goal, places, tools);
}

/** How nearly a move after `drawn`, which uses it or one of its `fresh` crossings, passes through `wish`. */
export function nextHitMiss(
  wish: Point,
  drawn: PackedCurve,
  fresh: readonly Point[],
  old: readonly Point[],
  lines: readonly PackedCurve[],
  tools: readonly Tool[],
): number {
  const [line, circle, bisector] = [
    tools.includes('line'),
    tools.includes('circle'),
    tools.includes('perpendicular-bisector'),
  ];
  const [perpendicular, parallel] = [tools.includes('perpendicular'), tools.includes('parallel')];
  let least = Infinity;
  const fromLine = (base: PackedCurve, [x, y]: Point): void => {
    const along = Math.abs(base.along(x, y) - base.along(wish[0], wish[1]));
    const across = Math.abs(base.offset(x, y) - base.offset(wish[0], wish[1]));
    if (perpendicular) least = Math.min(least, along);
    if (parallel && Math.abs(base.offset(x, y)) > ON_CURVE) least = Math.min(least, across);
  };
  if (drawn.kind !== ROUND) for (const place of old) fromLine(drawn, place);
  fresh.forEach((q, i) => {
    const toQ = distance(q, wish);
    for (const base of lines) fromLine(base, q);
    for (let k = -i; k < old.length; k++) {
      const p = k < 0 ? fresh[-k - 1] : old[k];
      const [toP, length] = [distance(p, wish), distance(p, q)];
      if (length < 4) continue;
      if (line)
        least = Math.min(least, Math.abs((p[0] - q[0]) * (wish[1] - q[1]) - (p[1] - q[1]) * (wish[0] - q[0])) / length);
      if (circle) least = Math.min(least, Math.abs(toP - length), Math.abs(toQ - length));
      if (bisector) least = Math.min(least, Math.abs(toP - toQ));
    }
  });
  return least;
}
