import { InputError } from '../../../input/errors.ts';
import { LIMITS } from '../../../input/limits.ts';
import { extentOf, type Point } from '../../../plane/point.ts';
import { type Ring, side, sidesOf } from '../../../plane/polygon.ts';
import { boundaryWhere } from '../../solver/boundary.ts';
import { regionOf, ringsOf } from '../../solver/region.ts';
import type { Shape } from './shapes.ts';

export type Filled = Pick<Shape, 'rings' | 'evenOdd'>;

/** As shares of the extent. Pieces that overlap by a hairline confuse the finest, which leaves its boundary open. */
const TOLERANCES = [1e-8, 1e-6, 3e-5];

export function painter({ rings, evenOdd }: Filled): (point: Point) => boolean {
  const sides = rings.flatMap(sidesOf);
  return (point: Point): boolean => {
    let winding = 0;
    for (const [p, q] of sides)
      if (p[1] > point[1] !== q[1] > point[1] && side(p, q, point) > 0 === q[1] > p[1]) winding += q[1] > p[1] ? 1 : -1;
    return evenOdd ? winding % 2 !== 0 : winding !== 0;
  };
}

/** What shapes cover, each over those before it, as oriented rings. None where they are too intricate for an outline. */
export function unionOf<Some extends Filled>(
  shapes: readonly Some[],
  erases: (shape: Some) => boolean = () => false,
): Ring[] {
  const layers = shapes.map((shape) => ({ paints: painter(shape), erases: erases(shape) }));
  const isFilled = (point: Point): boolean => layers.findLast(({ paints }) => paints(point))?.erases === false;
  return ringsWhere(
    isFilled,
    shapes.flatMap((shape) => shape.rings),
  );
}

/** The outline of what is filled, which runs along the given rings. */
export function ringsWhere(isFilled: (point: Point) => boolean, rings: readonly Ring[]): Ring[] {
  if (rings.length === 0 || rings.flat().length > LIMITS.outlinePoints) return [];
  try {
    for (const tolerance of TOLERANCES.map((share) => share * extentOf(rings.flat()))) {
      const boundary = boundaryWhere(isFilled, rings, tolerance);
      const balance = new Map<Point, number>();
      for (const ends of boundary)
        for (const [i, end] of ends.entries()) balance.set(end, (balance.get(end) ?? 0) + 2 * i - 1);
      if ([...balance.values()].every((count) => count === 0)) {
        return ringsOf(regionOf(boundary, tolerance)).filter((ring) => ring.length > 2);
      }
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return [];
}
