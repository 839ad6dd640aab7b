import { footOnLine, type Point, rotate } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';
import type { NamedOutline } from './convex.ts';

export interface Dissection extends NamedOutline {
  readonly pieces: readonly Ring[];
}

const R = Math.SQRT2;
const UNIT_SQUARE: Ring = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Dudeney's four pieces, cut from an equilateral triangle of side 2. */
function haberdasherPieces(): Ring[] {
  const height = Math.sqrt(3);
  const [a, b, c, d, e]: Point[] = [
    [0, 0],
    [2, 0],
    [1, height],
    [0.5, height / 2],
    [1.5, height / 2],
  ];
  // The cut from E to J is as long as the side of the square.
  const j: Point = [e[0] - Math.sqrt(height - e[1] ** 2), 0];
  const k: Point = [j[0] + 1, 0];
  const [l, m] = [d, k].map((point) => footOnLine(point, j, e));
  return [
    [a, j, l, d],
    [d, l, e, c],
    [j, k, m],
    [k, b, e, m],
  ];
}

const CROSS_QUARTER: Ring = [
  [0, 0],
  [1, -0.5],
  [1.5, -0.5],
  [1.5, 0.5],
  [0.5, 0.5],
  [0.5, 1],
];

/** Classic puzzles with other pieces than the tans. */
export const DISSECTIONS: readonly Dissection[] = [
  {
    name: 'The T puzzle',
    outline: [
      [
        [0, 0],
        [3, 0],
        [3, 1],
        [2, 1],
        [2, 4],
        [1, 4],
        [1, 1],
        [0, 1],
      ],
    ],
    pieces: [
      [
        [0, 0],
        [1, 1],
        [0, 1],
      ],
      [
        [0, 0],
        [R, 0],
        [1 + R, 1],
        [2, 1],
        [2, 2],
      ],
      [
        [R, 0],
        [3, 0],
        [3, 1],
        [1 + R, 1],
      ],
      [
        [1, 1],
        [2, 2],
        [2, 4],
        [1, 4],
      ],
    ],
  },
  { name: 'Triangle into square', outline: [UNIT_SQUARE], pieces: haberdasherPieces() },
  {
    name: 'Greek cross into square',
    outline: [UNIT_SQUARE],
    pieces: [0, 1, 2, 3].map((quarter) => CROSS_QUARTER.map((point) => rotate(point, (quarter * Math.PI) / 2))),
  },
];
