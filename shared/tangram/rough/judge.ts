// A fit is a solution only if it is as good as the outline's own noise allows, and its pieces do not overlap.
import { convexParts } from '../../plane/convex-parts.ts';
import { add, boxAround, centreOf, distanceToSegment, type Point, scale, subtract } from '../../plane/point.ts';
import { type Ring, sharedArea, sidesOf, totalArea, totalPerimeter } from '../../plane/polygon.ts';
import { TAN_SET_AREA } from '../exact/tan.ts';
import type { TangramAnswer, TangramOptions } from '../solver/contract.ts';
import { pieceSetFor } from '../solver/custom-pieces.ts';
import { type PlacedPiece, SEVEN_TANS } from '../solver/pieces.ts';
import { countUpToNearSymmetry, type Fit, fitRoughly, type RoughFit } from './fit.ts';
import { slipOf, turnsByEighths, WALLS_TO_COMPARE } from './noise.ts';
import { signedDistance } from './refine.ts';
import { wallsOf } from './straighten.ts';
import { type Warp, warpOfWalls } from './warp.ts';

/** Oriented rings in the caller's coordinates, and how far their walls may be off for the way they were recorded. */
export interface RoughOutline {
  readonly rings: readonly Ring[];
  readonly resolution: number;
}

export interface RoughAnswer extends TangramAnswer {
  /** The most misfit that would have counted as a solution. */
  readonly tolerance: number;
}

/** However noisy the outline, a fit that misses more than this share of its area shows nothing. */
const ROUGHEST = 0.05;
const MOST_OVERLAP = 1e-4;
/** A corner may be off by this many times what a wall typically is. */
const STRAY_CORNER = 3;
/** Walls that are a little long or short put a tip up to this much further out, in the pieces' units. */
const LONG_TIP = 0.14;
export const WALL_TOLERANCE = 0.05;
/** A warp that leaves less than this share of the misfit is the better account of a figure, if that was plain to see. */
const WARP_GAIN = 0.4;
const PLAIN_MISFIT = 0.02;

/** An outline at the size of the pieces, with a warp undone. */
export class Measured {
  readonly rings: readonly Ring[];
  readonly toCaller: (point: Point) => Point;
  readonly fromCaller: (point: Point) => Point;
  readonly #resolution: number;
  readonly #warp: Warp | undefined;

  constructor({ rings, resolution }: RoughOutline, warp?: Warp) {
    const same = (point: Point): Point => point;
    const { undo = same, apply = same } = warp ?? {};
    const centre = centreOf(boxAround(rings.flat()));
    const unit = Math.sqrt(totalArea(rings.map((ring) => ring.map(undo))) / TAN_SET_AREA);
    this.fromCaller = (point: Point): Point => scale(subtract(undo(point), centre), 1 / unit);
    this.toCaller = (point: Point): Point => apply(add(centre, scale(point, unit)));
    this.rings = rings.map((ring) => ring.map(this.fromCaller));
    this.#resolution = resolution / unit;
    this.#warp = warp;
  }

  /** The misfit that comes of every wall being off by the resolution, or by `slip` more. */
  misfitFrom(slip = 0): number {
    const length = totalPerimeter(this.rings);
    return Math.min(ROUGHEST, ((this.#resolution + slip) * length) / TAN_SET_AREA);
  }

  /**
   * A small misfit is not enough: two halves of the square, slid along its diagonal, cover any nearly square rectangle
   * but for two tips. So no corner may stand out further than the noise explains.
   */
  #keepsWithinWalls({ pieces }: Fit): boolean {
    const walls = wallsOf(this.rings, WALL_TOLERANCE);
    const { ofTurns, ofLengths } = slipOf(walls, SEVEN_TANS);
    const leeway = walls.length < WALLS_TO_COMPARE ? 0 : Math.min(LONG_TIP, LONG_TIP / 2 + STRAY_CORNER * ofLengths);
    const most = STRAY_CORNER * (this.#resolution + ofTurns) + leeway;
    const sides = this.rings.flatMap(sidesOf);
    // The walls run on to where a worn tip was.
    const isNear = (at: Point): boolean =>
      signedDistance(sides, at) <= most || walls.some(({ from, to }) => distanceToSegment(at, from, to) <= most);
    return pieces.every(({ vertices }) => vertices.every(isNear));
  }

  /** `isOwn` says that the tolerance is the outline's own, and not the caller's. */
  answer({ fits, nodes, complete }: RoughFit, tolerance: number, isOwn = true): RoughAnswer {
    const forCaller = ({ pieces }: Fit): PlacedPiece[] =>
      pieces.map(({ kind, vertices }) => ({ kind, vertices: vertices.map(this.toCaller) }));
    const stats = { algorithm: 'rough-fit', nodes } as const;
    const good = fits.filter(
      (fit) => fit.misfit <= tolerance && overlapOf(fit) <= MOST_OVERLAP && (!isOwn || this.#keepsWithinWalls(fit)),
    );
    if (good.length === 0) {
      const closest = fits[0] && { pieces: forCaller(fits[0]), misfit: fits[0].misfit };
      return { status: 'undecided', solutions: [], ...(closest && { closest }), tolerance, stats };
    }
    return {
      status: 'solved',
      fit: 'approximate',
      covering: 'rough',
      misfit: Math.max(...good.map(({ misfit }) => misfit)),
      tolerance,
      ...(this.#warp && { stretch: this.#warp.stretch }),
      solutions: good.map((fit) => ({ pieces: forCaller(fit) })),
      ...(complete && { count: { total: good.length, upToSymmetry: countUpToNearSymmetry(good, this.rings) } }),
      stats,
    };
  }
}

function overlapOf({ pieces }: Fit): number {
  const rings = pieces.map(({ vertices }) => vertices);
  const shared = rings.flatMap((ring, i) => convexParts(ring).map((part) => sharedArea(rings.slice(0, i), part)));
  return shared.reduce((sum, area) => sum + area, 0) / TAN_SET_AREA;
}

export interface RoughOptions extends Pick<TangramOptions, 'all' | 'pieces' | 'tolerance'> {
  readonly quick?: boolean;
  /** The outline was computed: it has no noise and no warp. */
  readonly isClean?: boolean;
}

function fitted(measured: Measured, { all, quick, isClean, ...options }: RoughOptions): RoughAnswer {
  const pieces = pieceSetFor(options.pieces);
  const { ofTurns, ofLengths } = slipOf(wallsOf(measured.rings, WALL_TOLERANCE), pieces);
  const allowed = options.tolerance ?? (isClean ? 0 : measured.misfitFrom(Math.max(ofTurns, ofLengths)));
  const floor = Math.min(allowed, measured.misfitFrom() / 2);
  return measured.answer(
    fitRoughly(measured.rings, { pieces, floor, allowed, all, quick }),
    allowed,
    options.tolerance === undefined,
  );
}

/** The best fit to an outline that no exact search can cover: as it stands, or else with its distortion undone. */
export function solveRoughly(outline: RoughOutline, options: RoughOptions): RoughAnswer {
  const plain = new Measured(outline);
  const mayBeWarped = !options.isClean && turnsByEighths(pieceSetFor(options.pieces));
  const warp = mayBeWarped ? warpOfWalls(wallsOf(plain.rings, WALL_TOLERANCE), plain.toCaller) : undefined;
  const warped = warp && fitted(new Measured(outline, warp), { ...options, quick: true });
  const isWarpSolved = warped?.status === 'solved';
  const rigid = fitted(plain, { ...options, quick: options.quick || isWarpSolved });
  if (warp && !isWarpSolved && rigid.status !== 'solved' && !options.quick) {
    const thorough = fitted(new Measured(outline, warp), options);
    return thorough.status === 'solved' ? thorough : rigid;
  }
  if (!warped || !isWarpSolved) return rigid;
  const [misfit = Infinity, warpedMisfit = Infinity] = [rigid.misfit, warped.misfit];
  return misfit > PLAIN_MISFIT && warpedMisfit < WARP_GAIN * misfit
    ? warped
    : rigid.status === 'solved'
      ? rigid
      : warped;
}
