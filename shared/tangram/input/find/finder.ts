// Finds the figures among what a file shows, and has each fitted and judged. Whatever reads a file offers it faces, which
// may be single pieces, and parts, which may be silhouettes or bits of one.
import { LIMITS } from '../../../input/limits.ts';
import { convexParts } from '../../../plane/convex-parts.ts';
import { type Ring, sharedArea, totalArea, totalPerimeter } from '../../../plane/polygon.ts';
import { gapBetween, hullOf } from '../../../plane/rings.ts';
import { TAN_SET } from '../../exact/tan.ts';
import { isSame } from '../../rough/fit.ts';
import { Measured, type RoughOutline, solveRoughly } from '../../rough/judge.ts';
import type { TangramOptions } from '../../solver/contract.ts';
import { pieceSetFor } from '../../solver/custom-pieces.ts';
import type { PlacedPiece } from '../../solver/pieces.ts';
import {
  APART,
  areaOf,
  areCards,
  COMPARABLE,
  isPlain,
  isTanShaped,
  LEAST_PART,
  mainParts,
  standsAlone,
  unitOf,
} from './company.ts';
import { type Face, offerSets } from './faces.ts';
import { type FigureAnswer, inReadingOrder } from './figure.ts';
import { type Group, groupOf } from './groups.ts';
import { looksLikeFigure } from './likeness.ts';
import type { Part } from './parts.ts';
import { readSet } from './read-set.ts';
import { mergedPieces, readingsOf } from './seams.ts';
import { ShortSets } from './short-sets.ts';

/** Solves what lies at some rings from a source that knows it precisely, before any fit is tried. */
export type Exactly = (rings: readonly Ring[]) => FigureAnswer | undefined;

export interface Source {
  /** How far a wall may be from the true one. */
  readonly resolution: number;
  readonly exactly?: Exactly;
  /** Whether the file really shows something under all of a solution's pieces. */
  readonly backs?: (pieces: readonly Ring[]) => boolean;
}

export interface PartsSource extends Source {
  /** The least side of a square, or size of another plain shape, that may be a figure by itself. */
  readonly leastSimple: number;
}

/** Pieces whose gaps add up to more than this, in the tans' units, only lie about. */
const SCATTERED = 2;
const TOUCHING = 0.15;
/** Below this many resolutions to a unit, any shape is within noise of a tangram. */
const LEAST_UNIT = 9;
/** What misses by more than this is clutter, and gets no answer beside the figures. */
const NEARLY_A_FIGURE = 0.15;
/** Nor does what is this many times larger or smaller in area than those that are solved. */
const LIKE_SIZE = 3;
/** In the tans' units. All seven apart have an outline of 48, and other pieces or ragged edges somewhat more. */
const MOST_LENGTH = 75;
const MOST_NODES = 60_000;

const outlineOf = (parts: readonly Part[], { resolution }: PartsSource): RoughOutline => ({
  rings: parts.flatMap(({ rings }) => rings),
  resolution: resolution + Math.max(...parts.map(({ stroke }) => stroke)) / 4,
});

const piecesOf = ({ solutions }: FigureAnswer): Ring[] => solutions[0].pieces.map(({ vertices }) => vertices);

function isCoveredBy(figures: readonly FigureAnswer[], rings: readonly Ring[]): boolean {
  const parts = figures.flatMap(piecesOf).flatMap(convexParts);
  return parts.reduce((sum, part) => sum + sharedArea(rings, part), 0) > 0.4 * totalArea(rings);
}

export class Finder {
  readonly #options: TangramOptions;
  readonly #solved: FigureAnswer[] = [];
  readonly #scattered: FigureAnswer[] = [];
  readonly #unsolved: FigureAnswer[] = [];
  /** The largest thing seen, to answer for where nothing looks like a figure. */
  #fallback: RoughOutline | undefined;
  readonly #faces: Face[] = [];
  readonly #shortSets = new ShortSets();
  #nodes = 0;

  constructor(options: TangramOptions) {
    this.#options = options;
  }

  get hasSolved(): boolean {
    return this.#solved.length > 0;
  }

  /** Figures as one reads a page, then sets of pieces that only lie about. */
  get figures(): FigureAnswer[] {
    const unsolved = this.#unsolved.filter(
      ({ outline, closest }) =>
        (closest?.misfit ?? 1) < NEARLY_A_FIGURE &&
        this.#isLikeTheSolved(totalArea(outline)) &&
        !this.explains(outline),
    );
    const all = [...inReadingOrder([...this.#solved, ...unsolved]), ...this.#loose];
    if (all.length > 0 || !this.#fallback) return all;
    const { closest, stats } = solveRoughly(this.#fallback, { ...this.#options, all: false, tolerance: 0 });
    return [{ status: 'undecided', solutions: [], ...(closest && { closest }), stats, outline: this.#fallback.rings }];
  }

  takeFaces(faces: readonly Face[], source: Source): void {
    const { resolution, exactly } = source;
    if (this.#options.pieces) return;
    this.#faces.push(...faces.filter(({ isPaper }) => !isPaper));
    offerSets(faces, (set) => {
      const rings = set.pieces.map(({ face }) => face.ring);
      this.#shortSets.add(set);
      if (rings.length < TAN_SET.length) return false;
      if (this.#isFull || unitOf(totalArea(rings)) < LEAST_UNIT * resolution || this.explains(rings)) return false;
      const figure =
        exactly?.(rings) ?? this.#withOtherSolutions(readSet(set, resolution, this.#options.tolerance), resolution);
      if (figure.status !== 'solved' || source.backs?.(piecesOf(figure)) === false) return false;
      (set.spread > SCATTERED ? this.#scattered : this.#solved).push(figure);
      return true;
    });
  }

  takeParts(all: readonly Part[], source: PartsSource): void {
    const least = COMPARABLE * LEAST_PART.share * Math.max(0, ...this.#solved.map(({ outline }) => totalArea(outline)));
    const parts = all.filter(({ rings, area }) => area > least && !isCoveredBy(this.#solved, rings));
    const largest = Math.max(0, ...parts.filter(({ isCutOff }) => !isCutOff).map(({ area }) => area));
    const inner = parts.filter((part) => !part.isCutOff && part.area > COMPARABLE * LEAST_PART.share * largest);
    const cutOff = parts.filter(({ isCutOff }) => isCutOff);
    const [heaviest] = mainParts(inner.length > 0 ? inner : parts).sort((a, b) => b.area - a.area);
    if (heaviest) this.#fallback ??= outlineOf([heaviest], source);
    const doubtful: Part[] = [];
    const tried = new Set<string>();
    const solve = (members: readonly Part[], quick: boolean): FigureAnswer | undefined => {
      const key = members
        .map((part) => parts.indexOf(part))
        .sort()
        .join();
      if (members.length === 0 || tried.has(key)) return undefined;
      tried.add(key);
      if (areCards(members) || this.#onlyLieAbout(members)) return undefined;
      // A figure that lacks a piece may be another, smaller one. It counts only if nothing near could be that piece.
      if (!standsAlone(members, parts, source.leastSimple) || (isPlain(members) && this.#liesAmongPieces(members))) {
        if (members.length === 1 && isPlain(members)) doubtful.push(members[0]);
        return undefined;
      }
      const figure = this.#solve(members, source, quick || !this.#isLikeTheSolved(areaOf(members)));
      if (figure?.status === 'solved') this.#solved.push(figure);
      return figure;
    };
    /** What was found in a group: its solved figures, or else those of its tight groups that look like one. */
    const visit = (group: Group | undefined): FigureAnswer[] => {
      if (!group) return [];
      const main = mainParts(group.parts);
      const isTight = (groupOf(main)?.widestGap ?? 0) < APART * unitOf(areaOf(main));
      const own = solve(main, !isTight && main.length < mainParts(inner).length);
      if (own?.status === 'solved') return [own];
      const within = (group.halves ?? []).flatMap(visit);
      const isWhole = own && (isTight || within.length === 0 || main.some(isTanShaped));
      return isWhole && !within.some(({ status }) => status === 'solved') ? [own] : within;
    };
    // In a tight crop the parts of one figure run off the picture, each on its own sides.
    if (cutOff.length > 0 && inner.length < parts.length && solve(mainParts(parts), true)?.status === 'solved') return;
    const found = visit(groupOf(inner));
    if (!this.hasSolved)
      found.push(...cutOff.flatMap((part) => solve([part], true) ?? []).filter(() => inner.length === 0));
    // Among other figures of its size, a plain shape is one of them.
    for (const part of doubtful.filter(
      ({ area, isCutOff }) => !isCutOff && this.hasSolved && this.#isLikeTheSolved(area),
    )) {
      const figure = this.explains(part.rings) ? undefined : this.#solve([part], source, true);
      if (figure?.status === 'solved') this.#solved.push(figure);
    }
    this.#unsolved.push(...found.filter(({ status, outline }) => status !== 'solved' && !this.#isKnown(outline)));
  }

  #solve(parts: readonly Part[], source: PartsSource, quick: boolean): FigureAnswer | undefined {
    const outline = outlineOf(parts, source);
    const pieces = pieceSetFor(this.#options.pieces);
    const area = totalArea(outline.rings);
    const isTooSmall =
      this.#solved.some((figure) => area < COMPARABLE * totalArea(figure.outline)) ||
      unitOf(area) < LEAST_UNIT * source.resolution;
    if (this.#isFull || isTooSmall || parts.length > pieces.shapes.flatMap(({ kinds }) => kinds).length)
      return undefined;
    if (totalPerimeter(outline.rings) > MOST_LENGTH * unitOf(area)) return undefined;
    const exact = source.exactly?.(outline.rings);
    const isDrawn = parts.some(({ stroke }) => stroke > 0);
    const ifTrue = (figure: FigureAnswer): FigureAnswer | undefined =>
      (!isDrawn && source.backs?.(piecesOf(figure)) === false) || this.#shortSets.hold(piecesOf(figure))
        ? undefined
        : figure;
    if (exact) return ifTrue(exact);
    let closest: FigureAnswer | undefined;
    for (const reading of readingsOf(outline, !quick || parts.length === 1)) {
      if (!looksLikeFigure(reading, pieces)) continue;
      const figure = { ...solveRoughly(reading, { ...this.#options, quick }), outline: reading.rings };
      this.#nodes += figure.stats.nodes;
      if (figure.status === 'solved') return ifTrue(figure);
      if (!closest || (figure.closest?.misfit ?? 1) < (closest.closest?.misfit ?? 1)) closest = figure;
    }
    return closest?.closest && closest;
  }

  /** With `all`, the arrangement that is seen comes first, and then the others that make the same silhouette. */
  #withOtherSolutions(seen: FigureAnswer, resolution: number): FigureAnswer {
    if (!this.#options.all || seen.status !== 'solved' || seen.stretch) return seen;
    const merged = mergedPieces({ rings: seen.outline, resolution });
    const others = solveRoughly(merged, { ...this.#options, quick: true });
    this.#nodes += others.stats.nodes;
    const { fromCaller } = new Measured(merged);
    const scaled = ({ pieces }: FigureAnswer['solutions'][number]): PlacedPiece[] =>
      pieces.map(({ kind, vertices }) => ({ kind, vertices: vertices.map(fromCaller) }));
    const rest = others.solutions.filter((other) => !isSame(scaled(other), scaled(seen.solutions[0])));
    if (others.stretch || rest.length !== others.solutions.length - 1) return seen;
    const misfit = Math.max(seen.misfit ?? 0, others.misfit ?? 0);
    return { ...others, misfit, solutions: [...seen.solutions, ...rest], outline: merged.rings };
  }

  /** Whether another reading of the same file has already met a figure here. */
  #isKnown(rings: readonly Ring[]): boolean {
    const hull = hullOf(rings.flat());
    return this.#unsolved.some(({ outline }) => sharedArea(outline, hull) > 0.5 * totalArea(outline));
  }

  /** Whether faces of other sizes lie round some parts, as the rest of a set does round one piece. */
  #liesAmongPieces(parts: readonly Part[]): boolean {
    const [area, hull] = [areaOf(parts), hullOf(parts.flatMap(({ corners }) => corners))];
    const isFellow = (face: Face): boolean =>
      face.area > area / 6 &&
      Math.abs(face.area / area - 1) > 0.25 &&
      sharedArea([face.ring], hull) < face.area / 4 &&
      gapBetween(face.ring, hull) < Math.sqrt(area);
    return this.#faces.filter(isFellow).length >= 2;
  }

  #isLikeTheSolved(area: number): boolean {
    const ratios = this.#solved.map(({ outline }) => area / totalArea(outline));
    return ratios.length === 0 || ratios.some((ratio) => ratio < LIKE_SIZE && ratio > 1 / LIKE_SIZE);
  }

  /** Whether some parts are pieces of a scattered set, and do not even touch. */
  #onlyLieAbout(parts: readonly Part[]): boolean {
    return (
      parts.every(({ rings }) => isCoveredBy(this.#scattered, rings)) &&
      (isPlain(parts) || (groupOf(parts)?.widestGap ?? 0) > TOUCHING * unitOf(areaOf(parts)))
    );
  }

  /** The heads and tails of several figures can make a set too. */
  get #loose(): FigureAnswer[] {
    return this.#scattered.filter((set) => !piecesOf(set).some((piece) => isCoveredBy(this.#solved, [piece])));
  }

  get #isFull(): boolean {
    return this.#solved.length + this.#scattered.length >= LIMITS.figuresPerFile || this.#nodes > MOST_NODES;
  }

  /** Whether the pieces of a solved figure already cover much of some rings. */
  explains(rings: readonly Ring[]): boolean {
    return isCoveredBy([...this.#solved, ...this.#loose], rings);
  }
}
