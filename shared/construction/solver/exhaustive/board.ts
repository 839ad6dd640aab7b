import { type Random, seededRandom } from '../../../numeric/random.ts';
import { type GeoObject, isCurve, isPoint } from '../../kernel/objects.ts';
import { TrimmedCurve } from '../../kernel/packed.ts';
import { EXHAUSTING } from '../../kernel/tolerance.ts';
import type { DrawingTool } from '../../kernel/tools.ts';
import { type Complex, complex } from './complex.ts';
import {
  bulkOf,
  crossingsOf,
  isRealPlace,
  isRealShape,
  isSamePlace,
  isSameShape,
  type Place,
  placeOn,
  realPlace,
  realShape,
  type Shape,
} from './shapes.ts';

export interface Site extends Place {
  /** Two curves for a crossing, at most one for an arbitrary point. */
  readonly on: readonly Drawn[];
  /** Its number, if it is a given. */
  readonly given: number | undefined;
}

export interface Move {
  readonly tool: DrawingTool;
  readonly inputs: readonly (Site | Drawn)[];
  readonly shape: Shape;
}

export interface Drawn {
  readonly shape: Shape;
  /** A move, or the number of a given. */
  readonly origin: Move | number;
  /** For a given ray or segment. */
  readonly extent: TrimmedCurve | undefined;
  readonly isReal: boolean;
  readonly sitesBefore: number;
}

const siteAt = ({ x, y }: Place, on: readonly Drawn[], given?: number): Site => ({ x, y, on, given });

/** A place that follows no arbitrary point is real, and is there or not whatever the player does. Others may be there. */
export const mayLieOn = ({ extent }: Drawn, place: Place): boolean =>
  !extent || !isRealPlace(place) || extent.spans(place.x.re, place.y.re, EXHAUSTING.match);

/** A construction in progress in the complex plane, as a stack of curves with every crossing marked. */
export class Board {
  readonly sites: Site[] = [];
  readonly curves: Drawn[] = [];
  readonly #random: Random = seededRandom(1);

  constructor(given: readonly GeoObject[]) {
    for (const [i, object] of given.entries()) if (isPoint(object)) this.#mark(realPlace(object.x, object.y), [], i);
    for (const [i, object] of given.entries()) {
      if (!isCurve(object)) continue;
      const curve = new TrimmedCurve().follow(object);
      this.#add(realShape(curve), i, curve.isWhole ? undefined : curve, this.sites.length);
    }
  }

  siteAt(place: Place): Site | undefined {
    const within = EXHAUSTING.match * (1 + bulkOf(place));
    for (const site of this.sites) if (isSamePlace(site, place, within)) return site;
    return undefined;
  }

  has(shape: Shape): boolean {
    for (const curve of this.curves) if (!curve.extent && isSameShape(curve.shape, shape)) return true;
    return false;
  }

  /** A new point in general position, which is marked only if a move uses it. */
  arbitrary(on?: Drawn): Site {
    return on
      ? siteAt(placeOn(on.shape, this.#anyNumber()), [on])
      : siteAt({ x: this.#anyNumber(), y: this.#anyNumber() }, []);
  }

  draw(move: Move): Drawn {
    const sitesBefore = this.sites.length;
    for (const input of move.inputs) if ('on' in input && !this.sites.includes(input)) this.sites.push(input);
    return this.#add(move.shape, move, undefined, sitesBefore);
  }

  erase(): void {
    this.sites.length = this.curves.pop()?.sitesBefore ?? 0;
  }

  /** Well off the real axis, and well away from ±i, where a circle's parameter goes to infinity. */
  #anyNumber(): Complex {
    return complex(1.6 * this.#random() - 0.8, 0.2 + 0.3 * this.#random());
  }

  #mark(place: Place, on: readonly Drawn[], given?: number): void {
    if (!this.siteAt(place)) this.sites.push(siteAt(place, on, given));
  }

  #add(shape: Shape, origin: Move | number, extent: TrimmedCurve | undefined, sitesBefore: number): Drawn {
    const curve = { shape, origin, extent, isReal: isRealShape(shape), sitesBefore };
    for (const other of this.curves) {
      for (const place of crossingsOf(other.shape, shape)) {
        if (curve.isReal && other.isReal && !isRealPlace(place)) continue;
        if (mayLieOn(other, place) && mayLieOn(curve, place)) this.#mark(place, [other, curve]);
      }
    }
    this.curves.push(curve);
    return curve;
  }
}
