// What sharing needs to know of a puzzle of any kind.
import { parsePuzzleId, problemOfId } from '../shared/construction/id.ts';
import { problemRaster } from '../shared/construction/picture/raster.ts';
import { puzzleSvg } from '../shared/construction/picture/svg.ts';
import { InputError } from '../shared/input/errors.ts';
import { paintedPatches } from '../shared/picture/paint.ts';
import type { Raster } from '../shared/picture/raster.ts';
import { type Patch, patchesSvg } from '../shared/plane/painting.ts';
import { isPuzzleKind, PUZZLE_KINDS, type PuzzleKind } from '../shared/play/game.ts';
import { pyraminxPatches } from '../shared/pyraminx/net.ts';
import { silhouetteOf } from '../shared/tangram/exact/outline.ts';
import { nameOf } from '../shared/tangram/figures/name.ts';
import { parseFigureId } from '../shared/tangram/id.ts';
import { tangramPatches } from '../shared/tangram/picture.ts';

export interface Entry {
  /** A shared construction's title is its author's text. */
  readonly title: string;
  /** The puzzle as its solver and hint routes take it. */
  readonly details: object;
  svg(): string;
  raster(): Raster;
}

export const PREVIEW = { width: 800, height: 420 };

function inPatches(title: string, patches: readonly Patch[], details: object): Entry {
  return {
    title,
    details,
    svg: (): string => patchesSvg(title, patches),
    raster: (): Raster => paintedPatches(patches, PREVIEW.width, PREVIEW.height),
  };
}

const ENTRIES: Record<PuzzleKind, (id: string) => Entry> = {
  tangram(id: string): Entry {
    const outline = silhouetteOf(parseFigureId(id));
    return inPatches(nameOf(id) ?? 'A tangram', tangramPatches(outline), {
      outline,
    });
  },
  construction(id: string): Entry {
    const [puzzle, problem] = [parsePuzzleId(id), problemOfId(id)];
    return {
      title: puzzle.title,
      details: { statement: puzzle.statement, ...problem },
      svg: (): string => puzzleSvg(puzzle),
      raster: (): Raster => problemRaster(problem, PREVIEW.width, PREVIEW.height),
    };
  },
  pyraminx: (id: string): Entry => inPatches('A Pyraminx', pyraminxPatches(id), {}),
};

/** Throws `InputError` for an unknown kind or a damaged id. */
export function entryFor(kind: string | undefined, id = ''): Entry {
  if (!isPuzzleKind(kind)) throw new InputError(`The kind of puzzle must be one of ${PUZZLE_KINDS.join(', ')}.`);
  return ENTRIES[kind](id);
}
