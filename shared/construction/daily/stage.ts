// What rules ask of a stage, by labels.
import { listed as listedWords } from '../../input/listed.ts';
import { gap } from '../kernel/measure.ts';
import type { CircleObject, Curve, LineObject } from '../kernel/objects.ts';
import type { Real } from '../kernel/real.ts';
import { BOARD } from '../kernel/tolerance.ts';
import type { Vector } from '../kernel/vector.ts';
import { circle, line, offset } from '../levels/shapes.ts';
import type { Moves, Stage } from './grammar.ts';

/** How near a drag may bring things that have to stay apart. Stored ids open only while this does not grow. */
export const LEAST_GAP = 6;

export const placesOf = ({ at }: Stage, labels: string): Vector[] => [...labels].map((label) => at[label]);

export const sideOf = ({ sides }: Stage, [u, v]: string): LineObject<Real> | undefined => sides[u + v] ?? sides[v + u];

export const lineOf = ({ at }: Stage, [u, v]: string): LineObject<Real> => line(at[u], at[v]);

/** Only for rules with a `rim` or `centre` slot, which no setting without a circle fills. */
export const circleOf = (stage: Stage): CircleObject<Real> => stage.circle ?? circle(stage.at.O, stage.at.A);

/** The two sides at a corner, each named from the corner outward. */
export const sidesAt = ([u, vertex, w]: string): [string, string] => [vertex + u, vertex + w];

export const liesOn = (curve: Curve<Real> | undefined, place: Vector): boolean =>
  curve !== undefined && gap(curve, place) <= BOARD.coincide;

export const isOff = (straight: LineObject<Real>, place: Vector): boolean =>
  Math.abs(offset(straight, place)) > LEAST_GAP;

/** Draws the line through two points, unless a side joins them. */
export const joining = (stage: Stage, pair: string): Moves =>
  sideOf(stage, pair) ? [] : [['line', ...placesOf(stage, pair)]];

/** Makes the middle of two points a crossing. */
export const halving = (stage: Stage, pair: string): Moves => [
  ...joining(stage, pair),
  ['perpendicular-bisector', ...placesOf(stage, pair)],
];

/** Makes the mirror image of a place a crossing. */
export const mirroring = (stage: Stage, place: Vector, pair: string): Moves =>
  placesOf(stage, pair).map((centre) => ['circle', centre, place]);

/** Makes the centre of the circle through three places a crossing. */
export const centring = (p: Vector, q: Vector, r: Vector): Moves => [
  ['perpendicular-bisector', p, q],
  ['perpendicular-bisector', q, r],
];

/** "A and B", or "A, B and C". */
export const listed = (labels: string): string => listedWords([...labels]);
