import { useState } from 'preact/hooks';
import { InputError, messageOf, orRefusal } from '../../../shared/input/errors.ts';
import type { PuzzleRef } from '../../../shared/play/game.ts';
import { makeSetId, type PuzzleSet, parseSetId } from '../../../shared/play/set.ts';
import { useStored } from '../hooks/use-stored.ts';
import { storage } from '../storage/storage.ts';
import { EMPTY_SET, setInLink } from './links.ts';

export interface SetDraft {
  readonly set: PuzzleSet;
  /** Why the last change was refused. */
  readonly error: string | undefined;
  change(fields: Partial<PuzzleSet>): void;
  toggle(puzzle: PuzzleRef): void;
  /** Adds what the links in a text hold. Returns whether it could. */
  addLink(text: string): Promise<boolean>;
}

const KEY = 'draft:set';

export const isAmong = (puzzles: readonly PuzzleRef[], { kind, id }: PuzzleRef): boolean =>
  puzzles.some((other) => other.kind === kind && other.id === id);

function stored(): PuzzleSet {
  const set = orRefusal(() => parseSetId(storage.get(KEY) ?? ''));
  return set instanceof InputError ? EMPTY_SET : set;
}

function joined(own: PuzzleSet, other: PuzzleSet): PuzzleSet {
  const puzzles = [...own.puzzles, ...other.puzzles.filter((puzzle) => !isAmong(own.puzzles, puzzle))];
  return { title: own.title || other.title, puzzles, allowsHints: own.allowsHints && other.allowsHints };
}

/** Every change starts from what is stored, since a teacher may pick in several tabs. */
export function useSetDraft(): SetDraft {
  const redraw = useStored();
  const [error, setError] = useState<string>();
  const change = (fields: Partial<PuzzleSet>): boolean => {
    const id = orRefusal(() => makeSetId({ ...stored(), ...fields }));
    if (typeof id === 'string') storage.set(KEY, id);
    setError(typeof id === 'string' ? undefined : id.message);
    redraw();
    return typeof id === 'string';
  };
  return {
    set: stored(),
    error,
    change,
    toggle(puzzle: PuzzleRef): void {
      const { puzzles } = stored();
      const others = puzzles.filter((other) => !isAmong([puzzle], other));
      change({ puzzles: others.length < puzzles.length ? others : [...puzzles, puzzle] });
    },
    async addLink(text: string): Promise<boolean> {
      try {
        const links = text.split(/\s+/).filter((word) => word.includes('/'));
        const sets = await Promise.all((links.length > 0 ? links : [text]).map(setInLink));
        return change(sets.reduce(joined, stored()));
      } catch (fault) {
        setError(messageOf(fault));
        return false;
      }
    },
  };
}
