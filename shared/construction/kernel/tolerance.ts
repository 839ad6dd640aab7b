// Every tolerance of the kernel, with its reason. Callers pass one on as it is, and never multiply it.

export interface Tolerance {
  /** Places nearer than this are one, and curves that come this near to touching do touch. */
  readonly coincide: number;
  /** Lines are parallel where the sine of their angle is below this. */
  readonly parallel: number;
  /** An object this near to a wanted one stands for it. */
  readonly match: number;
}

/** Directions in doubles are right to 10⁻¹⁶, less what a short arm loses, and a crossing at 10⁻⁹ is off any page. */
const PARALLEL = 1e-9;

/** For doubles in which things coincide within `length`. */
export const within = (length: number): Tolerance => ({ coincide: length, parallel: PARALLEL, match: length });

/**
 * For drawing, in a frame of 512 units. Rounding stays four orders of magnitude below it, and no zoom shows it. It
 * decides what a click means and which crossings exist, so stored games depend on it. It never decides a win.
 */
export const BOARD = within(1e-7);

/** For planning in the unit disc: far above the rounding of a long construction, and seldom met by chance. */
export const PLANNING = within(1e-10);

/**
 * For the exhaustive search, in the unit disc. To lose a true match would make a false claim, so it is wider than a
 * plan's; curves touch where the square of their half chord is below `coincide`.
 */
export const EXHAUSTING: Tolerance = { coincide: 1e-11, parallel: PARALLEL, match: 1e-9 };

/** Clearances in the unit disc that are too large for rounding and too small to search exhaustively in doubles. */
export const TOO_FINE = { least: 1e-12, most: 1e-5 } as const;

/** For judging. Precise numbers have 154 digits, which leaves 54 for a construction to lose to rounding. */
export const PRECISE: Tolerance = { coincide: 1e-100, parallel: 1e-100, match: 1e-100 };

/**
 * For objects read from a picture, in its pixels. Fitting places them within a tenth of a pixel, what is then built on
 * them strays several times as far, and lines that part by a quarter of a pixel across the picture look parallel.
 */
export const SEEN: Tolerance = { coincide: 0.1, parallel: 1e-3, match: 0.8 };

/** What the eye takes for a hit, in a frame of 512 units. Such an object is worth judging, and a refusal is explained. */
export const LOOKS_RIGHT = 3;

/**
 * How far points move, in a frame of 512 units, to make the other instances that a construction is judged on. No
 * crossing jumps in so small a move, while an agreement to the tenth order still leaves a miss far above `PRECISE`.
 */
export const SHAKE = 1e-6;

/** How far a point "anywhere" may land from where it was aimed, as a share of the problem's radius. */
export const NUDGE = 0.012;

/**
 * How far points move, as a share of the problem's radius, to make the instance that a search works on: enough to
 * undo what coincides only by nice numbers, and too little to change which crossing is which.
 */
export const STAND_IN = 0.003;

/**
 * A miss is exact up to the sum of these shares. One is of the problem's radius: 2,000 roundings of a double, which the
 * caller's arithmetic and the construction both magnify. One is of the largest coordinate, for a figure far from 0.
 */
export const EXACT_SHARE = { ofRadius: 2 ** -41, ofLargest: 2 ** -47 } as const;

/**
 * The most that the estimated chance of a coincidence may be in a solution. `exact` is the stronger claim and costs
 * true answers nothing, since theirs is far lower; a few typed digits can never give much certainty.
 */
export const CHANCE = { exact: 1e-3, approximate: 5e-3 } as const;

/**
 * The derivatives that give away a construction which only converges, for a miss and a rounding of the givens that are
 * shares of the figure's size. A miss of the second order is about the square of its derivative.
 */
export const slightFor = (miss: number, rounding: number): { readonly least: number; readonly most: number } => ({
  least: 1_000 * rounding,
  most: Math.min(2e-3, Math.sqrt(20 * miss)),
});

/** A search proposes every match in a window round the goal. Windows decide nothing. */
export const WINDOW = {
  /** In last typed places: what covers the rounding, and what leaves room for accidents to show how common they are. */
  narrow: 2,
  wide: 1_000,
  /** As a share of the problem's radius: far above the rounding of a search. */
  leastShare: 1e-10,
  /** As a share of the radius too: where nothing is solved, a last short search looks this far for a near thing. */
  lastLookShare: 0.01,
} as const;

/**
 * Numbers whose last digit is worth more than this share of the radius, such as 0.5 in a figure 4 wide, are meant as
 * they stand if they are givens. No window is wider, unless a caller asks for it.
 */
export const COARSEST_ROUNDING = 2e-3;

/** What is built on rounded numbers strays further than they do, so things coincide within this many roundings. */
const STRAY = 4;

/** For a problem of this radius, whose givens may be off by `rounding`, with a window for its goals. */
export function forRounded(radius: number, rounding: number, window = 0): Tolerance {
  const coincide = Math.max(WINDOW.leastShare * radius, STRAY * rounding);
  return { coincide, parallel: Math.max(PARALLEL, coincide / radius), match: Math.max(coincide, window) };
}

/** The same tolerance for a copy of the scene that is `factor` times as large. */
export const zoomed = ({ coincide, parallel, match }: Tolerance, factor: number): Tolerance => ({
  coincide: coincide * factor,
  parallel,
  match: match * factor,
});
