// Brings what the network found to a few hundredths of a pixel, by fitting it to the grey values themselves.

import type { Layer } from '../../../picture/raster.ts';
import { distance, type Point } from '../../../plane/point.ts';
import { PackedCrossings, ROUND, type TrimmedCurve } from '../../kernel/packed.ts';
import { SEEN } from '../../kernel/tolerance.ts';
import { isInView, placesAlong } from '../view.ts';
import { LeastSquares } from './least-squares.ts';

/** Half the width of the band round a stroke that holds all of its ink. */
const BAND = 2.3;
const POINT_CLEARANCE = 7.5;

const isNear = (stroke: TrimmedCurve, x: number, y: number, reach: number): boolean =>
  Math.abs(stroke.offset(x, y)) < reach && stroke.spans(x, y, reach);

/** Moves a stroke to the middle of its ink, judged only where nothing else is near. Gives the ink's scatter, if it can. */
export function refineStroke(
  layer: Layer,
  stroke: TrimmedCurve,
  others: readonly TrimmedCurve[],
  points: readonly Point[],
): number | undefined {
  const { width, values } = layer;
  const isRound = stroke.kind === ROUND;
  const fit = new LeastSquares();
  const middle = stroke.along(layer.width / 2, layer.height / 2);
  for (const place of placesAlong(layer, stroke, 1)) {
    const [x, y] = place;
    const isClear =
      isInView(layer, x, y, 5) &&
      stroke.spans(x, y, -3) &&
      points.every((point) => distance(point, place) > POINT_CLEARANCE) &&
      others.every((other) => other === stroke || !isNear(other, x, y, 2 * BAND + 0.7));
    if (!isClear) continue;
    const [nx, ny] = isRound ? [(x - stroke.u) / stroke.w, (y - stroke.v) / stroke.w] : [stroke.u, stroke.v];
    // One row or column of pixels, whichever cuts the stroke more squarely.
    const [stepX, stepY] = Math.abs(nx) > Math.abs(ny) ? [1, 0] : [0, 1];
    let [ink, moment] = [0, 0];
    for (let i = -4; i <= 4; i++) {
      const [column, row] = [Math.floor(x) + i * stepX, Math.floor(y) + i * stepY];
      const offset = stroke.offset(column + 0.5, row + 0.5);
      if (Math.abs(offset) > BAND) continue;
      ink += values[row * width + column];
      moment += values[row * width + column] * offset;
    }
    if (ink === 0) continue;
    if (isRound) fit.add(nx, ny, 1, moment / ink);
    else fit.add(stroke.along(x, y) - middle, 0, 1, moment / ink);
  }
  if (fit.rows < 8) return undefined;
  // The network's own estimate holds whatever the clear stretches leave open.
  const prior = isRound ? 0.1 : 30;
  fit.add(1, 0, 0, 0, prior);
  fit.add(0, 1, 0, 0, prior);
  const [a, b, c] = fit.solve();
  if (isRound) {
    stroke.circle(stroke.u + a, stroke.v + b, stroke.w + c);
    return fit.scatter();
  }
  const ends = [stroke.from, stroke.to].map((along) => (Number.isFinite(along) ? stroke.at(along) : undefined));
  const [x, y] = stroke.at(middle);
  const { u, v } = stroke;
  const length = Math.hypot(1, a);
  const [nx, ny] = [(u + a * v) / length, (v - a * u) / length];
  stroke.set(stroke.kind, nx, ny, nx * (x + c * u) + ny * (y + c * v));
  stroke.from = ends[0] ? stroke.along(...ends[0]) : -Infinity;
  stroke.to = ends[1] ? stroke.along(...ends[1]) : Infinity;
  return fit.scatter();
}

interface Fitted {
  readonly place: Point;
  readonly scatter: number;
}

/** The centre of a disc, from the grey pixels of its rim that no stroke or other point touches. */
function fitDisc(layer: Layer, guess: Point, strokes: readonly TrimmedCurve[], others: readonly Point[]): Fitted {
  const { width, values } = layer;
  const [left, top] = [Math.floor(guess[0]), Math.floor(guess[1])];
  const full = values[top * width + left];
  const fit = new LeastSquares();
  for (let row = top - 6; row <= top + 6; row++) {
    for (let column = left - 6; column <= left + 6; column++) {
      const pixel: Point = [column + 0.5, row + 0.5];
      const ink = isInView(layer, ...pixel) ? values[row * width + column] / full : 0;
      if (!(ink > 0.1 && ink < 0.9) || strokes.some((stroke) => isNear(stroke, ...pixel, 1.3))) continue;
      if (others.some((other) => distance(other, pixel) < 6)) continue;
      const away = distance(pixel, guess);
      fit.add((pixel[0] - guess[0]) / away, (pixel[1] - guess[1]) / away, 1, away + ink);
    }
  }
  fit.add(1, 0, 0, 0, 0.2);
  fit.add(0, 1, 0, 0, 0.2);
  const [dx, dy] = fit.solve();
  // A disc without anti-aliasing has no grey pixels to fit.
  if (fit.rows < 6 || !(Math.hypot(dx, dy) < 1.2)) return { place: guess, scatter: 0.3 };
  return { place: [guess[0] + dx, guess[1] + dy], scatter: fit.scatter() };
}

/** A point's place, from its own disc and from the strokes through it, which are known more precisely. */
export function refinePoint(
  layer: Layer,
  guess: Point,
  strokes: readonly TrimmedCurve[],
  points: readonly Point[],
): Fitted {
  const {
    place: [x, y],
    scatter,
  } = fitDisc(
    layer,
    guess,
    strokes,
    points.filter((other) => other !== guess),
  );
  const fit = new LeastSquares();
  fit.add(1, 0, 0, 0);
  fit.add(0, 1, 0, 0);
  for (const stroke of strokes.filter((other) => Math.abs(other.offset(x, y)) < 0.25 && other.spans(x, y, 2))) {
    const [nx, ny] =
      stroke.kind === ROUND ? [(x - stroke.u) / stroke.w, (y - stroke.v) / stroke.w] : [stroke.u, stroke.v];
    fit.add(nx, ny, 0, -stroke.offset(x, y), 6);
  }
  const [dx, dy] = fit.solve();
  return { place: [x + dx, y + dy], scatter };
}

/** Ink runs on past the true end of a segment, which lies at a point or on another stroke. */
export function trimEnds(stroke: TrimmedCurve, points: readonly Point[], others: readonly TrimmedCurve[]): void {
  const found = new PackedCrossings(SEEN);
  const marks = points.filter(([x, y]) => Math.abs(stroke.offset(x, y)) < 0.7).map(([x, y]) => stroke.along(x, y));
  const cuts = others.flatMap((other) =>
    Array.from({ length: other === stroke ? 0 : found.find(stroke, other) }, (_, i): Point => [found.x[i], found.y[i]])
      .filter(([x, y]) => other.spans(x, y, 2))
      .map(([x, y]) => stroke.along(x, y)),
  );
  const trimmed = (end: number, outward: number): number => {
    const nearest = (places: readonly number[], reach: number): number | undefined =>
      places
        .filter((along) => outward * (end - along) > -1.5 && outward * (end - along) < reach)
        .sort((a, b) => Math.abs(a - end) - Math.abs(b - end))[0];
    return nearest(marks, POINT_CLEARANCE) ?? nearest(cuts, 3) ?? end;
  };
  const [from, to] = [trimmed(stroke.from, -1), trimmed(stroke.to, 1)];
  if (to - from > 3) [stroke.from, stroke.to] = [from, to];
}
