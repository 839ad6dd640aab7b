import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { searchWith } from '../lab/algorithms.ts';
import { type Board, emptyBoard } from './board.ts';
import type { TangramAnswer, TangramRequest } from './contract.ts';
import { pieceSetFor } from './custom-pieces.ts';
import { fitsExactly } from './exact-fit.ts';
import { misfitOf } from './misfit.ts';
import { SEVEN_TANS } from './pieces.ts';
import { withPlaced } from './placed.ts';
import { ringsOf } from './region.ts';
import { countUpToSymmetry } from './symmetry.ts';
import { forCaller, type Target, targetOf } from './target.ts';

/** How far points may be off, as a share of the outline's extent: first as computed, then as printed to a few places. */
export const PRECISIONS = [1e-8, 1e-5, 2e-4];
/** Pieces already placed have no rough stage to fall back on. */
const LAST_RESORT = 2e-3;

function solvedAnswer(
  target: Target,
  goals: readonly Board[],
  counts: boolean,
  precision: number,
): Omit<TangramAnswer, 'stats'> {
  const solutions = goals.map(({ placed }) => placed);
  const inexact = solutions.filter((pieces) => goals[0].pieces !== SEVEN_TANS || !fitsExactly(pieces, target.region));
  const rings = inexact.length > 0 ? ringsOf(target.region) : [];
  return {
    status: 'solved',
    fit: inexact.length === 0 ? 'exact' : 'approximate',
    covering: precision === LAST_RESORT ? 'rough' : 'perfect',
    misfit: Math.max(
      0,
      ...inexact.map((pieces) =>
        misfitOf(
          rings,
          pieces.map(({ vertices }) => vertices),
        ),
      ),
    ),
    solutions: solutions.map((pieces) => ({ pieces: forCaller(target, pieces) })),
    ...(counts && { count: { total: solutions.length, upToSymmetry: countUpToSymmetry(solutions, target.region) } }),
  };
}

/** Searches for a covering that is right to the precision of the outline's numbers. */
export function solveExactly(request: TangramRequest): TangramAnswer {
  const { outline, all = false, algorithm = 'corner', placed = [], maxNodes = LIMITS.tangramNodes, onVisit } = request;
  const pieces = pieceSetFor(request.pieces);
  const stats = { algorithm, nodes: 0, peakStates: 0, fitTests: 0 };
  let misshapen: InputError | undefined;
  for (const precision of placed.length > 0 ? [...PRECISIONS, LAST_RESORT] : PRECISIONS) {
    let target: Target;
    let board: Board | undefined;
    try {
      target = targetOf(outline, pieces.area, precision);
    } catch (error) {
      // A thin outline that has an area vanishes at a coarser precision.
      if (precision === PRECISIONS[0]) throw error;
      break;
    }
    try {
      board = withPlaced(emptyBoard(target.region, pieces), placed, target);
      misshapen = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      misshapen = error;
    }
    if (!board) continue;
    const options = {
      maxGoals: all ? LIMITS.tangramSolutions : 1,
      maxNodes: maxNodes - stats.nodes,
      onVisit: onVisit && ((visited: Board): void => onVisit(forCaller(target, visited.placed))),
    };
    const { goals, complete, nodes, peakStates, fitTests } = searchWith(algorithm, board, options, request.rejections);
    stats.nodes += nodes;
    stats.fitTests += fitTests;
    stats.peakStates = Math.max(stats.peakStates, peakStates);
    if (goals.length > 0) {
      const answer = solvedAnswer(target, goals, all && complete, precision);
      // The first precision is that of arithmetic, which no tolerance can ask to better.
      if (precision === PRECISIONS[0] || !((answer.misfit ?? 0) > (request.tolerance ?? Infinity)))
        return { ...answer, stats };
      break;
    }
    if (!complete) return { status: 'undecided', solutions: [], stats };
  }
  if (misshapen) throw misshapen;
  return { status: 'unsolvable', solutions: [], ...(all && { count: { total: 0, upToSymmetry: 0 } }), stats };
}
