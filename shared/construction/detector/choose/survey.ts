// What a percept offers to work with: its curves, the spots that can be clicked, and the places that the goal wants.
import type { Point } from '../../../plane/point.ts';
import type { Curve } from '../../kernel/objects.ts';
import { PackedCrossings, type PackedCurve, TrimmedCurve } from '../../kernel/packed.ts';
import { SEEN } from '../../kernel/tolerance.ts';
import type { Size } from '../percept.ts';
import { isInView } from '../view.ts';

/** Places nearer than this, in pixels, are one spot. */
export const SAME_PLACE = 0.9;
/** A place nearer than this to a curve may lie on it. */
export const ON_CURVE = 0.3;

export const off = (curve: PackedCurve, place: Point): number => Math.abs(curve.offset(place[0], place[1]));
export const centreOf = ({ u, v }: PackedCurve): Point => [u, v];

export class SeenCurve extends TrimmedCurve {
  isNew = false;
  type: Curve['type'] = 'line';
  /** The ends of the visible part of a line. */
  ends: readonly Point[] = [];

  passes(place: Point, within = ON_CURVE): boolean {
    return off(this, place) < within && this.spans(place[0], place[1], SAME_PLACE);
  }
}

export interface Spot {
  readonly at: Point;
  readonly kind: 'marked' | 'crossing' | 'free';
  readonly isNew: boolean;
  readonly curves: readonly SeenCurve[];
  /** How likely it is to matter, before the network has a say. */
  readonly prominence: number;
}

export const WISH_KINDS = [
  'goal-point',
  'centre',
  'end',
  'first-on-goal',
  'next-on-goal',
  'mirror',
  'foot',
  'stepping-stone',
] as const;

/** A place that is no spot yet, and would help if it were. */
export interface Wish {
  readonly at: Point;
  readonly kind: (typeof WISH_KINDS)[number];
  /** The curves that already pass through it: with one, a single move marks it. */
  readonly curves: readonly SeenCurve[];
}

export interface Survey extends Size {
  readonly curves: readonly SeenCurve[];
  readonly goalCurves: readonly SeenCurve[];
  readonly goalPoints: readonly Point[];
  /** The most prominent first. */
  readonly spots: readonly Spot[];
  readonly wishes: readonly Wish[];
  readonly hasHistory: boolean;
  readonly noise: number;
}

const found = new PackedCrossings(SEEN);

/** The crossings that lie in the picture and within both curves. */
export function crossingsInView(size: Size, a: PackedCurve | TrimmedCurve, b: TrimmedCurve): Point[] {
  const places: Point[] = [];
  for (let i = found.find(a, b) - 1; i >= 0; i--) {
    const x = found.x[i];
    const y = found.y[i];
    if (isInView(size, x, y) && b.spans(x, y, ON_CURVE) && (!(a instanceof TrimmedCurve) || a.spans(x, y, ON_CURVE)))
      places.push([x, y]);
  }
  return places;
}

export const isSamePlace = (p: Point, q: Point, within = SAME_PLACE): boolean =>
  Math.abs(p[0] - q[0]) < within && Math.abs(p[1] - q[1]) < within;

export function hasPlace(items: readonly (Spot | Wish)[], place: Point, within = SAME_PLACE): boolean {
  for (const { at } of items) if (isSamePlace(at, place, within)) return true;
  return false;
}
