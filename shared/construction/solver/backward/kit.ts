import type { Point } from '../../../plane/point.ts';
import type { GeoObject } from '../../kernel/objects.ts';
import type { Step } from '../../kernel/step.ts';
import type { Tool } from '../../kernel/tools.ts';
import type { Known } from './known.ts';
import type { Made, Maybe } from './made.ts';

/** Ways to the parts of a goal, with a gap after each stride so that the caller can pause. */
export type Plans = Iterable<readonly Made[] | undefined>;
export type Proposals = Generator<readonly Step<Tool>[] | undefined>;

/** A chain plans with every tool. The kit stands for the tools that are really allowed. */
export interface Kit {
  /** Whether ways to one point differ so much in cost that the first will not do. */
  readonly isThorough: boolean;
  /** About what it costs. Infinity where the tools cannot make it. */
  movesOf(made: Made): number;
  /** Objects that belong to the finished figure, although the goal does not name them. */
  impliedBy(given: readonly GeoObject[], goal: readonly GeoObject[]): GeoObject[];
  /** What the chain knows before its first stride. */
  startFrom(given: readonly Made[]): readonly Made[];
  /** What else to make of a newly known object. `keys` are the places that the goal needs. */
  furtherMoves(made: Made, known: Known, keys: readonly Point[]): Maybe[];
  /** The plans as steps in the allowed tools. */
  spell(plans: Plans, goal: readonly GeoObject[]): Proposals;
}
