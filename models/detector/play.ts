import { outcomeOf } from '../../shared/construction/detector/environment.ts';
import { openingOf } from '../../shared/construction/detector/opening.ts';
import { DEFAULT_PEN, type Moment, PICTURE_SIZE, renderMoment } from '../../shared/construction/detector/render.ts';
import { type DetectorNetworks, type Suggestion, suggestMoves } from '../../shared/construction/detector/suggest.ts';
import { searchHypotheses } from '../../shared/construction/detector/tree-search.ts';
import { BOARD } from '../../shared/construction/kernel/tolerance.ts';
import type { Problem } from '../../shared/construction/problem.ts';

const MAX_STEPS = 16;

/** Whether the top suggestion alone finishes the problem, seeing nothing but pictures. */
export async function finishesGreedily(
  networks: DetectorNetworks,
  problem: Problem,
  size = PICTURE_SIZE,
  pen = DEFAULT_PEN,
): Promise<boolean> {
  let moment = openingOf(problem, size);
  for (let step = 0; step < MAX_STEPS && moment.goal.length > 0; step++) {
    const [top] = (await suggestMoves(networks, renderMoment(moment, size, size, pen), problem.tools)).suggestions;
    if (!top) return false;
    moment = outcomeOf(moment, top, BOARD)?.moment ?? { ...moment, previous: moment.state };
  }
  return moment.goal.length === 0;
}

export async function finishesWithSearch(networks: DetectorNetworks, problem: Problem): Promise<boolean> {
  const suggest = async (moment: Moment): Promise<readonly Suggestion[]> =>
    (await suggestMoves(networks, renderMoment(moment), problem.tools)).suggestions;
  const { path } = await searchHypotheses(openingOf(problem), {
    suggest,
    tolerance: BOARD,
    maxNodes: 30,
    width: 4,
  });
  return path !== undefined;
}
