import type { Point } from '../../plane/point.ts';
import { ROUND, type Shape, type Stroke } from '../shape.ts';
import type { Size } from './percept.ts';

export function isInView({ width, height }: Size, x: number, y: number, margin = 0): boolean {
  return x >= margin && y >= margin && x <= width - margin && y <= height - margin;
}

/** How far along a line it enters and leaves the picture; for a circle, the whole turn. */
export function spanInView({ width, height }: Size, shape: Shape | Stroke): readonly [number, number] {
  if (shape.kind === ROUND) return [0, 2 * Math.PI];
  const [x, y] = shape.at(0);
  const across = [x / shape.v, (x - width) / shape.v];
  const down = [-y / shape.u, (height - y) / shape.u];
  const { from, to } = 'from' in shape ? shape : { from: -Infinity, to: Infinity };
  return [Math.max(from, Math.min(...across), Math.min(...down)), Math.min(to, Math.max(...across), Math.max(...down))];
}

/** Places on the visible part of a curve, about `step` pixels apart. */
export function placesAlong(size: Size, shape: Shape | Stroke, step: number): Point[] {
  const [start, end] = spanInView(size, shape);
  const count = Math.min(4_000, Math.floor(((end - start) * (shape.kind === ROUND ? shape.w : 1)) / step));
  const places: Point[] = [];
  for (let i = 0; i < count; i++) {
    const place = shape.at(start + ((i + 0.5) * (end - start)) / count);
    if (isInView(size, place[0], place[1])) places.push(place);
  }
  return places;
}
