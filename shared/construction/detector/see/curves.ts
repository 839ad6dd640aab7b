// Groups the network's edgels into lines, segments and circles, each confirmed by the ink along it.
import { type Layer, sample } from '../../../picture/raster.ts';
import { type PackedCurve, TrimmedCurve } from '../../kernel/packed.ts';
import { placesAlong, spanInView } from '../view.ts';
import { growCurve, liesOn } from './grow.ts';
import type { Edgel } from './maps.ts';

export const MAX_STROKES = 40;
const MAX_SEEDS = 300;
/** Short segments come last: until the circles have claimed their edgels, any chord of one would pass. */
const SHORTEST_RUNS = [45, 7];
/** A stroke needs this many edgels of its own for each pixel of its length; a clear one has about 0.5. */
const LEAST_SUPPORT = 0.08;
const STEP = 0.5;

/** Half the usual strength of a stroke in this layer. */
export function inkThreshold(layer: Layer, edgels: readonly Edgel[]): number {
  const strengths = edgels.map(({ x, y }) => sample(layer, x, y)).sort((a, b) => a - b);
  return 0.45 * (strengths[strengths.length >> 1] ?? 1);
}

export function inkedShare(layer: Layer, curve: PackedCurve, threshold: number): number {
  const places = placesAlong(layer, curve, 1.5);
  return places.filter(([x, y]) => sample(layer, x, y) > threshold).length / (places.length || 1);
}

const strokeOn = (curve: PackedCurve): TrimmedCurve => new TrimmedCurve().copy(curve);

/** The unbroken stretch of ink on a line round the seed. An end at the border is no end. */
function runThrough(layer: Layer, line: PackedCurve, seed: Edgel, threshold: number): TrimmedCurve {
  const [first, last] = spanInView(layer, line);
  const endToward = (sign: number, border: number): number => {
    let end = line.along(seed.x, seed.y);
    const isInked = (steps: number): boolean => sample(layer, ...line.at(end + sign * steps * STEP)) > threshold;
    while (isInked(1) || isInked(2) || isInked(3)) end += sign * STEP;
    return sign * (border - end) < 2.5 ? sign * Infinity : end;
  };
  return Object.assign(strokeOn(line), { from: endToward(-1, first), to: endToward(1, last) });
}

export function findStrokes(layer: Layer, edgels: readonly Edgel[], threshold: number): TrimmedCurve[] {
  const strokes: TrimmedCurve[] = [];
  let open = edgels;
  const claims = (stroke: TrimmedCurve, edgel: Edgel, tolerance: number): boolean =>
    liesOn(stroke, edgel, tolerance) && stroke.spans(edgel.x, edgel.y, 1);
  const accept = (stroke: TrimmedCurve, shortest: number): boolean => {
    const length = placesAlong(layer, stroke, 2).length * 2;
    const support = open.filter((edgel) => claims(stroke, edgel, 0.4)).length;
    if (length < shortest || support < Math.max(3, LEAST_SUPPORT * length + 2)) return false;
    strokes.push(stroke);
    open = open.filter((edgel) => !claims(stroke, edgel, 0.8));
    return true;
  };

  for (const shortest of SHORTEST_RUNS) {
    let seeds = open;
    for (let tried = 0; seeds.length > 0 && tried < MAX_SEEDS && strokes.length < MAX_STROKES; tried++) {
      // Taken in reading order, seeds would be the ends of strokes, where they are least reliable.
      const seed = seeds[Math.floor(seeds.length * ((0.5 + 0.618 * tried) % 1))];
      const line = growCurve(seed, open, false);
      const run = line && runThrough(layer, line, seed, threshold);
      const circle = run?.isWhole && placesAlong(layer, run, 2).length > 60 ? undefined : growCurve(seed, open, true);
      const isFound =
        (circle && inkedShare(layer, circle, threshold) > 0.95 && accept(strokeOn(circle), 25)) ||
        (run && isStraight(run, open) && accept(run, shortest));
      const stillOpen = isFound ? new Set(open) : undefined;
      seeds = seeds.filter(
        (other) => Math.hypot(other.x - seed.x, other.y - seed.y) > 4 && (stillOpen?.has(other) ?? true),
      );
    }
  }
  return strokes;
}

/** Whether the edgels on a run keep to it, as those of an arc that merely grazes it do not. */
function isStraight(run: TrimmedCurve, edgels: readonly Edgel[]): boolean {
  const offsets = edgels
    .filter((edgel) => liesOn(run, edgel, 0.8) && run.spans(edgel.x, edgel.y, 0))
    .map(({ x, y }) => Math.abs(run.offset(x, y)));
  return offsets.sort((a, b) => a - b)[offsets.length >> 1] < 0.22;
}
