import { TAN_SET_AREA } from '../exact/tan.ts';
import { countUpToNearSymmetry, fitRoughly, GOOD_MISFIT } from '../rough/fit.ts';
import { drawingOf } from '../rough/roughness.ts';
import type { TangramAnswer, TangramRequest } from './contract.ts';
import { PRECISIONS, solveExactly } from './exact-stage.ts';
import { ringsOf } from './region.ts';
import { checkOutline, forCaller, type Target, targetOf } from './target.ts';

/** A rough outline that misses by more than this is no tangram, however it was meant. */
const HOPELESS_MISFIT = 0.15;

function roughAnswer(target: Target, all: boolean): TangramAnswer {
  const rings = ringsOf(target.region);
  const { fits, nodes, complete } = fitRoughly(rings, all);
  const stats = { algorithm: 'rough-fit', nodes } as const;
  const [best] = fits;
  if (!best || best.misfit > GOOD_MISFIT) {
    return {
      status: 'undecided',
      solutions: [],
      ...(best && { closest: { pieces: forCaller(target, best.pieces), misfit: best.misfit } }),
      stats,
    };
  }
  const solutions = fits.map(({ pieces }) => pieces);
  return {
    status: 'solved',
    fit: 'approximate',
    misfit: Math.max(...fits.map(({ misfit }) => misfit)),
    solutions: solutions.map((pieces) => ({ pieces: forCaller(target, pieces) })),
    ...(all && complete && { count: { total: fits.length, upToSymmetry: countUpToNearSymmetry(fits, rings) } }),
    stats,
  };
}

/** For an outline traced from a picture, which is never exact. */
export function solveTraced({ outline, all = false }: TangramRequest): TangramAnswer {
  checkOutline(outline);
  return roughAnswer(targetOf(outline, TAN_SET_AREA, PRECISIONS[0]), all);
}

/**
 * Covers an outline with the seven tans, scaled to its area: exactly if that can be done, else as closely as a
 * rough outline allows. Throws `InputError` for an outline that is none.
 */
export function solveTangram(request: TangramRequest): TangramAnswer {
  const { outline, all = false, pieces, placed = [] } = request;
  checkOutline(outline);
  const exact = solveExactly(request);
  if (exact.status !== 'unsolvable' || pieces) return exact;

  const target = targetOf(outline, TAN_SET_AREA, PRECISIONS[0]);
  const drawing = drawingOf(target.region);
  if (placed.length > 0 || (drawing === 'exact' && !request.closest)) return exact;
  const rough = roughAnswer(target, all && drawing !== 'exact');
  if (rough.status === 'solved' && drawing !== 'exact') return rough;
  const closest = rough.closest ?? (rough.solutions[0] && { ...rough.solutions[0], misfit: rough.misfit ?? 0 });
  const isInDoubt = drawing === 'rough' && closest && closest.misfit < HOPELESS_MISFIT;
  return isInDoubt ? rough : { ...exact, closest };
}
