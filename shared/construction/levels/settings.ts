// Starting positions that several levels share.
import { between, distance, type Point } from '../../plane/point.ts';
import { footOn } from '../geometry.ts';
import type { LineObject } from '../objects.ts';
import type { Layout } from './level.ts';
import { circle, hasCorners, line, ray, segment, shifted, turned } from './shapes.ts';

type Task = Omit<Layout, 'reference'>;

interface LineAndPoint {
  readonly l: LineObject;
  readonly foot: Point;
  /** A place on the line, so many times as far from the foot as the point is. */
  readonly along: (heights: number) => Point;
  readonly sound: boolean;
}

export const arms = (first: Point, O: Point, second: Point): Layout['given'] => ({
  O,
  r: ray(O, first),
  s: ray(O, second),
});

/** A ray, and as the goal a second one at an angle to it on either side. */
export function turnedRay(O: Point, through: Point, degrees: number): Task {
  return {
    given: { O, r: ray(O, through) },
    goals: [-degrees, degrees].map((turn) => [ray(O, turned(through, O, turn))]),
  };
}

export function lineAndPoint(a: Point, b: Point, point: Point): LineAndPoint {
  const l = line(a, b);
  const foot = footOn(l, point);
  const along = (heights: number): Point => between(foot, turned(point, foot, 90), heights);
  return { l, foot, along, sound: distance(point, foot) > 30 };
}

/** A segment and a point off it, and as the goal the circle round that point with the segment's length. */
export function carriedRadius(A: Point, B: Point, C: Point): Task {
  return {
    given: { A, B, AB: segment(A, B), C },
    goals: [[circle(C, shifted(C, A, B))]],
    sound: hasCorners([A, B, C], 12, 150),
  };
}

/** The three points in turn, each once at the front. */
export const eachFirst = (p: Point, q: Point, r: Point): Point[][] => [
  [p, q, r],
  [q, r, p],
  [r, p, q],
];
