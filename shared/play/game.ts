export const PUZZLE_KINDS = ['tangram', 'construction', 'pyraminx'] as const;
export type PuzzleKind = (typeof PUZZLE_KINDS)[number];

export const KIND_NAMES: Readonly<Record<PuzzleKind, string>> = {
  tangram: 'Tangram',
  construction: 'Construction',
  pyraminx: 'Pyraminx',
};

export interface PuzzleRef {
  readonly kind: PuzzleKind;
  readonly id: string;
}

/** What the game shell needs to know of a puzzle. States are immutable, and moves survive a trip through JSON. */
export interface Rules<Puzzle, State, Move> {
  readonly kind: PuzzleKind;
  /** Throws `InputError` for an id that describes no puzzle. */
  parse(id: string): Puzzle;
  start(puzzle: Puzzle): State;
  /** Throws `InputError` for a move that cannot be made, such as one from a damaged save. */
  apply(puzzle: Puzzle, state: State, move: Move): State;
  isSolved(puzzle: Puzzle, state: State): boolean;
}

export const isPuzzleKind = (kind: unknown): kind is PuzzleKind => PUZZLE_KINDS.includes(kind as PuzzleKind);
