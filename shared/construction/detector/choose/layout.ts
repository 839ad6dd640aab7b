// What a percept offers to work with: its strokes, the spots that can be clicked, and the places that the goal wants.
import type { Point } from '../../../plane/point.ts';
import type { Curve } from '../../objects.ts';
import { cross, type Shape, Stroke } from '../../shape.ts';
import type { Size } from '../percept.ts';
import { isInView } from '../view.ts';

/** Places nearer than this, in pixels, are one. */
export const SAME_PLACE = 0.9;
/** A place nearer than this to a curve may lie on it. */
export const ON_CURVE = 0.3;
const TANGENT = 0.1;

export class SeenStroke extends Stroke {
  isNew = false;
  type: Curve['type'] = 'line';
  /** The ends of the visible part of a line. */
  ends: readonly Point[] = [];

  passes(x: number, y: number, tolerance = ON_CURVE): boolean {
    return Math.abs(this.offset(x, y)) < tolerance && this.holds(x, y, SAME_PLACE);
  }
}

export interface Place {
  readonly x: number;
  readonly y: number;
}

export const span = (a: Place, b: Place): number => Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));

export interface Spot extends Place {
  readonly kind: 'marked' | 'crossing' | 'free';
  readonly isNew: boolean;
  readonly strokes: readonly SeenStroke[];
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
export interface Wish extends Place {
  readonly kind: (typeof WISH_KINDS)[number];
  /** The strokes that already pass through it: with one, a single move marks it. */
  readonly strokes: readonly SeenStroke[];
}

export interface Layout extends Size {
  readonly strokes: readonly SeenStroke[];
  readonly goalStrokes: readonly SeenStroke[];
  readonly goalPoints: readonly Point[];
  /** The most prominent first. */
  readonly spots: readonly Spot[];
  readonly wishes: readonly Wish[];
  readonly hasHistory: boolean;
  readonly noise: number;
}

const found = new Float64Array(4);

/** The crossings that lie in the picture and within both strokes. */
export function crossingsInView(size: Size, a: Shape | Stroke, b: Stroke): Point[] {
  const places: Point[] = [];
  for (let i = 2 * cross(a, b, TANGENT, found) - 2; i >= 0; i -= 2) {
    const x = found[i];
    const y = found[i + 1];
    if (isInView(size, x, y) && b.holds(x, y, ON_CURVE) && (!(a instanceof Stroke) || a.holds(x, y, ON_CURVE)))
      places.push([x, y]);
  }
  return places;
}

export function hasPlace(places: readonly Place[], x: number, y: number, within = SAME_PLACE): boolean {
  for (const place of places) if (Math.abs(place.x - x) < within && Math.abs(place.y - y) < within) return true;
  return false;
}
