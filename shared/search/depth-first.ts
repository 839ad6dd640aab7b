import type { SearchOptions, SearchProblem, SearchResult } from './problem.ts';
import { Tally } from './tally.ts';

export function depthFirst<State>(problem: SearchProblem<State>, options: SearchOptions<State>): SearchResult<State> {
  const tally = new Tally(options);
  const visit = (state: State, depth: number): void => {
    if (!tally.visit(state, depth + 1) || tally.reaches(problem, state)) return;
    for (const next of problem.successors(state)) {
      visit(next, depth + 1);
      if (tally.stopped) return;
    }
  };
  visit(problem.start, 0);
  return tally.result;
}

/** Depth-first to depth 0, then 1, and so on. A goal counts only in the round that first reaches it. */
export function iterativeDeepening<State>(
  problem: SearchProblem<State>,
  options: SearchOptions<State>,
): SearchResult<State> {
  const tally = new Tally(options);
  let wasCutOff = true;
  const visit = (state: State, depth: number, cutOff: number): void => {
    if (!tally.visit(state, depth + 1)) return;
    if (depth === cutOff) {
      wasCutOff = !tally.reaches(problem, state) || wasCutOff;
      return;
    }
    for (const next of problem.successors(state)) {
      visit(next, depth + 1, cutOff);
      if (tally.stopped) return;
    }
  };
  for (let cutOff = 0; wasCutOff && !tally.stopped; cutOff++) {
    wasCutOff = false;
    visit(problem.start, 0, cutOff);
  }
  return tally.result;
}
