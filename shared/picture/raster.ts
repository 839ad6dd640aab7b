/** Four bytes a pixel: red, green, blue and opacity, row by row. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** One value a pixel, from 0 to 1. */
export interface Layer {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

/** How many times too large a picture is for a longer side of `side`; at least 1. */
export const shrinkFactor = ({ width, height }: { width: number; height: number }, side: number): number =>
  Math.max(1, Math.max(width, height) / side);

/** The mean of `valueAt`, which takes a pixel's number, over squares of `factor` pixels. It keeps strokes centred. */
export function shrunk(width: number, height: number, factor: number, valueAt: (pixel: number) => number): Layer {
  const [newWidth, newHeight] = [width, height].map((size) => Math.ceil(size / factor - 1e-9));
  const values = new Float32Array(newWidth * newHeight);
  if (factor === 1) {
    for (let pixel = 0; pixel < values.length; pixel++) values[pixel] = valueAt(pixel);
    return { width, height, values };
  }
  for (let row = 0; row < newHeight; row++) {
    const top = row * factor;
    const bottom = Math.min(height, top + factor);
    for (let column = 0; column < newWidth; column++) {
      const left = column * factor;
      const right = Math.min(width, left + factor);
      let sum = 0;
      for (let y = Math.floor(top); y < bottom; y++) {
        const tall = Math.min(bottom, y + 1) - Math.max(top, y);
        for (let x = Math.floor(left); x < right; x++)
          sum += tall * (Math.min(right, x + 1) - Math.max(left, x)) * valueAt(y * width + x);
      }
      values[row * newWidth + column] = sum / ((bottom - top) * (right - left));
    }
  }
  return { width: newWidth, height: newHeight, values };
}

/** Interpolated between pixel centres, which lie at halves; 0 outside. */
export function sample({ width, height, values }: Layer, x: number, y: number): number {
  if (!(x >= 0 && y >= 0 && x <= width && y <= height)) return 0;
  const across = Math.min(width - 1, Math.max(0, x - 0.5));
  const down = Math.min(height - 1, Math.max(0, y - 0.5));
  const s = across % 1;
  const t = down % 1;
  const i = (down | 0) * width + (across | 0);
  const right = s > 0 ? 1 : 0;
  const below = t > 0 ? width : 0;
  return (
    (1 - t) * ((1 - s) * values[i] + s * values[i + right]) +
    t * ((1 - s) * values[i + below] + s * values[i + below + right])
  );
}
