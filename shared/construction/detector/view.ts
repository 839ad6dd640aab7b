import type { Point } from '../../plane/point.ts';
import { type PackedCurve, ROUND, type TrimmedCurve } from '../kernel/packed.ts';
import type { Size } from './percept.ts';

export function isInView({ width, height }: Size, x: number, y: number, margin = 0): boolean {
  return x >= margin && y >= margin && x <= width - margin && y <= height - margin;
}

/** How far along a line it enters and leaves the picture; for a circle, the whole turn. */
export function spanInView({ width, height }: Size, curve: PackedCurve | TrimmedCurve): readonly [number, number] {
  if (curve.kind === ROUND) return [0, 2 * Math.PI];
  const [x, y] = curve.at(0);
  const across = [x / curve.v, (x - width) / curve.v];
  const down = [-y / curve.u, (height - y) / curve.u];
  const { from, to } = 'from' in curve ? curve : { from: -Infinity, to: Infinity };
  return [Math.max(from, Math.min(...across), Math.min(...down)), Math.min(to, Math.max(...across), Math.max(...down))];
}

/** Places on the visible part of a curve, about `step` pixels apart. */
export function placesAlong(size: Size, curve: PackedCurve | TrimmedCurve, step: number): Point[] {
  const [start, end] = spanInView(size, curve);
  const count = Math.min(4_000, Math.floor(((end - start) * (curve.kind === ROUND ? curve.w : 1)) / step));
  const places: Point[] = [];
  for (let i = 0; i < count; i++) {
    const place = curve.at(start + ((i + 0.5) * (end - start)) / count);
    if (isInView(size, place[0], place[1])) places.push(place);
  }
  return places;
}
