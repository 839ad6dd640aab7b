import { InputError } from '../../input/errors.ts';
import { extentOf } from '../../plane/point.ts';
import { TAN_SET_AREA } from '../exact/tan.ts';
import { solveRoughly, WALL_TOLERANCE } from '../rough/judge.ts';
import { isClean, roundingOf, shareInStep } from '../rough/noise.ts';
import { wallsOf } from '../rough/straighten.ts';
import type { TangramAnswer, TangramOptions, TangramRequest } from './contract.ts';
import { PRECISIONS, solveExactly } from './exact-stage.ts';
import type { PlacedPiece } from './pieces.ts';
import { ringsOf } from './region.ts';
import { checkOutline, forCaller, targetOf } from './target.ts';

/** A rough outline is no tangram, however it was meant, if it misses by this many times what its noise allows. */
const BEYOND_DOUBT = 3;
/** Nor is it one if less than this share of its walls keeps to the tans' directions. */
const IN_STEP = 0.5;

export function checkTolerance({ tolerance }: TangramOptions): void {
  if (tolerance !== undefined && !(tolerance >= 0 && tolerance <= 1))
    throw new InputError('tolerance must be a share of the area, from 0 to 1.');
}

/**
 * Covers an outline with the pieces, scaled to its area: exactly if that can be done, else as closely as a
 * rough outline allows. Throws `InputError` for an outline that is none.
 */
export function solveTangram(request: TangramRequest): TangramAnswer {
  const { outline, pieces, placed = [], tolerance } = request;
  checkOutline(outline);
  checkTolerance(request);
  const exact = solveExactly(request);
  if (exact.status !== 'unsolvable' || placed.length > 0) return exact;

  const target = targetOf(outline, TAN_SET_AREA, PRECISIONS[0]);
  const clean = isClean(target.region);
  if (clean && !request.closest && !tolerance) return exact;
  const rings = ringsOf(target.region);
  const extent = extentOf(outline.flat());
  const resolution = (roundingOf(outline, extent) / extent) * extentOf(rings.flat());
  const { solutions, closest, ...rough } = solveRoughly({ rings, resolution }, { ...request, isClean: clean });
  const inCallers = <Some extends { readonly pieces: readonly PlacedPiece[] }>(some: Some): Some => ({
    ...some,
    pieces: forCaller(target, some.pieces),
  });
  const answer = { ...rough, solutions: solutions.map(inCallers), ...(closest && { closest: inCallers(closest) }) };
  const isInDoubt =
    closest &&
    !clean &&
    closest.misfit > rough.tolerance &&
    closest.misfit < BEYOND_DOUBT * rough.tolerance &&
    (pieces !== undefined || shareInStep(wallsOf(rings, WALL_TOLERANCE)) > IN_STEP);
  return answer.status === 'solved' || isInDoubt ? answer : { ...exact, closest: answer.closest };
}
