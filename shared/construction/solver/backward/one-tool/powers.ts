import { cross, distance, type Point, scale, subtract } from '../../../../plane/point.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { DRAWING_TOOLS, type DrawingTool } from '../../../kernel/tools.ts';
import { parallel } from './parallels.ts';
import { join } from './reach.ts';
import type { Mark, Sheet, Stroke, Way } from './sheet.ts';
import { perpendicular, wheelsAtHand } from './steiner.ts';
import { allRails, normalOf, wayOf } from './survey.ts';

/** Three places with nothing special about them. */
const ANYWHERE: readonly Point[] = [
  [-0.613, 0.287],
  [0.541, 0.733],
  [0.179, -0.467],
];
const TRIES = 2;

/** What the givens let the straightedge do, found by trying it. */
export class Powers {
  readonly hasLengths: boolean;
  readonly hasRightAngles: boolean;
  readonly #hasAllParallels: boolean;
  readonly #ways: Point[] = [];

  constructor(freshSheet: Way<Sheet>) {
    const can = (recipe: (sheet: Sheet) => unknown): boolean =>
      Array.from({ length: TRIES }, freshSheet).some((sheet) => sheet.attempt(() => recipe(sheet)));
    const anywhere = (sheet: Sheet, i: number): Mark => sheet.freePoint(ANYWHERE[i]);
    const anyLine = (sheet: Sheet): Stroke => join(sheet, anywhere(sheet, 0), anywhere(sheet, 1));
    this.hasLengths = can(wheelsAtHand);
    this.#hasAllParallels = this.hasLengths || can((sheet) => parallel(sheet, anyLine(sheet), anywhere(sheet, 2)));
    this.hasRightAngles =
      this.hasLengths ||
      (this.#hasAllParallels && can((sheet) => perpendicular(sheet, anyLine(sheet), anywhere(sheet, 2))));
    if (this.hasRightAngles) return;
    for (const [i, { curve }] of allRails(freshSheet()).entries()) {
      const line = (sheet: Sheet): Stroke => allRails(sheet)[i].draw();
      for (const [way, recipe] of [[wayOf(curve), parallel] as const, [normalOf(curve), perpendicular] as const]) {
        if (!this.#runs(way) && can((sheet) => recipe(sheet, line(sheet), anywhere(sheet, 2)))) this.#ways.push(way);
      }
    }
  }

  /** The tools that can be spelled out wherever they are used. */
  get tools(): readonly DrawingTool[] {
    if (this.hasLengths) return DRAWING_TOOLS;
    if (this.hasRightAngles) return ['line', 'parallel', 'perpendicular', 'perpendicular-bisector'];
    return this.#hasAllParallels ? ['line', 'parallel'] : ['line'];
  }

  /** Whether parallels to the line through `a` and `b` can be drawn, once that line is. */
  hasParallels(a: Point, b: Point): boolean {
    return this.#hasAllParallels || this.hasDirection(a, b);
  }

  /** Whether lines in the direction from `a` to `b` can be drawn from the givens alone. */
  hasDirection(a: Point, b: Point): boolean {
    return this.#runs(scale(subtract(b, a), 1 / distance(a, b)));
  }

  #runs(way: Point): boolean {
    return this.#ways.some((known) => Math.abs(cross(known, way)) < PLANNING.match);
  }
}
