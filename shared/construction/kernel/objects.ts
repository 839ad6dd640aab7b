import { distance, type Point } from '../../plane/point.ts';
import type { Real } from './real.ts';
import type { Vector } from './vector.ts';

export interface PointObject<N extends Real = number> {
  readonly type: 'point';
  readonly x: N;
  readonly y: N;
}

/** `a` and `b` only say where it lies; they are no points of the construction. A ray starts at `a`. */
export interface LineObject<N extends Real = number> {
  readonly type: 'line' | 'ray' | 'segment';
  readonly a: Vector<N>;
  readonly b: Vector<N>;
}

export interface CircleObject<N extends Real = number> {
  readonly type: 'circle';
  readonly center: Vector<N>;
  readonly radius: N;
}

export type Curve<N extends Real = number> = LineObject<N> | CircleObject<N>;
export type GeoObject<N extends Real = number> = PointObject<N> | Curve<N>;

export const pointAt = <N extends Real = number>(place: Vector<N>): PointObject<N> => ({
  type: 'point',
  x: place[0],
  y: place[1],
});
export const placeOf = <N extends Real>({ x, y }: PointObject<N>): Vector<N> => [x, y];
export const isPoint = <N extends Real>(object: GeoObject<N>): object is PointObject<N> => object.type === 'point';
export const isCurve = <N extends Real>(object: GeoObject<N>): object is Curve<N> => object.type !== 'point';
export const isStraight = <N extends Real>(object: GeoObject<N>): object is LineObject<N> =>
  object.type !== 'point' && object.type !== 'circle';

export function numbersOf<N extends Real>(object: GeoObject<N>): N[] {
  if (object.type === 'point') return [object.x, object.y];
  return object.type === 'circle' ? [...object.center, object.radius] : [...object.a, ...object.b];
}

/** The object with each of its numbers changed. They are counted in the order of `numbersOf`. */
export function withNumbers<From extends Real, To extends Real>(
  object: GeoObject<From>,
  change: (value: From, index: number) => To,
): GeoObject<To> {
  const [x, y, third, fourth] = numbersOf(object).map(change);
  if (object.type === 'point') return { type: 'point', x, y };
  return object.type === 'circle'
    ? { type: 'circle', center: [x, y], radius: third }
    : { type: object.type, a: [x, y], b: [third, fourth] };
}

/** The object under a map that keeps shapes: any mix of shift, turn, mirror and zoom. */
export function transformed(object: GeoObject, map: (point: Point) => Point): GeoObject {
  if (object.type === 'point') return pointAt(map(placeOf(object)));
  if (object.type !== 'circle') return { type: object.type, a: map(object.a), b: map(object.b) };
  const center = map(object.center);
  return {
    type: 'circle',
    center,
    radius: distance(center, map([object.center[0] + object.radius, object.center[1]])),
  };
}
