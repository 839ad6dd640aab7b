import { describe, expect, test } from 'vitest';
import { crossings, intersections } from '../../../shared/construction/kernel/intersection.ts';
import { gap, missOf } from '../../../shared/construction/kernel/measure.ts';
import { isCurve, isStraight, pointAt } from '../../../shared/construction/kernel/objects.ts';
import { PackedCrossings, PackedCurve, TrimmedCurve } from '../../../shared/construction/kernel/packed.ts';
import { located, run, runPrecisely } from '../../../shared/construction/kernel/program.ts';
import { minus, over, precise, root, times, toDouble } from '../../../shared/construction/kernel/real.ts';
import { crossingsAmong, snapToPoint } from '../../../shared/construction/kernel/snap.ts';
import { BOARD, PRECISE, within } from '../../../shared/construction/kernel/tolerance.ts';
import { DRAWING_TOOLS, draw, SANDBOX_TOOLS, takenBy } from '../../../shared/construction/kernel/tools.ts';
import { rotated } from '../../../shared/construction/kernel/turn.ts';
import { distance } from '../../../shared/construction/kernel/vector.ts';
import { circle, line, ray, segment } from '../../../shared/construction/levels/shapes.ts';
import { pinnedAll } from '../../../shared/construction/sketch.ts';
import { moveOf } from '../../../shared/construction/solver/bits.ts';
import { Workspace } from '../../../shared/construction/solver/workspace.ts';
import { pick, randomBelow, seededRandom, shuffled } from '../../../shared/numeric/random.ts';
import { add, rotate } from '../../../shared/plane/point.ts';

describe('precise numbers', () => {
  const isZero = (value) => Math.abs(toDouble(value)) < 1e-140;

  test.each([2, 1e-9, 3e11, 0.7])('the root and the inverse of %d are right to 140 places', (value) => {
    const x = precise(value);
    expect(isZero(minus(over(times(root(x), root(x)), x), 1))).toBe(true);
    expect(isZero(minus(times(over(precise(1), x), x), 1))).toBe(true);
    expect(toDouble(x)).toBe(value);
  });

  test('a turn of 30° has the sine one half, and nine of 40° come round', () => {
    const start = [precise(1), precise(0)];
    expect(isZero(minus(rotated(start, 30)[1], 0.5))).toBe(true);
    expect(distance(Array(9).fill(40).reduce(rotated, start), start)).toBeLessThan(1e-140);
  });

  test('what does not exist is NaN, as in doubles', () => {
    expect([root(precise(-1)), over(precise(1), 0), times(precise(1), Number.NaN)]).toEqual(Array(3).fill(Number.NaN));
  });

  test('a tiny distance is not lost by squaring', () => {
    expect(distance([precise(1e-90), 0n], [0n, 0n]) / 1e-90).toBeCloseTo(1);
  });
});

/** Steps of every tool on whatever is there, so that concurrences, tangencies and parallels come about. */
function randomProgram(random, length) {
  const place = () => [512 * random(), 512 * random()];
  const program = [place(), place(), place()].map((at) => ({ tool: 'point', args: [], at }));
  while (program.length < length) {
    const scene = run([], program);
    const tool = pick(random, [...SANDBOX_TOOLS, 'intersection', 'intersection', 'intersection']);
    const suits = { point: (object) => !isCurve(object), line: isStraight, curve: isCurve };
    const any = (kind) =>
      pick(
        random,
        [...scene.keys()].filter((index) => suits[kind](scene[index])),
      );
    try {
      program.push(
        ...pinnedAll([{ tool, args: (tool === 'point' ? ['curve'] : takenBy(tool)).map(any), at: place() }], scene),
      );
    } catch {
      // Random arguments often coincide or do not meet.
    }
  }
  return program;
}

test('a program makes the same objects in both number types, pinned or told by places', () => {
  const random = seededRandom(1);
  for (let n = 0; n < 150; n++) {
    const program = randomProgram(random, 24);
    const scene = run([], program);
    for (const objectAt of [program, located(program, scene)].map((steps) => runPrecisely([], steps))) {
      for (const [index, object] of scene.entries())
        expect(missOf(objectAt(index), object), `${n}.${index}`).toBeLessThan(1e-5);
    }
  }
});

test('a gap of 10⁻³⁰ parts curves in high precision, and none joins them in one point', () => {
  const [O, P] = [
    [0, 0],
    [0, 1],
  ].map((place) => place.map(precise));
  const count = (lift) => {
    const y = minus(precise(1), -lift);
    return crossings(line([0n, y], [precise(1), y]), circle(O, P), PRECISE).length;
  };
  expect([1e-30, 0, -1e-30].map(count)).toEqual([0, 1, 2]);
});

describe('the packed copy', () => {
  const tolerance = within(1e-10);

  test.each(DRAWING_TOOLS)('draws what the kernel draws with %s', (tool) => {
    const random = seededRandom(2);
    const place = () => [random(), random()];
    for (let n = 0; n < 200; n++) {
      const [points, base] = [[place(), place(), place()].map(pointAt), line(place(), place())];
      const order = shuffled(random, [0, 1, 2]);
      const args = takenBy(tool).map((kind, i) => (kind === 'line' ? 0 : order[i]));
      const inputs = takenBy(tool).map((kind, i) => (kind === 'line' ? base : points[args[i]]));
      const packed = new Workspace([...points, base], tolerance).curveOf(
        moveOf(DRAWING_TOOLS.indexOf(tool), ...args),
        new PackedCurve(),
      );
      expect(packed.equals(PackedCurve.of(draw(tool, inputs, tolerance)), 1e-12)).toBe(true);
    }
  });

  test('finds the crossings that the kernel finds, also of curves that touch, nearly touch or are nearly parallel', () => {
    const random = seededRandom(3);
    const found = new PackedCrossings(tolerance);
    const counts = [0, 0, 0];
    for (let n = 0; n < 20_000; n++) {
      // A small grid is full of special cases; a jog turns them into near misses on either side of the tolerance.
      const jog = () => pick(random, [0, 0, 0, 1e-13, 1e-6]) * (random() - 0.5);
      const place = () => rotate(add([randomBelow(random, 4), randomBelow(random, 4)], [jog(), jog()]), 0.4);
      const ends = [place(), place(), place(), place()];
      if (distance(ends[0], ends[1]) < 0.5 || distance(ends[2], ends[3]) < 0.5) continue;
      const [a, b] = [0, 2].map((i) => pick(random, [line, ray, segment, circle, circle])(ends[i], ends[i + 1]));
      const [p, q] = [a, b].map((curve) => new TrimmedCurve().follow(curve));
      const packed = Array.from({ length: found.find(p, q) }, (_, i) => [found.x[i], found.y[i]]);
      const expected = crossings(a, b, tolerance);
      expect(packed.length, `${n}`).toBe(expected.length);
      for (const at of packed)
        expect(Math.min(...expected.map((other) => distance(at, other))) / (1 + Math.hypot(...at))).toBeLessThan(1e-6);
      const isClear = (at) => ends.every((end) => distance(end, at) > 1e-5 || distance(end, at) < 1e-12);
      if (packed.every(isClear)) {
        const within = packed.filter((at) => p.spans(...at, tolerance.coincide) && q.spans(...at, tolerance.coincide));
        expect(within.length, `${n}`).toBe(intersections(a, b, tolerance).length);
      }
      counts[expected.length]++;
    }
    expect(Math.min(...counts)).toBeGreaterThan(1_000);
  });
});

test('a click takes a marked point before a crossing, a crossing before a curve, and else makes a free point', () => {
  const scene = [line([0, 0], [9, 0]), line([5, -9], [5, 9]), pointAt([7, 0])];
  const clicks = [
    [5.9, 0],
    [5.2, 0.1],
    [20, 1],
    [20, 20],
  ];
  expect(clicks.map((place) => snapToPoint(scene, place, 3, 'hand'))).toMatchObject([
    2,
    { tool: 'intersection', at: [5, 0] },
    { tool: 'point', args: [0] },
    { tool: 'point', args: [] },
  ]);
  expect(snapToPoint(scene, clicks[0], 3, 'detector')).toMatchObject({ at: [5, 0] });
});

test('where curves both cut and touch, the crossing is that of those that cut', () => {
  const scene = [circle([0, 5], [0, 0]), line([-9, 0], [9, 0]), line([0, 0], [1, 1])];
  const [atOrigin] = crossingsAmong(scene, [0, 1, 2], BOARD).filter(({ at }) => gap(pointAt([0, 0]), at) < 1e-9);
  expect(atOrigin.args).toContain(2);
});
