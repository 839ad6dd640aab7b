import { distance, type Point } from '../plane/point.ts';

export interface PointObject {
  readonly type: 'point';
  readonly x: number;
  readonly y: number;
}

/** `a` and `b` only say where it lies; they are no points of the construction. A ray starts at `a`. */
export interface LineObject {
  readonly type: 'line' | 'ray' | 'segment';
  readonly a: Point;
  readonly b: Point;
}

export interface CircleObject {
  readonly type: 'circle';
  readonly center: Point;
  readonly radius: number;
}

export type Curve = LineObject | CircleObject;
export type GeoObject = PointObject | Curve;

export const pointAt = ([x, y]: Point): PointObject => ({ type: 'point', x, y });
export const placeOf = ({ x, y }: PointObject): Point => [x, y];
export const isPoint = (object: GeoObject): object is PointObject => object.type === 'point';
export const isCurve = (object: GeoObject): object is Curve => object.type !== 'point';
export const isStraight = (object: GeoObject): object is LineObject =>
  object.type !== 'point' && object.type !== 'circle';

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
