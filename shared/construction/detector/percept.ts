import type { GeoObject } from '../kernel/objects.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What was seen in a picture, in its pixels. */
export interface Percept extends Size {
  readonly state: readonly GeoObject[];
  /** For each object of the state, whether the last step added it. All are false in the first picture. */
  readonly isNew: readonly boolean[];
  readonly goal: readonly GeoObject[];
  /** The blue channel is not blank. */
  readonly hasHistory: boolean;
  /** About how far, in pixels, the objects are from the true ones. */
  readonly noise: number;
}

export const NOISE = { least: 0.005, most: 0.06 } as const;
