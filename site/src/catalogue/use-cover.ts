import type { PuzzleRef } from '../../../shared/play/game.ts';
import { type TaskState, useLoaded } from '../hooks/use-task.ts';
import { type Cover, loadCover } from './load-cover.ts';

export const useCover = (puzzle: PuzzleRef): TaskState<Cover> =>
  useLoaded(`${puzzle.kind} ${puzzle.id}`, () => loadCover(puzzle));
