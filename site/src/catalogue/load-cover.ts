import type { JSX } from 'preact';
import type { PuzzleKind, PuzzleRef } from '../../../shared/play/game.ts';

/** What a list shows of a puzzle. */
export interface Cover {
  readonly title: string;
  readonly picture: JSX.Element;
}

// Each is loaded only when a list holds a puzzle of its kind.
const COVERS: Record<PuzzleKind, () => Promise<{ coverOf(id: string): Cover }>> = {
  tangram: () => import('../tangram/cover.tsx'),
  construction: () => import('../construction/cover.tsx'),
  pyraminx: () => import('../pyraminx/cover.tsx'),
};

/** Throws `InputError` for a damaged id. */
export const loadCover = async ({ kind, id }: PuzzleRef): Promise<Cover> => (await COVERS[kind]()).coverOf(id);
