import TinyQueue from 'tinyqueue';
import { LIMITS } from '../input/limits.ts';
import type { CostedProblem, SearchOptions, SearchResult } from './problem.ts';
import { Tally } from './tally.ts';

/** Always expands the state of the lowest priority; of equals, the latest. */
function bestFirst<State>(
  problem: CostedProblem<State>,
  options: SearchOptions<State>,
  priorityOf: (state: State) => number,
): SearchResult<State> {
  const tally = new Tally(options);
  let made = 0;
  const entryOf = (state: State): { state: State; priority: number; order: number } => ({
    state,
    priority: priorityOf(state),
    order: made++,
  });
  const frontier = new TinyQueue([entryOf(problem.start)], (a, b) => a.priority - b.priority || b.order - a.order);
  for (let entry = frontier.pop(); entry && tally.visit(entry.state, frontier.length + 1); entry = frontier.pop()) {
    if (!tally.reaches(problem, entry.state))
      for (const next of problem.successors(entry.state)) frontier.push(entryOf(next));
    tally.stopped ||= frontier.length > LIMITS.frontierStates;
  }
  return tally.result;
}

export const uniformCost = <State>(problem: CostedProblem<State>, options: SearchOptions<State>): SearchResult<State> =>
  bestFirst(problem, options, problem.cost);

export const greedy = <State>(problem: CostedProblem<State>, options: SearchOptions<State>): SearchResult<State> =>
  bestFirst(problem, options, problem.heuristic);

export const aStar = <State>(problem: CostedProblem<State>, options: SearchOptions<State>): SearchResult<State> =>
  bestFirst(problem, options, (state) => problem.cost(state) + problem.heuristic(state));
