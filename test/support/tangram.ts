import { expect } from 'vitest';
import { seededRandom } from '../../shared/numeric/random.ts';
import { boxAround, distance, rotate } from '../../shared/plane/point.ts';
import { encloses, sidesOf, signedArea } from '../../shared/plane/polygon.ts';

const R = Math.SQRT2;
const SIDES = {
  large: [2, 2, 2 * R],
  medium: [R, R, 2],
  small: [1, 1, R],
  square: [1, 1, 1, 1],
  parallelogram: [1, 1, R, R],
};
const AREAS = { large: 2, medium: 1, small: 0.5, square: 1, parallelogram: 1 };

export const ring = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));

export function similarity(random, zoom = 10 ** (random() * 4 - 2)) {
  const [angle, mirror, dx, dy] = [random() * 7, random() < 0.5 ? -1 : 1, random() * 9, random() * 9];
  return ([x, y]) => rotate([x * mirror + dx, y + dy], angle).map((value) => value * zoom);
}

/** The share of the outline that the pieces get wrong, by sampling, which shares no code with the solver. */
export function sampledMisfit(outline, pieces, samples = 1500) {
  const random = seededRandom(1);
  const { left, top, width, height } = boxAround([...outline.flat(), ...pieces.flatMap(({ vertices }) => vertices)]);
  const [target, ...covers] = [outline.flatMap(sidesOf), ...pieces.map(({ vertices }) => sidesOf(vertices))];
  let [inside, wrong] = [0, 0];
  for (let i = 0; i < samples; i++) {
    const point = [left + random() * width, top + random() * height];
    const wanted = Number(encloses(target, point));
    inside += wanted;
    wrong += Math.abs(covers.filter((sides) => encloses(sides, point)).length - wanted);
  }
  return wrong / inside;
}

/** The pieces are the seven tans, undistorted, and cover the outline once. */
export function expectValidSolution(outline, pieces, misfit = 0) {
  expect(pieces.map(({ kind }) => kind).sort()).toEqual([
    'large',
    'large',
    'medium',
    'parallelogram',
    'small',
    'small',
    'square',
  ]);
  const leg = Math.sqrt(pieces.reduce((sum, { vertices }) => sum + signedArea(vertices), 0) / 8);
  for (const { kind, vertices } of pieces) {
    const lengths = sidesOf(vertices).map(([p, q]) => distance(p, q) / leg);
    expect(lengths.sort()).toEqual(SIDES[kind].map((length) => expect.closeTo(length, 4)));
    expect(signedArea(vertices) / leg ** 2).toBeCloseTo(AREAS[kind], 4);
  }
  expect(sampledMisfit(outline, pieces)).toBeLessThanOrEqual(misfit);
}

/** Figures measured in legs of the small triangle, each hard in its own way. */
export const FIGURES = {
  hole: [ring(1, 0, 3, 0, 3, 3, 0, 3, 0, 1), ring(1, 1, 2, 1, 1, 2)],
  joinedAtPoint: [ring(0, 0, 2, 0, 2, 2, 4, 2, 4, 4, 2, 4, 2, 2, 0, 2)],
  apart: [ring(0, 0, 2, 0, 2, 2, 0, 2), ring(5, 0, 7, 0, 7, 2, 5, 2)],
  sliding: [ring(0, 0, 2, 0, 2, 0.37, 4, 0.37, 4, 2.37, 2, 2.37, 2, 2, 0, 2)],
  offAngle: [ring(0, 0, 2, 0, 2, 2, 0, 2), ring(0, 0, 2, 0, 2, 2, 0, 2).map((p) => rotate(p, 0.3).map((v) => v + 2))],
};
