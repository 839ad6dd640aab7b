import type { Point } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';

export interface NamedOutline {
  readonly name: string;
  readonly outline: readonly Ring[];
}

function polygon(name: string, ...xy: number[]): NamedOutline {
  return { name, outline: [xy.flatMap((x, i): Point[] => (i % 2 === 0 ? [[x, xy[i + 1]]] : []))] };
}

/** The only convex tangrams (Wang and Hsiung, 1942), measured in legs of the small triangle. */
export const CONVEX_FIGURES: readonly NamedOutline[] = [
  polygon('Square', 2, 0, 4, 2, 2, 4, 0, 2),
  polygon('Triangle', 0, 0, 4, 4, 0, 4),
  polygon('Rectangle', 0, 0, 4, 0, 4, 2, 0, 2),
  polygon('Parallelogram', 2, 0, 6, 0, 4, 2, 0, 2),
  polygon('Trapezoid', 2, 0, 4, 0, 6, 2, 0, 2),
  polygon('Long right trapezoid', 2, 0, 5, 0, 5, 2, 0, 2),
  polygon('Short right trapezoid', 3, 0, 5, 2, 4, 3, 0, 3),
  polygon('Gable pentagon', 2, 0, 4, 2, 4, 3, 0, 3, 0, 2),
  polygon('Lopsided pentagon', 3, 0, 4, 0, 5, 1, 3, 3, 0, 3),
  polygon('Long hexagon', 1, 0, 4, 0, 5, 1, 4, 2, 1, 2, 0, 1),
  polygon('Stout hexagon', 1, 0, 3, 0, 3, 2, 2, 3, 0, 3, 0, 1),
  polygon('Leaning hexagon', 2, 0, 4, 0, 4, 1, 2, 3, 0, 3, 0, 2),
  polygon('Domed hexagon', 1, 0, 2, 0, 3, 1, 3, 3, 0, 3, 0, 1),
];
