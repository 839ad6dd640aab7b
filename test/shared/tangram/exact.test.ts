import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { signedArea } from '../../../shared/plane/polygon.ts';
import { covers, exactSides } from '../../../shared/tangram/exact/coverage.ts';
import { convexHull } from '../../../shared/tangram/exact/hull.ts';
import {
  compareProducts,
  exact,
  multiply,
  recognise,
  rootPart,
  toNumber,
  wholePart,
} from '../../../shared/tangram/exact/number.ts';
import { outlineOf, silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { mirrored, toPoint, turned } from '../../../shared/tangram/exact/point.ts';
import {
  clearance,
  mirroredTan,
  POSES,
  poseOf,
  tanAt,
  tanWithVertices,
  turnedTan,
  verticesOf,
} from '../../../shared/tangram/exact/tan.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1 });
const pair = (max) => fc.tuple(fc.integer({ min: -max, max }), fc.integer({ min: -max, max }));
const cell = (x, y) => ({ x: exact(0, x), y: exact(0, y) });
const squares = (...cells) => cells.map(([x, y]) => tanAt(poseOf('square', 0), cell(x, y)));
const summary = (tans) => silhouetteOf(tans).map((ring) => [ring.length, Math.round(signedArea(ring))]);
const asSet = (points) => points.map(({ x, y }) => `${x},${y}`).sort();

describe('numbers', () => {
  test('keep their parts and their order', () => {
    check(pair(8000), pair(8000), ([a, b], [c, d]) => {
      expect([wholePart(exact(a, b)) + 0, rootPart(exact(a, b))]).toEqual([a, b]);
      expect(exact(a, b) < exact(c, d)).toBe(a + b * Math.SQRT2 < c + d * Math.SQRT2);
    });
    expect(exact(8119)).toBeLessThan(exact(0, 5741));
    expect(exact(3363)).toBeGreaterThan(exact(0, 2378));
  });

  test('multiply, and refuse to overflow', () => {
    expect(multiply(exact(1, 1), exact(-1, 1))).toBe(exact(1));
    check(pair(80), pair(80), (p, q) => {
      expect(toNumber(multiply(exact(...p), exact(...q)))).toBeCloseTo(
        toNumber(exact(...p)) * toNumber(exact(...q)),
        6,
      );
    });
    expect(() => multiply(exact(900), exact(0, 900))).toThrow(RangeError);
  });

  test('compare products that tie or nearly tie', () => {
    expect(compareProducts(exact(0, 300), exact(0, 300), exact(400), exact(450))).toBe(0);
    const tiny = exact(577, -408);
    expect(compareProducts(tiny, tiny, 0, 0)).toBe(1);
    expect(compareProducts(0, 0, tiny, tiny)).toBe(-1);
  });

  test('are recognised from floats', () => {
    expect(recognise(3 - 2 * Math.SQRT2, 1e-9, 10)).toBe(exact(3, -2));
    expect(recognise(0.5, 1e-9, 10)).toBeUndefined();
  });
});

describe('tans', () => {
  test('turn and mirror with their vertices', () => {
    for (const pose of POSES) {
      const tan = tanAt(pose, { x: exact(3, -1), y: exact(1, 2) });
      expect(asSet(verticesOf(turnedTan(tan, 3)))).toEqual(asSet(verticesOf(tan).map((p) => turned(p, 3))));
      expect(asSet(verticesOf(mirroredTan(tan)))).toEqual(asSet(verticesOf(tan).map(mirrored)));
      expect(asSet(verticesOf(tanWithVertices(pose.kind, verticesOf(tan))))).toEqual(asSet(verticesOf(tan)));
      expect(signedArea(pose.vertices.map(toPoint))).toBeCloseTo({ large: 4, small: 1 }[pose.kind] ?? 2);
    }
  });

  test('are apart, touch or overlap', () => {
    const large = tanAt(poseOf('large', 0), cell(0, 0));
    expect(squares([2, 1], [1, 1], [0, 0]).map((tan) => Math.sign(clearance(large, tan)))).toEqual([1, 0, -1]);
  });
});

describe('outline', () => {
  test('drops shared edges and straight vertices', () => {
    expect(summary(squares([0, 0], [1, 0], [2, 0]))).toEqual([[4, 6]]);
  });

  test('passes twice through a point where parts hang together', () => {
    expect(summary(squares([0, 0], [1, 1]))).toEqual([[8, 4]]);
  });

  test('has a negative ring for a hole, also one that touches the outside', () => {
    expect(summary(squares([1, 0], [0, 1], [2, 1], [1, 2]))).toEqual([
      [12, 10],
      [4, -2],
    ]);
  });

  test('has a ring for each separate part, and follows edges that slide', () => {
    const slid = tanAt(poseOf('square', 0), { x: exact(0, 1), y: exact(1) });
    expect(summary([...squares([0, 0], [5, 5]), slid])).toEqual([
      [8, 4],
      [4, 2],
    ]);
  });
});

test('the hull leaves out inner and straight points', () => {
  const hull = convexHull(squares([0, 0], [1, 0], [0, 1]).flatMap(verticesOf));
  expect(hull).toEqual([cell(0, 0), cell(2, 0), cell(2, 1), cell(1, 2), cell(0, 2)]);
});

test('coverage accepts any dissection, and no gap, overhang or double layer', () => {
  const boundary = outlineOf(squares([0, 0])).flatMap(exactSides);
  const halves = [tanAt(poseOf('small', 0), cell(0, 0)), tanAt(poseOf('small', 4), cell(1, 1))];
  expect(covers(halves, boundary)).toBe(true);
  for (const tans of [[halves[0]], [halves[0], halves[0]], [...halves, halves[0]], squares([1, 0])]) {
    expect(covers(tans, boundary)).toBe(false);
  }
});
