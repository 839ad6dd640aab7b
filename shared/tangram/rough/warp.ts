// A figure drawn out of proportion, or photographed aslant, is a true one seen through a projective map.
import { leastSquares } from '../../numeric/least-squares.ts';
import { add, boxAround, centreOf, extentOf, type Point, scale, subtract } from '../../plane/point.ts';
import { type Edge, edgeBetween } from '../solver/region.ts';
import { mainHeadingOf, turnOffMain } from './straighten.ts';

export interface Stretch {
  /** How many times longer the figure is than it should be, in its most stretched direction against the least. */
  readonly factor: number;
  /** That direction, in degrees clockwise from the x axis. */
  readonly angle: number;
}

export const stretchInWords = ({ factor }: Stretch): string =>
  `The figure is stretched or seen aslant, by ${(100 * (factor - 1)).toFixed(1)}%, and the pieces with it.`;

/** More than this is another figure, not a distorted one. */
const MOST = { factor: 1.35, perspective: 0.25 };

export class Warp {
  readonly #centre: Point;
  readonly #reach: number;
  readonly #parameters: readonly number[];

  /** The parameters stretch along the axes, stretch along the diagonals, and add perspective in x and in y. */
  constructor(around: readonly Point[], parameters: readonly number[]) {
    this.#centre = centreOf(boxAround(around));
    this.#reach = extentOf(around) / 2;
    this.#parameters = [0, 1, 2, 3].map((i) => parameters[i] ?? 0);
  }

  readonly undo = (point: Point): Point => {
    const [a, b, p, q] = this.#parameters;
    const [x, y] = subtract(point, this.#centre);
    const depth = 1 + (p * x + q * y) / this.#reach;
    return add(this.#centre, scale([(1 - a) * x - b * y, (1 + a) * y - b * x], 1 / depth));
  };

  readonly apply = (point: Point): Point => {
    const [a, b, p, q] = this.#parameters;
    const [u, v] = subtract(point, this.#centre);
    const [x, y] = scale([(1 + a) * u + b * v, (1 - a) * v + b * u], 1 / (1 - a * a - b * b));
    return add(this.#centre, scale([x, y], 1 / (1 - (p * x + q * y) / this.#reach)));
  };

  get stretch(): Stretch {
    const [a, b] = this.#parameters;
    const strain = Math.hypot(a, b);
    return { factor: (1 + strain) / (1 - strain), angle: ((Math.atan2(b, a) * 90) / Math.PI + 180) % 180 };
  }

  get isPlausible(): boolean {
    const [a, b, p, q] = this.#parameters;
    return Math.hypot(a, b) < 1 && this.stretch.factor <= MOST.factor && Math.hypot(p, q) <= MOST.perspective;
  }
}

/** How many walls it takes to find a warp of so many parameters, with some left over to check it. */
const WALLS_NEEDED = [
  { parameters: 1, walls: 5 },
  { parameters: 2, walls: 6 },
  { parameters: 4, walls: 9 },
];
/** A warp is believed if it leaves at most this share of the walls' disagreement with 45° steps. */
const EXPLAINS = 0.5;
/** A wall further off than this, in radians, belongs to a part at another angle. */
const STRAY_TURN = 0.25;

/** The simplest warp that turns the walls onto multiples of 45°, if there is one. Any rectangle is a stretched square. */
export function warpOfWalls(walls: readonly Edge[], toCaller: (point: Point) => Point): Warp | undefined {
  const ends = walls.map(({ from, to }) => [toCaller(from), toCaller(to)]);
  const corners = ends.flat();
  const misses = (parameters: readonly number[]): number[] => {
    const { undo } = new Warp(corners, parameters);
    const straight = ends.map(([from, to]) => edgeBetween(undo(from), undo(to)));
    const main = mainHeadingOf(straight);
    return straight.map(
      (wall, i) => walls[i].length * Math.max(-STRAY_TURN, Math.min(STRAY_TURN, turnOffMain(wall, main))),
    );
  };
  let [least, best]: [number, Warp | undefined] = [Math.hypot(...misses([])), undefined];
  for (const { parameters: count } of WALLS_NEEDED.filter((each) => walls.length >= each.walls)) {
    const parameters = leastSquares(count, misses);
    const [left, warp] = [Math.hypot(...misses(parameters)), new Warp(corners, parameters)];
    if (left < EXPLAINS * least && warp.isPlausible) [least, best] = [left, warp];
  }
  return best;
}
