import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import type { Ring } from '../../plane/polygon.ts';
import type { SolveStatus } from '../../search/problem.ts';
import { emptyBoard } from './board.ts';
import { type SearchResult, searchCorners } from './corner-search.ts';
import { fitsExactly } from './exact-fit.ts';
import { misfitOf } from './misfit.ts';
import { type PlacedPiece, SEVEN_TANS } from './pieces.ts';
import { withPlaced } from './placed.ts';
import { type Region, ringsOf } from './region.ts';
import { countUpToSymmetry } from './symmetry.ts';
import { checkOutline, type Target, targetOf } from './target.ts';

export interface TangramRequest {
  /** Rings under the even-odd rule, at any scale and rotation. */
  readonly outline: readonly Ring[];
  /** List and count every solution. */
  readonly all?: boolean;
  /** Pieces that must stay where they are, in the outline's coordinates. */
  readonly placed?: readonly PlacedPiece[];
  readonly maxNodes?: number;
}

export interface TangramAnswer {
  readonly status: SolveStatus;
  readonly fit?: 'exact' | 'approximate';
  /** The share of area missed, by the worst of the solutions. */
  readonly misfit?: number;
  readonly solutions: readonly { readonly pieces: readonly PlacedPiece[] }[];
  readonly count?: { readonly total: number; readonly upToSymmetry: number };
  readonly stats: { readonly nodes: number };
}

/** How far points may be off, as a share of the outline's extent: first as computed, then as printed to a few places. */
const PRECISIONS = [1e-8, 1e-5, 2e-4];

/** Whether some corner is near a multiple of 45° without being one, as in a tangram that was traced by hand. */
function looksRough({ angles }: Region): boolean {
  const offsets = angles.map((angle) => Math.abs(angle - (Math.PI / 4) * Math.round(angle / (Math.PI / 4))));
  return (
    offsets.some((offset) => offset > 1e-6) && offsets.filter((offset) => offset < 0.1).length * 2 > offsets.length
  );
}

function answerFor(target: Target, { solutions, nodes, exhausted }: SearchResult, all: boolean): TangramAnswer {
  const inexact = solutions.filter((pieces) => !fitsExactly(pieces, target.region));
  const rings = inexact.length > 0 ? ringsOf(target.region) : [];
  const misfits = inexact.map((pieces) =>
    misfitOf(
      rings,
      pieces.map(({ vertices }) => vertices),
    ),
  );
  return {
    status: 'solved',
    fit: inexact.length === 0 ? 'exact' : 'approximate',
    misfit: Math.max(0, ...misfits),
    solutions: solutions.map((pieces) => ({
      pieces: pieces.map(({ kind, vertices }) => ({ kind, vertices: vertices.map(target.toCaller) })),
    })),
    ...(all &&
      !exhausted && { count: { total: solutions.length, upToSymmetry: countUpToSymmetry(solutions, target.region) } }),
    stats: { nodes },
  };
}

/** Covers an outline with the seven tans, scaled to its area. Throws `InputError` for an outline that is none. */
export function solveTangram(request: TangramRequest): TangramAnswer {
  const { outline, all = false, placed = [], maxNodes = LIMITS.tangramNodes } = request;
  checkOutline(outline);
  let nodes = 0;
  let undecided: boolean | undefined;
  let misshapen: InputError | undefined;
  for (const precision of PRECISIONS) {
    const target = targetOf(outline, SEVEN_TANS.area, precision);
    undecided ??= looksRough(target.region);
    try {
      const board = withPlaced(emptyBoard(target.region, SEVEN_TANS), placed, target);
      misshapen = undefined;
      if (!board) continue;
      const result = searchCorners(board, { all, maxNodes: maxNodes - nodes });
      nodes += result.nodes;
      if (result.solutions.length > 0) return answerFor(target, { ...result, nodes }, all);
      undecided ||= result.exhausted;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      misshapen = error;
    }
  }
  if (misshapen) throw misshapen;
  if (undecided) return { status: 'undecided', solutions: [], stats: { nodes } };
  return {
    status: 'unsolvable',
    solutions: [],
    ...(all && { count: { total: 0, upToSymmetry: 0 } }),
    stats: { nodes },
  };
}
