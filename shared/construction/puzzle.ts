import type { Point } from '../plane/point.ts';
import type { GeoObject } from './objects.ts';
import type { Cost } from './steps.ts';
import type { Tool } from './tools.ts';
import type { Stroke } from './trace.ts';

/** Puzzles are laid out in a square of this side. */
export const FRAME = 512;
/** Things nearer than this coincide, in a scene about the size of the frame. */
export const TOLERANCE = 1e-7;

/** The places of a puzzle's free points, by name. A given point of the same name is dragged by it. */
export type Handles = Readonly<Record<string, Point>>;

/** Picks a number in a range, wherever a construction may put a point as it likes. */
export type Slack = (low: number, high: number) => number;

/** One instance of a puzzle. */
export interface Figure {
  readonly given: readonly GeoObject[];
  /** One for each given object. */
  readonly names: readonly string[];
  /** Every variant, in an order that does not change as the handles move a little. */
  readonly goals: readonly (readonly GeoObject[])[];
  /** Reaches the first goal. */
  readonly reference: readonly Stroke[];
  /** False where the puzzle's own degeneration rules refuse the instance. */
  readonly sound: boolean;
}

/** A level, or a puzzle from the sandbox: a small program from free points to givens and goals. */
export interface Puzzle {
  readonly id: string;
  readonly title: string;
  readonly statement: string;
  readonly tools: readonly Tool[];
  /** The best known costs, each on its own. */
  readonly best?: Cost;
  readonly handles: Handles;
  figure(handles: Handles, slack?: Slack): Figure;
}
