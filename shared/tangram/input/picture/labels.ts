// Connected patches of a mask, and distances within one.

export interface Mask {
  readonly width: number;
  readonly height: number;
  /** 1 where a pixel is set. */
  readonly bits: Uint8Array;
}

export interface Blob {
  readonly label: number;
  area: number;
  left: number;
  top: number;
  /** Past the last column and row. */
  right: number;
  bottom: number;
  /** Its stretches of pixels, each as a row, a first column and the column past the last. */
  readonly runs: number[];
}

export interface Labelling {
  /** For each pixel, the label of its blob, or -1. */
  readonly labels: Int32Array;
  readonly blobs: readonly Blob[];
}

/** The blobs of pixels that share a side. */
export function labelled({ width, height, bits }: Mask): Labelling {
  const runs: number[] = [];
  const parents: number[] = [];
  const rootOf = (run: number): number => {
    let root = run;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  for (let y = 0, above = 0; y < height; y++) {
    const rowStart = parents.length;
    for (let x = 0; x < width; x++) {
      if (!bits[y * width + x]) continue;
      const from = x;
      while (x < width && bits[y * width + x]) x++;
      const run = parents.push(parents.length) - 1;
      runs.push(y, from, x);
      while (above < rowStart && runs[3 * above + 2] <= from) above++;
      for (let other = above; other < rowStart && runs[3 * other + 1] < x; other++)
        parents[rootOf(run)] = rootOf(other);
    }
    above = rowStart;
  }
  const labels = new Int32Array(width * height).fill(-1);
  const blobs: Blob[] = [];
  const byRoot = new Map<number, Blob>();
  for (let run = 0; run < parents.length; run++) {
    const [y, from, to] = [runs[3 * run], runs[3 * run + 1], runs[3 * run + 2]];
    let blob = byRoot.get(rootOf(run));
    if (!blob) {
      blob = { label: blobs.length, area: 0, left: from, top: y, right: to, bottom: y, runs: [] };
      byRoot.set(rootOf(run), blob);
      blobs.push(blob);
    }
    blob.area += to - from;
    blob.left = Math.min(blob.left, from);
    blob.right = Math.max(blob.right, to);
    blob.bottom = y + 1;
    blob.runs.push(y, from, to);
    labels.fill(blob.label, y * width + from, y * width + to);
  }
  return { labels, blobs };
}

/** Visits the numbers of a blob's pixels. */
export function forEachPixel({ runs }: Blob, width: number, visit: (pixel: number) => void): void {
  for (let i = 0; i < runs.length; i += 3) {
    for (let pixel = runs[i] * width + runs[i + 1], end = runs[i] * width + runs[i + 2]; pixel < end; pixel++)
      visit(pixel);
  }
}

/** Distances are counted in thirds of a pixel, in which a diagonal step is four. */
export const STEP = 3;
const DIAGONAL = 4;
const FAR = 30_000;

/** For each pixel, how far the nearest one is whose bit is `wanted`. */
export function distancesTo({ width, height, bits }: Mask, wanted: 0 | 1): Uint16Array {
  const distances = new Uint16Array(bits.length);
  for (let i = 0; i < bits.length; i++) distances[i] = bits[i] === wanted ? 0 : FAR;
  for (const way of [1, -1]) {
    for (let row = 0; row < height; row++) {
      for (let column = 0, i = way > 0 ? row * width : (height - row) * width - 1; column < width; column++, i += way) {
        let least = distances[i];
        if (least === 0) continue;
        if (column > 0) least = Math.min(least, distances[i - way] + STEP);
        if (row > 0) {
          const before = i - way * width;
          least = Math.min(least, distances[before] + STEP);
          if (column > 0) least = Math.min(least, distances[before - way] + DIAGONAL);
          if (column < width - 1) least = Math.min(least, distances[before + way] + DIAGONAL);
        }
        distances[i] = least;
      }
    }
  }
  return distances;
}
