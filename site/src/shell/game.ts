import type { PuzzleKind, Rules } from '../../../shared/play/game.ts';
import type { Score } from '../../../shared/play/score.ts';
import { hasWon, recordResult, resultOf } from '../progress/results.ts';
import { type Played, saveKey } from '../progress/saves.ts';
import { storage } from '../storage/storage.ts';
import { freshSession, loadSession, type Session } from './session.ts';

export interface Result extends Score {
  readonly revealed: boolean;
}

/** For a game that is part of a daily or a set. */
export interface Setting extends Pick<Played, 'run'> {
  /** Where to come back to the game. */
  readonly address?: string;
}

export type GameEvent = 'change' | 'move' | 'solved';

const DAMAGED =
  'The saved game for this puzzle could not be read, so it starts afresh. Your other games are untouched.';

/**
 * One game of any puzzle: its history, clock and save. Boards and controls only call it and draw what it holds.
 * An attempt in which the solution was shown earns nothing; starting again begins one that counts.
 */
export class Game<Puzzle, State, Move> implements Played {
  readonly rules: Rules<Puzzle, State, Move>;
  readonly kind: PuzzleKind;
  readonly id: string;
  readonly run: string | undefined;
  readonly puzzle: Puzzle;
  /** What the player was last told. */
  message = '';
  solved = false;
  /** The best result from before the win that is on the board, if that win was made since the game was opened. */
  formerBest: Score | undefined;
  /** False once the browser has refused to store the game. */
  isKept = true;
  #session!: Session<State, Move>;
  /** What the last restart cleared away, which Undo brings back. */
  #cleared: Session<State, Move> | undefined;
  /** The save as this game last read or wrote it. */
  #known: string | undefined;
  #clockStarted: number | undefined;
  #isVisible = false;
  #showing: ReturnType<typeof setTimeout> | undefined;
  readonly #address: string | undefined;
  readonly #listeners = new Set<(event: GameEvent) => void>();

  constructor(rules: Rules<Puzzle, State, Move>, id: string, { address, run }: Setting = {}) {
    this.rules = rules;
    this.kind = rules.kind;
    this.id = id;
    this.run = run;
    this.puzzle = rules.parse(id);
    this.#address = address;
    this.#load();
  }

  get state(): State {
    return this.#session.states[this.#session.cursor];
  }

  /** The moves that led to the present state. */
  get moves(): readonly Move[] {
    return this.#session.moves.slice(0, this.#session.cursor);
  }

  get canUndo(): boolean {
    return this.#session.cursor > 0 || this.#cleared !== undefined;
  }

  get canRedo(): boolean {
    return this.#session.cursor < this.#session.moves.length;
  }

  get canRestart(): boolean {
    return this.#session.cursor > 0 || this.#session.revealed;
  }

  get playedAt(): number | undefined {
    return this.#session.playedAt;
  }

  get sawSolution(): boolean {
    return this.#session.sawSolution === true;
  }

  get result(): Result {
    const { cursor, hints, revealed } = this.#session;
    return { seconds: this.#elapsedMs() / 1000, moves: cursor, hints, revealed };
  }

  /** The board is solved, and by the player. */
  get isWon(): boolean {
    return this.solved && !this.#session.revealed;
  }

  subscribe(listener: (event: GameEvent) => void): () => void {
    this.#listeners.add(listener);
    return (): void => void this.#listeners.delete(listener);
  }

  /** With `replacing`, the move takes the place of the last one, as the steps of one slide do. */
  play(move: Move, replacing = false): void {
    clearTimeout(this.#showing);
    const { moves, states, cursor } = this.#session;
    const kept = replacing && cursor > 0 ? cursor - 1 : cursor;
    const state = this.rules.apply(this.puzzle, states[kept], move);
    const wasSolved = this.solved;
    this.#update({ moves: [...moves.slice(0, kept), move], states: [...states.slice(0, kept + 1), state] });
    this.#seek(kept + 1, '');
    if (this.solved && !wasSolved) this.#emit('solved');
  }

  /** Plays the moves of a solution one by one. Anything that the player does stops it. */
  reveal(moves: readonly Move[], stepMs: number): void {
    if (moves.length === 0) return;
    this.#cleared = undefined;
    this.#update({ revealed: true, sawSolution: this.sawSolution || !hasWon(this) });
    this.play(moves[0]);
    this.#showing = setTimeout(() => this.reveal(moves.slice(1), stepMs), stepMs);
  }

  undo(): void {
    if (this.#session.cursor > 0) this.#seek(this.#session.cursor - 1, 'Undone.');
    else if (this.#cleared) this.#restore(this.#cleared);
  }

  redo(): void {
    if (this.canRedo) this.#seek(this.#session.cursor + 1, 'Redone.');
  }

  /** After a win or a shown solution it begins a new attempt. Otherwise the clock runs on, and the hints still count. */
  restart(): void {
    this.#cleared = { ...this.#session, finished: this.solved };
    const { states, won, sawSolution, revealed } = this.#session;
    if (this.solved || revealed) {
      this.#clockStarted = undefined;
      this.#session = { ...freshSession(states[0]), won, sawSolution };
    }
    this.#seek(0, 'Back at the start. Undo brings the board back.');
  }

  countHint(): void {
    this.#update({ hints: this.#session.hints + 1 });
    this.#save();
  }

  say(message: string): void {
    this.message = message;
    this.#emit('change');
  }

  /** Takes over what another tab has made of the same game. */
  refresh(): void {
    if (storage.get(saveKey(this)) === this.#known) return;
    clearTimeout(this.#showing);
    this.#load();
    this.#emit('change');
  }

  setVisible(visible: boolean): void {
    this.refresh();
    const wasRunning = this.#clockStarted !== undefined;
    this.#isVisible = visible;
    this.#setClock();
    if (wasRunning && !visible) this.#save();
  }

  close(): void {
    clearTimeout(this.#showing);
    this.setVisible(false);
  }

  #load(): void {
    const { session, damaged } = loadSession(this.rules, this, this.puzzle);
    this.#session = session;
    this.#known = storage.get(saveKey(this));
    this.solved = this.rules.isSolved(this.puzzle, this.state);
    this.message = damaged ? DAMAGED : '';
    this.#clockStarted = undefined;
    this.#setClock();
    this.formerBest = undefined;
    this.#cleared = undefined;
    if (this.isWon) recordResult(this, this.result);
  }

  #restore(cleared: Session<State, Move>): void {
    const { moves, states, cursor, finished, revealed } = cleared;
    this.#cleared = undefined;
    if (finished || revealed) {
      this.#clockStarted = undefined;
      this.#session = cleared;
      // A win that comes back is no new one.
      this.solved = finished === true;
      this.formerBest = undefined;
    } else this.#update({ moves, states });
    this.#seek(cursor, '');
  }

  #update(fields: Partial<Session<State, Move>>): void {
    this.#session = { ...this.#session, ...fields };
  }

  #elapsedMs(): number {
    return this.#session.elapsedMs + (this.#clockStarted === undefined ? 0 : performance.now() - this.#clockStarted);
  }

  /** The clock runs while an unsolved game with a move on the board is on screen. */
  #setClock(): void {
    this.#update({ elapsedMs: this.#elapsedMs() });
    const runs = this.#isVisible && !this.solved && this.#session.moves.length > 0;
    this.#clockStarted = runs ? performance.now() : undefined;
  }

  #seek(cursor: number, message: string): void {
    clearTimeout(this.#showing);
    const wasSolved = this.solved;
    this.solved = this.rules.isSolved(this.puzzle, this.#session.states[cursor]);
    this.#update({ cursor, finished: this.solved, playedAt: Date.now(), address: this.#address });
    this.message = message;
    this.#setClock();
    if (this.isWon && !wasSolved) {
      this.formerBest = resultOf(this);
      recordResult(this, this.result);
    }
    this.#save();
    this.#emit('move');
  }

  #save(): void {
    const { states: _, ...save } = this.#session;
    this.#known = JSON.stringify({ ...save, won: save.won || hasWon(this) });
    this.isKept = storage.set(saveKey(this), this.#known);
  }

  #emit(event: GameEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}

export type AnyGame = Game<unknown, unknown, unknown>;
