// Fills a polygon on a square grid with tans. The diagonals cut each cell into four quarters, and a tan covers whole ones.
import { boxAround } from '../../plane/point.ts';
import { encloses, type Ring, sidesOf } from '../../plane/polygon.ts';
import { type Exact, toNumber } from '../exact/number.ts';
import { toPoint } from '../exact/point.ts';
import { POSES, type Pose, type Tan } from '../exact/tan.ts';
import { ALL_TANS, holds, STOCK_OF, type Stock } from './stock.ts';

export interface Tiling {
  readonly stock: Stock;
  readonly tans: readonly Tan[];
}

/** A quarter is numbered by its row, its column and its side of the cell. */
const [COLUMNS, MIDDLE] = [32, 16];
const QUARTERS = [
  [0.5, 0.2],
  [0.2, 0.5],
  [0.8, 0.5],
  [0.5, 0.8],
];
const rowOf = (quarter: number): number => Math.floor(quarter / 4 / COLUMNS);
const columnOf = (quarter: number): number => Math.floor(quarter / 4) % COLUMNS;

/** In ascending order. */
function quartersIn(ring: Ring): number[] {
  const [sides, { left, top, width, height }] = [sidesOf(ring), boxAround(ring)];
  const found: number[] = [];
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) {
      const cell = 4 * ((y + MIDDLE) * COLUMNS + x + MIDDLE);
      for (const [i, [dx, dy]] of QUARTERS.entries()) if (encloses(sides, [x + dx, y + dy])) found.push(cell + i);
    }
  }
  return found;
}

interface Stamp {
  readonly pose: Pose;
  readonly quarters: readonly number[];
}

/** The square and the parallelogram come back to themselves before a full turn. */
const DISTINCT_POSES = POSES.filter(({ kind, turn }) => turn < ({ square: 2, parallelogram: 4 }[kind as string] ?? 8));
const stampsByUnit = new Map<Exact, Stamp[]>();

/** The poses whose vertices lie on the grid. */
function stampsFor(unit: Exact): Stamp[] {
  const stamps =
    stampsByUnit.get(unit) ??
    DISTINCT_POSES.flatMap((pose) => {
      const ring = pose.vertices.map(toPoint).map((point) => point.map((value) => value / toNumber(unit)));
      if (ring.flat().some((value) => Math.abs(value - Math.round(value)) > 1e-6)) return [];
      return [{ pose, quarters: quartersIn(ring.map(([x, y]) => [Math.round(x), Math.round(y)])) }];
    });
  stampsByUnit.set(unit, stamps);
  return stamps;
}

/** One tiling for each choice of tans that can fill the ring, whose coordinates are whole multiples of `unit`. */
export function tilingsOf(ring: Ring, unit: Exact): Tiling[] {
  const order = quartersIn(ring);
  const isOpen = new Uint8Array(4 * COLUMNS * COLUMNS);
  for (const quarter of order) isOpen[quarter] = 1;
  const stamps = stampsFor(unit);
  const found = new Map<Stock, readonly Tan[]>();
  const fill = (stock: Stock, tans: readonly Tan[]): void => {
    const first = order.find((quarter) => isOpen[quarter]);
    if (first === undefined) {
      if (!found.has(stock)) found.set(stock, tans);
      return;
    }
    for (const { pose, quarters } of stamps) {
      const shift = first - quarters[0];
      const more = stock + STOCK_OF[pose.kind];
      if (shift % 4 !== 0 || !holds(ALL_TANS, more) || !quarters.every((quarter) => isOpen[quarter + shift])) continue;
      const [x, y] = [columnOf, rowOf].map((place) => (place(first) - place(quarters[0])) * unit + 0);
      for (const quarter of quarters) isOpen[quarter + shift] = 0;
      fill(more, [...tans, { x, y, pose }]);
      for (const quarter of quarters) isOpen[quarter + shift] = 1;
    }
  };
  fill(0, []);
  return [...found].map(([stock, tans]) => ({ stock, tans }));
}
