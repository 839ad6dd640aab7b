import type { Rules } from '../../../shared/play/game.ts';
import { freshSession, loadSession, type Session, saveSession } from './saves.ts';

export interface Result {
  readonly seconds: number;
  readonly moves: number;
  readonly hints: number;
  readonly revealed: boolean;
}

export type GameEvent = 'change' | 'move' | 'solved';

/** One game of any puzzle: its history, clock and save. Boards and controls only call it and draw what it holds. */
export class Game<Puzzle, State, Move> {
  readonly rules: Rules<Puzzle, State, Move>;
  readonly id: string;
  readonly puzzle: Puzzle;
  /** What the player was last told. */
  message = '';
  solved: boolean;
  #session: Session<State, Move>;
  #clockStarted: number | undefined;
  #showing: ReturnType<typeof setTimeout> | undefined;
  readonly #listeners = new Set<(event: GameEvent) => void>();

  constructor(rules: Rules<Puzzle, State, Move>, id: string) {
    this.rules = rules;
    this.id = id;
    this.puzzle = rules.parse(id);
    const { session, damaged } = loadSession(rules, id, this.puzzle);
    this.#session = session;
    this.solved = rules.isSolved(this.puzzle, this.state);
    if (damaged)
      this.message =
        'The saved game for this puzzle could not be read, so it starts afresh. Your other games are untouched.';
  }

  get state(): State {
    return this.#session.states[this.#session.cursor];
  }

  /** The moves that led to the present state. */
  get moves(): readonly Move[] {
    return this.#session.moves.slice(0, this.#session.cursor);
  }

  get canUndo(): boolean {
    return this.#session.cursor > 0;
  }

  get canRedo(): boolean {
    return this.#session.cursor < this.#session.moves.length;
  }

  get result(): Result {
    const { cursor, hints, revealed } = this.#session;
    return { seconds: this.#elapsedMs() / 1000, moves: cursor, hints, revealed };
  }

  subscribe(listener: (event: GameEvent) => void): () => void {
    this.#listeners.add(listener);
    return (): void => void this.#listeners.delete(listener);
  }

  /** With `replacing`, the move takes the place of the last one, as the steps of one slide do. */
  play(move: Move, replacing = false): void {
    clearTimeout(this.#showing);
    this.#play(move, replacing);
  }

  /** Plays the moves of a solution one by one. Anything that the player does stops it. */
  reveal(moves: readonly Move[], stepMs: number): void {
    clearTimeout(this.#showing);
    if (moves.length === 0) return;
    this.#session = { ...this.#session, revealed: true };
    this.#play(moves[0], false);
    this.#showing = setTimeout(() => this.reveal(moves.slice(1), stepMs), stepMs);
  }

  undo(): void {
    if (this.canUndo) this.#seek(this.#session.cursor - 1, 'Undone.');
  }

  redo(): void {
    if (this.canRedo) this.#seek(this.#session.cursor + 1, 'Redone.');
  }

  /** A finished game starts from nothing; an unfinished one keeps its clock, and its moves can be redone. */
  restart(): void {
    if (this.solved) this.#session = { ...freshSession(this.#session.states[0]), won: this.#session.won };
    this.#seek(0, 'Back at the start.');
  }

  countHint(): void {
    this.#session = { ...this.#session, hints: this.#session.hints + 1 };
    this.#save();
  }

  say(message: string): void {
    this.message = message;
    this.#emit('change');
  }

  /** The clock runs while an unsolved game with a move on the board is on screen. */
  setVisible(visible: boolean): void {
    const wasRunning = this.#clockStarted !== undefined;
    this.#session = { ...this.#session, elapsedMs: this.#elapsedMs() };
    this.#clockStarted = visible && !this.solved && this.#session.moves.length > 0 ? performance.now() : undefined;
    if (wasRunning && !visible) this.#save();
  }

  close(): void {
    clearTimeout(this.#showing);
    this.setVisible(false);
  }

  #elapsedMs(): number {
    return this.#session.elapsedMs + (this.#clockStarted === undefined ? 0 : performance.now() - this.#clockStarted);
  }

  #play(move: Move, replacing: boolean): void {
    const { moves, states, cursor } = this.#session;
    const kept = replacing && cursor > 0 ? cursor - 1 : cursor;
    const state = this.rules.apply(this.puzzle, states[kept], move);
    const wasSolved = this.solved;
    this.#session = {
      ...this.#session,
      moves: [...moves.slice(0, kept), move],
      states: [...states.slice(0, kept + 1), state],
    };
    this.#arrive(kept + 1, '');
    if (this.solved && !wasSolved) this.#emit('solved');
  }

  #seek(cursor: number, message: string): void {
    clearTimeout(this.#showing);
    this.#arrive(cursor, message);
  }

  #arrive(cursor: number, message: string): void {
    const { states, won, revealed } = this.#session;
    this.solved = this.rules.isSolved(this.puzzle, states[cursor]);
    this.#session = { ...this.#session, cursor, won: won || (this.solved && !revealed) };
    this.message = message;
    this.setVisible(true);
    this.#save();
    this.#emit('move');
  }

  #save(): void {
    saveSession(this.rules.kind, this.id, this.#session);
  }

  #emit(event: GameEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}

export type AnyGame = Game<unknown, unknown, unknown>;
