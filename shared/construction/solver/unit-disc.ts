import { add, type Point, rotate, scale, subtract } from '../../plane/point.ts';
import type { Disc } from '../kernel/disc.ts';
import { type GeoObject, transformed } from '../kernel/objects.ts';
import type { Step } from '../kernel/step.ts';
import { type Tolerance, zoomed } from '../kernel/tolerance.ts';
import type { Tool } from '../kernel/tools.ts';

/** The search gives a line's normal a sign, which must not hang on rounding; this keeps typed lines off the axes. */
const TILT = 0.4321;

/** The coordinates that the search works in, where some disc of the caller's has radius 1 round the origin. */
export class UnitDisc {
  readonly #disc: Disc;

  constructor(disc: Disc) {
    this.#disc = disc;
  }

  objects(objects: readonly GeoObject[]): GeoObject[] {
    const { centre, radius } = this.#disc;
    return objects.map((object) => transformed(object, (p) => rotate(scale(subtract(p, centre), 1 / radius), TILT)));
  }

  tolerance(tolerance: Tolerance): Tolerance {
    return zoomed(tolerance, 1 / this.#disc.radius);
  }

  readonly placeOutside = (place: Point): Point =>
    add(this.#disc.centre, scale(rotate(place, -TILT), this.#disc.radius));

  stepsOutside(steps: readonly Step<Tool>[]): Step<Tool>[] {
    return steps.map((step) => (step.at ? { ...step, at: this.placeOutside(step.at) } : step));
  }
}
