// A teacher's set of puzzles. Its id holds the whole set; docs/formats.md describes the format.
import { InputError } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { packJson, unpackJson } from '../input/packed-json.ts';
import { PUZZLE_KINDS, type PuzzleRef } from './game.ts';

export interface PuzzleSet {
  readonly title: string;
  readonly puzzles: readonly PuzzleRef[];
  readonly allowsHints: boolean;
}

const PREFIX = 's1.';

function checkSizes(id: string, { title, puzzles }: PuzzleSet): void {
  const refuse = (why: string): never => {
    throw new InputError(why, 'too-large');
  };
  if (puzzles.length > LIMITS.setPuzzles) refuse(`A set may have ${LIMITS.setPuzzles} puzzles at most.`);
  if (title.length > LIMITS.puzzleTitleLength)
    refuse(`A title may have ${LIMITS.puzzleTitleLength} characters at most.`);
  if (id.length > LIMITS.setIdLength) refuse(`This set is too large for a link of ${LIMITS.setIdLength} characters.`);
}

export function makeSetId(set: PuzzleSet): string {
  const rows = set.puzzles.map(({ kind, id }) => kind[0] + id);
  const id = PREFIX + packJson([set.title, Number(set.allowsHints), rows]);
  checkSizes(id, set);
  return id;
}

function puzzleIn(row: unknown): PuzzleRef {
  const kind = typeof row === 'string' && PUZZLE_KINDS.find((name) => name[0] === row[0]);
  if (!kind) throw new InputError('This set holds a puzzle of an unknown kind.');
  return { kind, id: row.slice(1) };
}

/** The puzzles' own ids are checked when each is opened, so that one bad one does not cost the others. */
export function parseSetId(text: string): PuzzleSet {
  const id = text.trim();
  if (/^s(?!1\.)\d+\./.test(id)) throw new InputError('This set was made by a later version.', 'unsupported');
  const json = id.startsWith(PREFIX) ? unpackJson(id.slice(PREFIX.length)) : undefined;
  const [title, hints, rows] = Array.isArray(json) ? json : [];
  if (typeof title !== 'string' || !Array.isArray(rows))
    throw new InputError('The description of this set is cut short or garbled.');
  const set = { title, puzzles: rows.map(puzzleIn), allowsHints: hints !== 0 };
  checkSizes(id, set);
  return set;
}

export const titleOfSet = ({ title }: PuzzleSet): string => title.trim() || 'A set of puzzles';
