// Every construction up to a cost, by the kernel alone: no pruning, no lookups, and arbitrary points at real places.
import { intersections } from '../../shared/construction/kernel/intersection.ts';
import { meets, nearestOn } from '../../shared/construction/kernel/measure.ts';
import { isCurve, isPoint, isStraight, pointAt } from '../../shared/construction/kernel/objects.ts';
import { PackedCurve } from '../../shared/construction/kernel/packed.ts';
import { within } from '../../shared/construction/kernel/tolerance.ts';
import { draw, TOOLS } from '../../shared/construction/kernel/tools.ts';
import { seededRandom } from '../../shared/numeric/random.ts';

const TOLERANCE = within(1e-9);

function keyOf(object) {
  const { kind, u, v, w } = isPoint(object) ? { kind: 2, u: object.x, v: object.y, w: 0 } : PackedCurve.of(object);
  return [kind, u, v, w].map((value) => Math.round(value * 1e7 + 0.123)).join();
}

function withObject(objects, added) {
  const all = [...objects, added];
  for (const other of isCurve(added) ? objects.filter(isCurve) : [])
    for (const point of intersections(other, added, TOLERANCE).map(pointAt))
      if (!all.some((known) => meets(known, point, TOLERANCE))) all.push(point);
  return all;
}

const inputsFor = (objects, [kind, ...rest]) =>
  kind
    ? objects
        .filter(kind === 'line' ? isStraight : isPoint)
        .flatMap((one) => inputsFor(objects, rest).map((more) => [one, ...more]))
    : [[]];

function reachedWith({ given, tools, measure, most, arbitrary }, seed) {
  const random = seededRandom(seed);
  const least = new Map();
  const visit = (objects, from, cost, pointsLeft) => {
    for (const object of objects.slice(from))
      if (!(least.get(keyOf(object))?.cost <= cost)) least.set(keyOf(object), { object, cost });
    if (cost === most) return;
    for (const curve of pointsLeft > 0 ? [undefined, ...objects.filter(isCurve)] : []) {
      const place = [2 * random() - 1, 2 * random() - 1];
      const point = pointAt(curve ? nearestOn(curve, place) : place);
      if (!objects.some((known) => meets(known, point, within(0.01))))
        visit([...objects, point], objects.length, cost, pointsLeft - 1);
    }
    for (const tool of tools) {
      const total = cost + (measure === 'L' ? 1 : TOOLS[tool].e);
      const drawn = new Set();
      for (const inputs of total <= most ? inputsFor(objects, TOOLS[tool].takes) : []) {
        const curve = draw(tool, inputs, TOLERANCE);
        if (
          typeof curve === 'string' ||
          drawn.has(keyOf(curve)) ||
          objects.some((known) => meets(known, curve, TOLERANCE))
        )
          continue;
        drawn.add(keyOf(curve));
        visit(withObject(objects, curve), objects.length, total, pointsLeft);
      }
    }
  };
  visit(given.reduce(withObject, []), 0, 0, arbitrary);
  return least;
}

/** Each object that comes out the same for two placings of the arbitrary points, with its least cost. */
export function naivelyReached(setting) {
  const [one, other] = [1, 2].map((seed) => reachedWith(setting, seed));
  return [...one].flatMap(([key, { object, cost }]) =>
    // Among so many arbitrary objects, some share a key by chance.
    other.has(key) && meets(other.get(key).object, object, within(1e-12))
      ? [{ object, cost: Math.max(cost, other.get(key).cost) }]
      : [],
  );
}
