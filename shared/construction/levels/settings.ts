// Starting positions that several levels share.

import { footOn } from '../kernel/measure.ts';
import type { LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { between, distance, type Vector } from '../kernel/vector.ts';
import type { Blueprint } from './level.ts';
import { circle, hasCorners, line, ray, segment, shifted, turned } from './shapes.ts';

type Task = Omit<Blueprint, 'reference'>;

interface LineAndPoint {
  readonly l: LineObject<Real>;
  readonly foot: Vector;
  /** A place on the line, so many times as far from the foot as the point is. */
  readonly along: (heights: number) => Vector;
  readonly sound: boolean;
}

export const arms = (first: Vector, O: Vector, second: Vector): Blueprint['given'] => ({
  O,
  r: ray(O, first),
  s: ray(O, second),
});

/** A ray, and as the goal a second one at an angle to it on either side. */
export function turnedRay(O: Vector, through: Vector, degrees: number): Task {
  return {
    given: { O, r: ray(O, through) },
    goals: [-degrees, degrees].map((turn) => [ray(O, turned(through, O, turn))]),
  };
}

export function lineAndPoint(a: Vector, b: Vector, point: Vector): LineAndPoint {
  const l = line(a, b);
  const foot = footOn(l, point);
  const along = (heights: number): Vector => between(foot, turned(point, foot, 90), heights);
  return { l, foot, along, sound: distance(point, foot) > 30 };
}

/** A segment and a point off it, and as the goal the circle round that point with the segment's length. */
export function carriedRadius(A: Vector, B: Vector, C: Vector): Task {
  return {
    given: { A, B, AB: segment(A, B), C },
    goals: [[circle(C, shifted(C, A, B))]],
    sound: hasCorners([A, B, C], 12, 150),
  };
}

/** The three points in turn, each once at the front. */
export const eachFirst = (p: Vector, q: Vector, r: Vector): Vector[][] => [
  [p, q, r],
  [q, r, p],
  [r, p, q],
];
