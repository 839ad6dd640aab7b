// How well an outline was drawn, as far as the outline itself shows. Lengths are those of the pieces.
import { distance } from '../../plane/point.ts';
import { type Ring, sidesOf } from '../../plane/polygon.ts';
import { recognise } from '../exact/number.ts';
import { TAN_SET_AREA } from '../exact/tan.ts';
import type { PieceSet } from '../solver/pieces.ts';
import type { Edge, Region } from '../solver/region.ts';
import { EIGHTH, mainHeadingOf, turnOffMain } from './straighten.ts';

const LARGEST_GRID = 16;
/** Numbers whose last place is worth more than this share of the figure count grid steps, and are not rounded. */
const COARSEST_ROUNDING = 0.01;
const MOST_PLACES = 6;
/** The share of the lengths' slip that a better account of them must come under. */
const EXPLAINED = 0.3;
const SCHOOL_STEP = Math.PI / 12;
/** A wall that is further than this from what it should be is no slip of the pen: its piece has slid or turned. */
const LARGEST_SLIP = { length: 0.12, turn: 0.12 };
/** With fewer walls, such as a rectangle's, no length checks another. */
export const WALLS_TO_COMPARE = 5;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-5;
const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
const isEighths = (angle: number): boolean => Math.abs(angle - EIGHTH * Math.round(angle / EIGHTH)) < 1e-6;

export const turnsByEighths = ({ shapes }: PieceSet): boolean =>
  shapes.every(({ seats }) => seats.every(({ angle }) => isEighths(angle)));

/** Whether all lengths are few steps of one grid, along it or across it. */
function isOnGrid(lengths: readonly number[]): boolean {
  const longest = Math.max(...lengths);
  const fits = (step: number): boolean =>
    lengths.every((length) => isWhole(length / step) || isWhole(length / step / Math.SQRT2));
  return Array.from({ length: LARGEST_GRID }, (_, i) => longest / (i + 1)).some(
    (step) => fits(step) || fits(step / Math.SQRT2),
  );
}

/** Whether the outline was computed or drawn on a grid, and so has no noise at all. */
export function isClean({ edges, angles }: Region): boolean {
  const lengths = edges.map(({ length }) => length);
  return (
    angles.every(isEighths) &&
    (lengths.every((length) => recognise(length, 1e-6, 12) !== undefined) || isOnGrid(lengths))
  );
}

/** Half the last place to which coordinates were written, in their own units; 0 if they are meant as they stand. */
export function roundingOf(outline: readonly Ring[], extent: number): number {
  const numbers = outline.flat(2);
  for (let places = 0; places <= MOST_PLACES; places++) {
    if (numbers.some((value) => Number(value.toFixed(places)) !== value)) continue;
    return 10 ** -places <= COARSEST_ROUNDING * extent ? 10 ** -places / 2 : 0;
  }
  return 0;
}

/** The share of the walls' length that runs within a slip of the figure's 45° steps. */
export function shareInStep(walls: readonly Edge[]): number {
  const main = mainHeadingOf(walls);
  const lengthOf = (some: readonly Edge[]): number => some.reduce((sum, { length }) => sum + length, 0);
  return (
    lengthOf(walls.filter((wall) => Math.abs(turnOffMain(wall, main)) < LARGEST_SLIP.turn)) / (lengthOf(walls) || 1)
  );
}

/** How far walls typically are from the directions and the lengths that pieces can make. */
export interface Slip {
  readonly ofTurns: number;
  /** Weaker evidence, for a figure that is no tangram has odd lengths too. */
  readonly ofLengths: number;
}

/** Other pieces may make any angle. But corners that are all nearly school angles were meant to be just those. */
function turnsOffSchoolAngles(walls: readonly Edge[]): number[] {
  const offStep = (turn: number): number => turn - SCHOOL_STEP * Math.round(turn / SCHOOL_STEP);
  const turns = walls.map((wall) => offStep(wall.heading - walls[0].heading));
  const slips = turns.map((turn) => Math.abs(turn - mean(turns)));
  return slips.every((slip) => slip < SCHOOL_STEP / 6) ? slips.map((slip, i) => slip * walls[i].length) : [];
}

/** The walls must not have been straightened. */
export function slipOf(walls: readonly Edge[], pieces: PieceSet): Slip {
  const main = mainHeadingOf(walls);
  const turns = turnsByEighths(pieces)
    ? walls
        .filter((wall) => Math.abs(turnOffMain(wall, main)) < LARGEST_SLIP.turn)
        .map((wall) => wall.length * Math.abs(turnOffMain(wall, main)))
    : turnsOffSchoolAngles(walls);
  const sums =
    pieces.edgeSums ??
    pieces.shapes.flatMap(({ seats }) => sidesOf(seats[0].vertices).map((ends) => distance(...ends)));
  const slipsAt = (zoom: number): number[] =>
    (walls.length >= WALLS_TO_COMPARE ? walls : []).map(({ length }) =>
      sums.reduce((least, sum) => Math.min(least, Math.abs(zoom * length - sum)), Infinity),
    );
  const ofLengths = mean(slipsAt(1).filter((slip) => slip < LARGEST_SLIP.length));
  // A figure that lacks a piece was scaled up too far. Its lengths are then all off, but not from noise.
  const lacking = pieces.shapes.map(({ area }) => mean(slipsAt(Math.sqrt(1 - area / TAN_SET_AREA))));
  return { ofTurns: mean(turns), ofLengths: Math.min(...lacking) < EXPLAINED * ofLengths ? 0 : ofLengths };
}
