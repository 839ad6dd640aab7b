import { PALETTE } from '../picture/palette.ts';
import { type Patch, patchesSvg } from '../plane/painting.ts';
import type { Ring } from '../plane/polygon.ts';
import { colourIndexes } from './colours.ts';
import type { PlacedPiece } from './solver/pieces.ts';

/** The pieces in their colours, or without any the silhouette. */
export function tangramPatches(outline: readonly Ring[], pieces: readonly PlacedPiece[] = []): Patch[] {
  if (pieces.length === 0) return [{ rings: outline, colour: PALETTE.ink }];
  return colourIndexes(pieces).map((colour, i) => ({ rings: [pieces[i].vertices], colour: PALETTE.pieces[colour] }));
}

export function tangramSvg(outline: readonly Ring[], pieces?: readonly PlacedPiece[], size?: number): string {
  return patchesSvg(pieces ? 'A tangram solution' : 'A tangram', tangramPatches(outline, pieces), size);
}
