import type { PuzzleKind, Rules } from '../../../shared/play/game.ts';
import { storage } from '../storage/storage.ts';

/** A game as it is saved. docs/formats.md describes the format. */
export interface Save<Move> {
  readonly version: 1;
  readonly moves: readonly Move[];
  /** How many of the moves are on the board; the rest can be redone. */
  readonly cursor: number;
  readonly elapsedMs: number;
  readonly hints: number;
  /** The solution was shown. */
  readonly revealed: boolean;
  /** The player has solved it at some time. */
  readonly won: boolean;
}

/** A save with the state before any move and after each. */
export interface Session<State, Move> extends Save<Move> {
  readonly states: readonly State[];
}

const keyOf = (kind: PuzzleKind, id: string): string => `game:${kind}:${id}`;

export function freshSession<State, Move>(start: State): Session<State, Move> {
  return { version: 1, moves: [], cursor: 0, elapsedMs: 0, hints: 0, revealed: false, won: false, states: [start] };
}

function replay<Puzzle, State, Move>(
  rules: Rules<Puzzle, State, Move>,
  puzzle: Puzzle,
  save: Save<Move>,
): Session<State, Move> {
  const states = [rules.start(puzzle)];
  for (const move of save.moves) states.push(rules.apply(puzzle, states[states.length - 1], move));
  const numbers = [save.cursor, save.elapsedMs, save.hints];
  if (save.version !== 1 || !numbers.every(Number.isFinite) || !(save.cursor in states))
    throw new Error('damaged save');
  return { ...save, states };
}

/** The saved game, or a fresh one. A save that cannot be read is set aside, not overwritten. */
export function loadSession<Puzzle, State, Move>(
  rules: Rules<Puzzle, State, Move>,
  id: string,
  puzzle: Puzzle,
): { readonly session: Session<State, Move>; readonly damaged: boolean } {
  const key = keyOf(rules.kind, id);
  const text = storage.get(key);
  try {
    return {
      session: text ? replay(rules, puzzle, JSON.parse(text)) : freshSession(rules.start(puzzle)),
      damaged: false,
    };
  } catch {
    storage.set(`damaged:${key}`, text ?? '');
    storage.remove(key);
    return { session: freshSession(rules.start(puzzle)), damaged: true };
  }
}

export function saveSession<State, Move>(
  kind: PuzzleKind,
  id: string,
  { states: _, ...save }: Session<State, Move>,
): void {
  storage.set(keyOf(kind, id), JSON.stringify(save));
}

export function hasWon(kind: PuzzleKind, id: string): boolean {
  try {
    return JSON.parse(storage.get(keyOf(kind, id)) ?? '{}').won === true;
  } catch {
    return false;
  }
}
