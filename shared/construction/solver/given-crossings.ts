import type { Point } from '../../plane/point.ts';
import { PackedCrossings, type TrimmedCurve } from '../kernel/packed.ts';
import { placeKey } from '../kernel/snap.ts';
import type { Tolerance } from '../kernel/tolerance.ts';

/** What a workspace must know of the aim, so that it never drops what that needs. */
export interface Needs {
  /** Whether the place is a point of the goal, or the centre of one of its circles. */
  isKey(x: number, y: number): boolean;
  distanceTo(x: number, y: number): number;
}

interface Crossing {
  readonly at: Point;
  /** The numbers of its two curves. */
  readonly first: number;
  readonly second: number;
}

/** The share of the room that always goes to the crossings nearest the goal. */
const STEADY_SHARE = 2 / 3;

/**
 * Every crossing of the given curves, however far out or near to another. Where they are more than a workspace has
 * room for, a pass gets those nearest the goal, and the others take turns.
 */
export class GivenCrossings {
  readonly all: Crossing[] = [];
  readonly room: number;
  readonly #ranked = new Map<Needs, Crossing[]>();

  constructor(
    curves: readonly TrimmedCurve[],
    tolerance: Tolerance,
    room: number,
    isNew: (x: number, y: number) => boolean,
  ) {
    this.room = room;
    const found = new PackedCrossings(tolerance);
    const { coincide } = tolerance;
    const seen = new Set<string>();
    // A place may lie astride a rounding, so the cells round it are looked at too.
    const cellsAround = ([x, y]: Point): string[] =>
      [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => placeKey([x + i * coincide, y + j * coincide], tolerance)));
    for (const [second, curve] of curves.entries()) {
      for (const [first, other] of curves.slice(0, second).entries()) {
        for (let k = found.find(curve, other) - 1; k >= 0; k--) {
          const at = [found.x[k], found.y[k]] as const;
          if (!curve.spans(...at, coincide) || !other.spans(...at, coincide) || !isNew(...at)) continue;
          if (cellsAround(at).some((cell) => seen.has(cell))) continue;
          seen.add(placeKey(at, tolerance));
          this.all.push({ at, first, second });
        }
      }
    }
  }

  get isCrowded(): boolean {
    return this.all.length > this.room;
  }

  chosenFor(needs: Needs, pass: number): readonly Crossing[] {
    if (!this.isCrowded) return this.all;
    const ranked = this.#ranked.get(needs) ?? this.#rankedFor(needs);
    const steady = Math.ceil(STEADY_SHARE * this.room);
    const turns = this.room - steady;
    const others = ranked.slice(steady);
    return [
      ...ranked.slice(0, steady),
      ...Array.from({ length: turns }, (_, i) => others[(pass * turns + i) % others.length]),
    ];
  }

  #rankedFor(needs: Needs): Crossing[] {
    const ranked = this.all
      .map((crossing) => ({ crossing, away: needs.isKey(...crossing.at) ? -1 : needs.distanceTo(...crossing.at) }))
      .sort((a, b) => a.away - b.away)
      .map(({ crossing }) => crossing);
    this.#ranked.set(needs, ranked);
    return ranked;
  }
}
