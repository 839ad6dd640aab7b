import { sharedArea, signedArea } from '../../plane/polygon.ts';
import { cornersOf } from './piece.ts';
import type { TangramPuzzle, TangramState } from './rules.ts';

export interface Fault {
  readonly index: number;
  /** The pieces that it lies over or under. */
  readonly overlaps: readonly number[];
  readonly sticksOut: boolean;
}

/** Small enough that seven pieces which do not win always have a fault. */
const NOTICED_AREA = 0.002;

/** Why the pieces do not cover the figure, once all seven are on it. Until then the player is still at work. */
export function faultsOf({ outline, help }: TangramPuzzle, state: TangramState): Fault[] {
  if (!state.every((piece) => piece !== null)) return [];
  const rings = state.map(cornersOf);
  const inside = rings.map((ring) => sharedArea(outline, ring));
  if (inside.some((area) => area < NOTICED_AREA)) return [];
  return rings
    .map((ring, index) => ({
      index,
      overlaps: [...rings.keys()].filter((i) => i !== index && sharedArea([rings[i]], ring) > NOTICED_AREA),
      sticksOut: signedArea(ring) - inside[index] > NOTICED_AREA,
    }))
    .filter(({ index, overlaps, sticksOut }) => !help?.fixed.includes(index) && (sticksOut || overlaps.length > 0));
}
