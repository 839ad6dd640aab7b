import { recognise } from '../exact/number.ts';
import type { Region } from '../solver/region.ts';

/** `exact`: computed or drawn on a grid. `other`: no tangram's shape. `rough`: it may be a tangram, badly drawn. */
export type Drawing = 'exact' | 'rough' | 'other';

const EIGHTH = Math.PI / 4;
const LARGEST_GRID = 16;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-5;

/** Whether all lengths are few steps of one grid, along it or across it. */
function isOnGrid(lengths: readonly number[]): boolean {
  const longest = Math.max(...lengths);
  const fits = (step: number): boolean =>
    lengths.every((length) => isWhole(length / step) || isWhole(length / step / Math.SQRT2));
  return Array.from({ length: LARGEST_GRID }, (_, i) => longest / (i + 1)).some(
    (step) => fits(step) || fits(step / Math.SQRT2),
  );
}

export function drawingOf({ edges, angles }: Region): Drawing {
  const offsets = angles.map((angle) => Math.abs(angle - EIGHTH * Math.round(angle / EIGHTH)));
  if (offsets.some((offset) => offset > 1e-6))
    return offsets.filter((offset) => offset < 0.15).length * 2 > offsets.length ? 'rough' : 'other';
  const lengths = edges.map(({ length }) => length);
  return lengths.every((length) => recognise(length, 1e-6, 12) !== undefined) || isOnGrid(lengths) ? 'exact' : 'rough';
}
