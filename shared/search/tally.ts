import type { SearchOptions, SearchProblem, SearchResult } from './problem.ts';

/** The bookkeeping that every search shares. */
export class Tally<State> {
  readonly #goals: State[] = [];
  readonly #options: SearchOptions<State>;
  #nodes = 0;
  #peakStates = 0;
  stopped = false;

  constructor(options: SearchOptions<State>) {
    this.#options = options;
  }

  /** Counts a visit while `held` states are in memory, unless the budget is spent. */
  visit(state: State, held: number): boolean {
    this.stopped ||= this.#nodes >= this.#options.maxNodes;
    if (this.stopped) return false;
    this.#nodes++;
    this.#peakStates = Math.max(this.#peakStates, held);
    this.#options.onVisit?.(state);
    return true;
  }

  /** Records the state if it is a goal. */
  reaches(problem: SearchProblem<State>, state: State): boolean {
    if (!problem.isGoal(state)) return false;
    this.stopped = this.#goals.push(state) >= this.#options.maxGoals;
    return true;
  }

  get result(): SearchResult<State> {
    return { goals: this.#goals, nodes: this.#nodes, peakStates: this.#peakStates, complete: !this.stopped };
  }
}
