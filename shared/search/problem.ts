/** `unsolvable` means that the search was complete; `undecided`, that it stopped short. */
export type SolveStatus = 'solved' | 'unsolvable' | 'undecided';
