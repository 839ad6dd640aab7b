/** `unsolvable` means that the search was complete; `undecided`, that it stopped short. */
export type SolveStatus = 'solved' | 'unsolvable' | 'undecided';

/** A tree of immutable states. */
export interface SearchProblem<State> {
  readonly start: State;
  isGoal(state: State): boolean;
  /** Lazy, so that a search which stops early does not pay for the rest. */
  successors(state: State): Iterable<State>;
}

/** For the searches that order their frontier. */
export interface CostedProblem<State> extends SearchProblem<State> {
  /** Of the way from the start. */
  cost(state: State): number;
  /** An estimate of what is left. */
  heuristic(state: State): number;
}

export interface SearchOptions<State> {
  /** How many goals to find before stopping. */
  readonly maxGoals: number;
  readonly maxNodes: number;
  readonly onVisit?: (state: State) => void;
}

export interface SearchResult<State> {
  readonly goals: readonly State[];
  readonly nodes: number;
  /** The most states held at once. */
  readonly peakStates: number;
  /** The whole tree was searched. */
  readonly complete: boolean;
}
