// Averages a picture down as its rows arrive, so that the whole of it is never held.
import { type Raster, shrinkFactor } from './raster.ts';

/** A point (x, y) of the raster is (x × factor, y × factor) in the file's pixels. */
export interface Decoded {
  readonly raster: Raster;
  readonly factor: number;
}

export interface Shrinker extends Decoded {
  /** Takes RGBA pixels of row `y` that lie at `left`, `left + step` and so on. Each pixel comes once, in any order. */
  add(pixels: Raster['data'], y: number, left?: number, step?: number): void;
}

/** A row of the result that still waits for pixels. Colours are summed times their opacity. */
interface OpenRow {
  readonly sums: Float32Array;
  missing: number;
}

/** For each old pixel along one side, the new one in which it starts and the share of it that lies there. */
function cellsAlong(length: number, factor: number): { cells: Int32Array; shares: Float64Array; sizes: Float64Array } {
  const count = Math.ceil(length / factor - 1e-9);
  const cells = Int32Array.from({ length }, (_, i) => Math.floor(i / factor + 1e-9));
  const shares = Float64Array.from(cells, (cell, i) => {
    const share = (cell + 1) * factor - i;
    return share > 1 - 1e-9 || cell === count - 1 ? 1 : share;
  });
  const sizes = new Float64Array(count + 1);
  cells.forEach((cell, i) => {
    sizes[cell] += shares[i];
    sizes[cell + 1] += 1 - shares[i];
  });
  return { cells, shares, sizes: sizes.subarray(0, count) };
}

function copier(width: number, height: number): Shrinker {
  const data = new Uint8Array(4 * width * height);
  const add: Shrinker['add'] = (pixels, y, left = 0, step = 1) => {
    if (step === 1) return data.set(pixels, 4 * (y * width + left));
    for (let i = 0; i < pixels.length; i++) data[4 * (y * width + left + (i >> 2) * step) + (i & 3)] = pixels[i];
  };
  return { raster: { width, height, data }, factor: 1, add };
}

function sumAcross(
  line: Float64Array,
  pixels: Raster['data'],
  left: number,
  step: number,
  cells: Int32Array,
  shares: Float64Array,
): void {
  line.fill(0);
  for (let i = 0, x = left; i < pixels.length; ) {
    const cell = cells[x];
    let red = 0;
    let green = 0;
    let blue = 0;
    let opacity = 0;
    const at = 4 * cell;
    for (; i < pixels.length && cells[x] === cell; i += 4, x += step) {
      const inside = pixels[i + 3] * shares[x];
      red += inside * pixels[i];
      green += inside * pixels[i + 1];
      blue += inside * pixels[i + 2];
      opacity += inside;
      const beyond = pixels[i + 3] - inside;
      if (beyond === 0) continue;
      line[at + 4] += beyond * pixels[i];
      line[at + 5] += beyond * pixels[i + 1];
      line[at + 6] += beyond * pixels[i + 2];
      line[at + 7] += beyond;
    }
    line[at] += red;
    line[at + 1] += green;
    line[at + 2] += blue;
    line[at + 3] += opacity;
  }
}

/** Its raster has a longer side of at most `side`, and is complete once every pixel has been added. */
export function shrinker(width: number, height: number, side: number): Shrinker {
  const factor = shrinkFactor({ width, height }, side);
  if (factor === 1) return copier(width, height);
  const [across, down] = [cellsAlong(width, factor), cellsAlong(height, factor)];
  const rowLength = 4 * across.sizes.length;
  const data = new Uint8Array(rowLength * down.sizes.length);
  const line = new Float64Array(rowLength);
  const open = new Map<number, OpenRow>();
  const spare: Float32Array[] = [];

  const close = (row: number, sums: Float32Array): void => {
    for (let i = 0, at = row * rowLength; i < rowLength; i += 4, at += 4) {
      if (sums[i + 3] === 0) continue;
      for (let c = 0; c < 3; c++) data[at + c] = sums[i + c] / sums[i + 3] + 0.5;
      data[at + 3] = sums[i + 3] / (across.sizes[i >> 2] * down.sizes[row]) + 0.5;
    }
    open.delete(row);
    spare.push(sums.fill(0));
  };
  const addLine = (row: number, share: number, count: number): void => {
    const state = open.get(row) ?? {
      sums: spare.pop() ?? new Float32Array(rowLength),
      missing: width * down.sizes[row],
    };
    open.set(row, state);
    const { sums } = state;
    for (let i = 0; i < rowLength; i++) sums[i] += share * line[i];
    state.missing -= share * count;
    // A share is a multiple of 1 / side, so anything less is rounding.
    if (state.missing < 1e-6) close(row, sums);
  };
  const add: Shrinker['add'] = (pixels, y, left = 0, step = 1) => {
    sumAcross(line, pixels, left, step, across.cells, across.shares);
    addLine(down.cells[y], down.shares[y], pixels.length / 4);
    if (down.shares[y] < 1) addLine(down.cells[y] + 1, 1 - down.shares[y], pixels.length / 4);
  };
  return { raster: { width: across.sizes.length, height: down.sizes.length, data }, factor, add };
}

/** A copy of the first `width` columns, with a longer side of at most `side`. */
export function shrunkTo(whole: Raster, side: number, width: number = whole.width): Decoded {
  const { raster, factor, add } = shrinker(width, whole.height, side);
  for (let y = 0; y < whole.height; y++)
    add(whole.data.subarray(4 * y * whole.width, 4 * (y * whole.width + width)), y);
  return { raster, factor };
}
