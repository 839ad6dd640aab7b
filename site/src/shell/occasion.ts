import { createContext } from 'preact';
import type { Score, Star } from '../../../shared/play/score.ts';
import type { Link } from '../layouts/sections.ts';
import type { AnyGame, Setting } from './game.ts';

/** What a game is played as: a daily, one of a set, or a step of a journey. A game by itself has none. */
export interface Occasion extends Setting {
  /** Stands before the task. */
  readonly label: string;
  /** For a puzzle that has no name of its own. */
  readonly title?: string;
  /** Stands in for the game's own first advice. */
  readonly lesson?: string;
  /** The puzzle is to be played as it is given, with no aids added. */
  readonly isPrescribed?: boolean;
  readonly back: Link;
  /** Where a win leads. Without an answer, the puzzle's own next one. */
  next(): Link | undefined;
  /** Called whenever the board shows a win. Returns whether the win counts for the occasion. */
  onWin?(game: AnyGame, score: Score): boolean;
  /** Said after a win. */
  remark?(counts: boolean): string;
  /** The result in a few lines that give nothing away. */
  resultText?(stars: readonly Star[], took: string): string;
}

export const OccasionContext = createContext<Occasion | undefined>(undefined);
