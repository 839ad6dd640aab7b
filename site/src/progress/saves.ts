import { isPuzzleKind, type PuzzleRef } from '../../../shared/play/game.ts';
import { storage } from '../storage/storage.ts';

/** A game as it is saved. docs/formats.md describes the format. */
export interface Save<Move = unknown> {
  readonly version: 1;
  readonly moves: readonly Move[];
  /** How many of the moves are on the board; the rest can be redone. */
  readonly cursor: number;
  readonly elapsedMs: number;
  readonly hints: number;
  /** The solution was shown in this attempt. */
  readonly revealed: boolean;
  /** The player has solved it at some time. */
  readonly won: boolean;
  /** The solution was shown before the first win. */
  readonly sawSolution?: boolean;
  /** The board is solved as it stands. */
  readonly finished?: boolean;
  /** When the board last changed, in milliseconds since 1970. */
  readonly playedAt?: number;
  /** The daily, set or journey that it was last played in. */
  readonly address?: string;
}

/** A puzzle, by itself or in one pupil's run through a set, which has a save and results of its own. */
export interface Played extends PuzzleRef {
  readonly run?: string;
}

export interface Unfinished extends Played {
  readonly save: Save;
}

export const keyFor = (record: string, { kind, id, run }: Played): string =>
  `${record}:${kind}:${id}${run ? `:${run}` : ''}`;
export const saveKey = (puzzle: Played): string => keyFor('game', puzzle);

/** What is won in a set is won for the puzzle itself too. */
export const recordKeys = (record: string, puzzle: Played): Set<string> =>
  new Set([keyFor(record, puzzle), keyFor(record, { kind: puzzle.kind, id: puzzle.id })]);

/** Checks all but the moves, which only the puzzle's rules can. */
export function readSave<Move>(json: unknown): Save<Move> | undefined {
  const save: Save<Move> = Object(json);
  const { version, moves, cursor, elapsedMs, hints, playedAt = 0 } = save;
  const isSound =
    version === 1 &&
    Array.isArray(moves) &&
    [cursor, elapsedMs, hints, playedAt].every((value) => Number.isFinite(value) && value >= 0) &&
    Number.isInteger(cursor) &&
    cursor <= moves.length;
  if (!isSound) return undefined;
  // It becomes a link, and may have come from a file.
  const isOwnPage = typeof save.address === 'string' && /^\/(set|[a-z]+\/(daily|journey))\?/.test(save.address);
  return {
    ...save,
    playedAt: playedAt < 8e15 ? save.playedAt : undefined,
    address: isOwnPage ? save.address : undefined,
  };
}

export const saveOf = (puzzle: Played): Save | undefined => readSave(storage.getJson(saveKey(puzzle)));

export const isUnfinished = (save?: Save): save is Save =>
  save !== undefined && save.cursor > 0 && !save.revealed && !(save.finished ?? save.won);

export function savedPuzzles(): Played[] {
  return storage.keys('game:').flatMap((key) => {
    const [, kind, id, run] = key.split(':');
    return isPuzzleKind(kind) ? [{ kind, id, run }] : [];
  });
}

/** The latest first. */
export function unfinishedGames(): Unfinished[] {
  return savedPuzzles()
    .flatMap((puzzle) => [saveOf(puzzle)].filter(isUnfinished).map((save) => ({ ...puzzle, save })))
    .sort((a, b) => (b.save.playedAt ?? 0) - (a.save.playedAt ?? 0));
}
