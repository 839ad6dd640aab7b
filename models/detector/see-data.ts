// Crops of random drawings in many pens and picture sizes, each with what the See network should say of it.

import { renderLayer } from '../../shared/construction/detector/render.ts';
import { CELL, PLANES } from '../../shared/construction/detector/see/maps.ts';
import { intersections } from '../../shared/construction/kernel/intersection.ts';
import { directionOf, nearestOn } from '../../shared/construction/kernel/measure.ts';
import { type Curve, type GeoObject, isCurve, pointAt, transformed } from '../../shared/construction/kernel/objects.ts';
import { BOARD } from '../../shared/construction/kernel/tolerance.ts';
import { quarterTurn, unit } from '../../shared/construction/kernel/vector.ts';
import { pick, randomBelow, seededRandom } from '../../shared/numeric/random.ts';
import { shrunk } from '../../shared/picture/raster.ts';
import { add, distance, type Point, rotate, scale, subtract } from '../../shared/plane/point.ts';
import { emit, streamSeed } from '../training/stream.ts';

const CROP = 48;
const CELLS = CROP / CELL;
const [POINT_REACH, CURVE_REACH] = [1.7, 1.05];

const random = seededRandom(streamSeed());
const within = (low: number, high: number): number => low + (high - low) * random();

/** Curves are led through few places, so that they cross in knots and touch, as they do in constructions. */
function drawing(): GeoObject[] {
  const places = Array.from({ length: 1 + randomBelow(random, 4) }, (): Point => [within(0, CROP), within(0, CROP)]);
  let heading = 0;
  const curves = Array.from({ length: randomBelow(random, 8) }, (): Curve => {
    const a = pick(random, places);
    if (random() < 0.85) heading = random() < 0.1 ? (randomBelow(random, 8) * Math.PI) / 4 : within(0, 2 * Math.PI);
    const reach = rotate([8 * 25 ** random(), 0], heading);
    const type = pick(random, ['circle', 'circle', 'circle', 'line', 'line', 'ray', 'segment'] as const);
    return type === 'circle'
      ? { type, center: add(a, quarterTurn(reach)), radius: distance(reach, [0, 0]) }
      : { type, a, b: add(a, reach) };
  });
  const crossings = curves.flatMap((curve, i) =>
    curves.slice(0, i).flatMap((other) => intersections(curve, other, BOARD)),
  );
  const spots = [...places.filter(() => random() < 0.55), ...crossings.filter(() => random() < 0.08)];
  return [
    ...curves,
    ...spots.filter((spot, i) => spots.slice(0, i).every((other) => distance(spot, other) > 3.5)).map(pointAt),
  ];
}

function picture(objects: readonly GeoObject[]): Float32Array {
  const factor = random() < 0.6 ? 1 : within(1.2, 3);
  const isPlain = random() < 0.35;
  const strokeWidth = Math.max(1, isPlain ? 1 : factor * within(0.5, 2.6));
  const pointRadius = isPlain
    ? 2.5 * factor ** random()
    : Math.max(strokeWidth + 0.7 * factor, factor * within(1.5, 5));
  const softness = isPlain ? 1 : random() < 0.25 ? 0.01 : within(0.6, 1.8);
  const size = Math.ceil(CROP * factor);
  const enlarged = objects.map((object) => transformed(object, (point) => scale(point, factor)));
  const { values } = renderLayer(enlarged, size, size, { strokeWidth, pointRadius, softness });
  const small = shrunk(size, size, factor, (pixel) => values[pixel]);
  const [strength, noise] = isPlain ? [1, 0] : [Math.min(1, within(0.5, 1.4)), random() < 0.2 ? 0.06 : 0];
  return Float32Array.from(
    { length: CROP * CROP },
    (_, i) => strength * small.values[Math.floor(i / CROP) * small.width + (i % CROP)] + noise * random(),
  );
}

function targets(objects: readonly GeoObject[]): Float32Array {
  const planes = new Float32Array(Object.keys(PLANES).length * CELLS * CELLS);
  for (let cell = 0; cell < CELLS * CELLS; cell++) {
    const centre: Point = [((cell % CELLS) + 0.5) * CELL, (Math.floor(cell / CELLS) + 0.5) * CELL];
    const write = (first: number, ...values: number[]): void => {
      for (const [i, value] of values.entries()) planes[(first + i) * CELLS * CELLS + cell] = value;
    };
    const near = objects
      .map((object) => ({ object, foot: nearestOn(object, centre) }))
      .filter(({ foot }) => distance(foot, centre) < 3);
    near.sort((a, b) => distance(a.foot, centre) - distance(b.foot, centre));
    const point = near.find(({ object }) => object.type === 'point');
    if (point && distance(point.foot, centre) < POINT_REACH) write(PLANES.point, 1, ...subtract(point.foot, centre));
    const stroke = near.find(({ object }) => isCurve(object));
    if (!stroke || !isCurve(stroke.object) || distance(stroke.foot, centre) >= CURVE_REACH) continue;
    const { object, foot } = stroke;
    const [nx, ny] = object.type === 'circle' ? unit(subtract(foot, object.center)) : quarterTurn(directionOf(object));
    const clarity = near.length > 1 ? 0 : 1;
    write(PLANES.curve, 1, ...subtract(foot, centre), clarity * (nx * nx - ny * ny), clarity * 2 * nx * ny);
  }
  return planes;
}

for (;;) {
  const objects = drawing();
  emit(picture(objects), targets(objects));
}
