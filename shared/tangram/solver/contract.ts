import type { Ring } from '../../plane/polygon.ts';
import type { SolveStatus } from '../../search/problem.ts';
import type { TangramAlgorithm } from '../lab/algorithms.ts';
import type { Rejections } from '../lab/classic.ts';
import type { Stretch } from '../rough/warp.ts';
import type { PlacedPiece } from './pieces.ts';

export interface TangramOptions {
  /** List and count every solution. */
  readonly all?: boolean;
  readonly algorithm?: TangramAlgorithm;
  readonly rejections?: Rejections;
  /** Polygons to use in place of the seven tans. They may be turned and flipped, and are scaled together. */
  readonly pieces?: readonly Ring[];
  /** Pieces that must stay where they are, in the outline's coordinates. */
  readonly placed?: readonly PlacedPiece[];
  /** Give the closest fit even for a clean figure that is no tangram. */
  readonly closest?: boolean;
  /** The most misfit that counts as solved, as a share of the area, in place of what the input's own noise allows. */
  readonly tolerance?: number;
  readonly maxNodes?: number;
  /** Hears of the pieces on the board at each node of an exact search. */
  readonly onVisit?: (pieces: readonly PlacedPiece[]) => void;
}

export interface TangramRequest extends TangramOptions {
  /** Rings under the even-odd rule, at any scale and rotation. */
  readonly outline: readonly Ring[];
}

export interface TangramAnswer {
  readonly status: SolveStatus;
  readonly fit?: 'exact' | 'approximate';
  /** `perfect` is right to the last digit of the outline, on the lattice or off it. `rough` is a best fit. */
  readonly covering?: 'perfect' | 'rough';
  /** The share of area missed, by the worst of the solutions. */
  readonly misfit?: number;
  /** For a rough outline, the most misfit that counted as solved. */
  readonly tolerance?: number;
  /** Present where the figure was out of proportion. The pieces are then stretched with it. */
  readonly stretch?: Stretch;
  readonly solutions: readonly { readonly pieces: readonly PlacedPiece[] }[];
  readonly count?: { readonly total: number; readonly upToSymmetry: number };
  /** Without a solution, the best arrangement found. */
  readonly closest?: { readonly pieces: readonly PlacedPiece[]; readonly misfit: number };
  readonly stats: {
    /** The search that gave the answer; `rough-fit` for an outline that no exact one could cover. */
    readonly algorithm: TangramAlgorithm | 'rough-fit';
    readonly nodes: number;
    readonly peakStates?: number;
    readonly fitTests?: number;
  };
}
