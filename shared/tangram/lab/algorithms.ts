import { aStar, greedy, uniformCost } from '../../search/best-first.ts';
import { depthFirst, iterativeDeepening } from '../../search/depth-first.ts';
import type { SearchOptions, SearchResult } from '../../search/problem.ts';
import type { Board } from '../solver/board.ts';
import { cornerProblem } from '../solver/corner-search.ts';
import { classicProblem, type Rejections } from './classic.ts';
import { decompositionProblem } from './decomposition.ts';

export const TANGRAM_ALGORITHMS = [
  'corner',
  'depth-first',
  'iterative-deepening',
  'uniform-cost',
  'greedy',
  'a-star',
  'decomposition',
] as const;
export type TangramAlgorithm = (typeof TANGRAM_ALGORITHMS)[number];

const CLASSIC = {
  'depth-first': depthFirst,
  'iterative-deepening': iterativeDeepening,
  'uniform-cost': uniformCost,
  greedy,
  'a-star': aStar,
};
/** A node of the decomposition tries every corner, so it costs about this many of the others. */
const DECOMPOSITION_NODE = 20;

export interface Search extends SearchResult<Board> {
  /** Full tests of a piece against the region. */
  readonly fitTests: number;
}

/** `rejections` switch the five classic methods only: the corner search always uses its own. */
export function searchWith(
  algorithm: TangramAlgorithm,
  start: Board,
  options: SearchOptions<Board>,
  rejections: Rejections = {},
): Search {
  let fitTests = 0;
  const count = (): void => void fitTests++;
  const run = (): SearchResult<Board> => {
    if (algorithm === 'corner') return depthFirst(cornerProblem(start, count), options);
    if (algorithm !== 'decomposition') return CLASSIC[algorithm](classicProblem(start, rejections, count), options);
    const maxNodes = Math.ceil(options.maxNodes / DECOMPOSITION_NODE);
    // Its rules miss some solutions, so an end of the search proves nothing.
    return { ...depthFirst(decompositionProblem(start, count), { ...options, maxNodes }), complete: false };
  };
  return { ...run(), fitTests };
}
