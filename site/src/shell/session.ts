import type { Rules } from '../../../shared/play/game.ts';
import { type Played, readSave, type Save, saveKey } from '../progress/saves.ts';
import { storage } from '../storage/storage.ts';

/** A save with the state before any move and after each. */
export interface Session<State, Move> extends Save<Move> {
  readonly states: readonly State[];
}

export function freshSession<State, Move>(start: State): Session<State, Move> {
  return { version: 1, moves: [], cursor: 0, elapsedMs: 0, hints: 0, revealed: false, won: false, states: [start] };
}

/** The saved game, or a fresh one. A save that cannot be read is set aside, not overwritten. */
export function loadSession<Puzzle, State, Move>(
  rules: Rules<Puzzle, State, Move>,
  played: Played,
  puzzle: Puzzle,
): { readonly session: Session<State, Move>; readonly damaged: boolean } {
  const key = saveKey(played);
  const text = storage.get(key);
  const states = [rules.start(puzzle)];
  if (!text) return { session: freshSession(states[0]), damaged: false };
  try {
    const save = readSave<Move>(JSON.parse(text));
    if (!save) throw new Error('damaged save');
    for (const move of save.moves) states.push(rules.apply(puzzle, states[states.length - 1], move));
    return { session: { ...save, states }, damaged: false };
  } catch {
    storage.set(`damaged:${key}`, text);
    storage.remove(key);
    return { session: freshSession(states[0]), damaged: true };
  }
}
