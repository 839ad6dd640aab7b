import { distance } from '../../plane/point.ts';
import { meanPoint, type Ring } from '../../plane/polygon.ts';
import { misfitOf } from '../solver/misfit.ts';
import type { PieceSet, PlacedPiece } from '../solver/pieces.ts';
import { symmetriesOf } from '../solver/symmetry.ts';
import { boundaryRegion } from '../solver/target.ts';
import { turnsByEighths } from './noise.ts';
import { refined } from './refine.ts';
import { type Arrangement, RoughSearch } from './search.ts';
import { coarse, straightened, wallsOf } from './straighten.ts';

export interface Fit {
  readonly pieces: readonly PlacedPiece[];
  readonly misfit: number;
}

export interface RoughFit {
  /** The best first. Any outline with some body to it has one, however poor, unless the fit was only `quick`. */
  readonly fits: readonly Fit[];
  readonly nodes: number;
  /** The search that found them ran to its end. */
  readonly complete: boolean;
}

export interface FitOptions {
  readonly pieces: PieceSet;
  /** A misfit that the outline's own resolution explains, so that no better one is worth looking for. */
  readonly floor: number;
  /** The most misfit that makes a solution. */
  readonly allowed: number;
  /** List every fit that is about as good as the best. */
  readonly all?: boolean;
  /** Only look for a close fit, as for parts that may not even belong together. */
  readonly quick?: boolean;
}

/** Each try straightens more boldly, allows more waste, or may pass over more corners than the one before. */
const TRIES = [
  { straighten: 0.05, bound: 0.06, skips: 0, nodes: 2_500 },
  { straighten: 0.05, bound: 0.18, skips: 0, nodes: 2_500 },
  { straighten: 0.05, bound: 0.4, skips: 0, nodes: 2_500 },
  { straighten: 0.09, bound: 0.7, skips: 0, nodes: 2_000 },
  { straighten: 0.05, bound: 0.7, skips: 1, nodes: 1_500 },
  { straighten: 0.16, bound: 1.2, skips: 1, nodes: 1_500 },
  { straighten: 0.16, bound: Infinity, skips: 1, nodes: 500 },
];
const QUICK_TRIES = 3;
/** Refining can reorder arrangements whose waste is within this margin, so a few of them are refined. */
const RIVALS = { margin: 0.08, most: 4 };
/** With `all`, arrangements that waste this much more than the best count too. */
const MARGIN_FOR_ALL = 0.15;
const NEARLY_AS_GOOD = 0.01;
const NODES_FOR_ALL = 10_000;
const MAX_FITS = 200;
/** Bounds the cost of a node on an outline that is far too intricate to be a tangram. */
const [MAX_WALLS, MAX_VERTICES] = [60, 120];

export function isSame(a: readonly PlacedPiece[], b: readonly PlacedPiece[]): boolean {
  const matches = (p: PlacedPiece, q: PlacedPiece): boolean =>
    p.kind === q.kind &&
    distance(meanPoint(p.vertices), meanPoint(q.vertices)) < 0.3 &&
    p.vertices.every((v) => q.vertices.some((w) => distance(v, w) < 0.4));
  return a.every((piece) => b.some((other) => matches(piece, other)));
}

function distinct(arrangements: readonly Arrangement[], most: number): Arrangement[] {
  const kept: Arrangement[] = [];
  for (const next of arrangements) {
    if (kept.length < most && !kept.some(({ pieces }) => isSame(pieces, next.pieces))) kept.push(next);
  }
  return kept;
}

/** Pieces that lie about right, refined on oriented rings. */
export function fitFrom(start: readonly PlacedPiece[], rings: readonly Ring[]): Fit {
  const pieces = refined(start, coarse(rings, 0.008, MAX_VERTICES));
  return {
    pieces,
    misfit: misfitOf(
      rings,
      pieces.map(({ vertices }) => vertices),
    ),
  };
}

/** Fits pieces to oriented rings of their own area: straighten, search with tolerance, then refine. */
export function fitRoughly(rings: readonly Ring[], { pieces, floor, allowed, all, quick }: FitOptions): RoughFit {
  const target = coarse(rings, 0.02, MAX_VERTICES);
  const searchAt = (straighten: number): RoughSearch => {
    const walls = wallsOf(rings, straighten)
      .sort((a, b) => b.length - a.length)
      .slice(0, MAX_WALLS);
    return new RoughSearch(target, turnsByEighths(pieces) ? straightened(walls) : walls, pieces);
  };
  let best: (Fit & { readonly waste: number; readonly by: (typeof TRIES)[number] }) | undefined;
  let nodes = 0;
  const tried: Arrangement[] = [];
  for (const by of target.length === 0 ? [] : quick ? TRIES.slice(0, QUICK_TRIES) : TRIES) {
    const search = searchAt(by.straighten);
    const found = search.run(by.bound, RIVALS.margin, by.skips, by.nodes, (floor * pieces.area) / 4);
    nodes += search.nodes;
    for (const arrangement of distinct(found, RIVALS.most)) {
      if (best && best.misfit <= floor) break;
      if (tried.some((other) => isSame(other.pieces, arrangement.pieces))) continue;
      tried.push(arrangement);
      const fit = fitFrom(arrangement.pieces, rings);
      if (!best || fit.misfit < best.misfit) best = { ...fit, waste: arrangement.waste, by };
    }
    // A whole search that allowed well over the waste of the best fit has seen all that could beat it.
    const isSettled =
      best && search.nodes < by.nodes && best.misfit <= allowed && by.bound >= pieces.area * best.misfit;
    if (isSettled || (best && best.misfit <= floor)) break;
  }
  if (!best || !all || best.misfit > allowed) return { fits: best ? [best] : [], nodes, complete: false };

  const { by, waste, misfit } = best;
  const search = searchAt(by.straighten);
  const found = search.run(waste + MARGIN_FOR_ALL, MARGIN_FOR_ALL, by.skips, by.skips === 0 ? NODES_FOR_ALL : by.nodes);
  const others = distinct([best, ...found], MAX_FITS)
    .slice(1)
    .map((other) => fitFrom(other.pieces, rings))
    .filter((fit) => fit.misfit <= Math.min(allowed, misfit + NEARLY_AS_GOOD));
  const complete = search.nodes < (by.skips === 0 ? NODES_FOR_ALL : by.nodes) && others.length < MAX_FITS - 1;
  return { fits: [best, ...others].sort((a, b) => a.misfit - b.misfit), nodes: nodes + search.nodes, complete };
}

/** How many fits differ once those that a near symmetry of the outline maps onto each other count as one. */
export function countUpToNearSymmetry(fits: readonly Fit[], rings: readonly Ring[]): number {
  const region = boundaryRegion(coarse(rings, 0.12, MAX_VERTICES));
  const symmetries = region.edges.length > 0 ? symmetriesOf({ ...region, tolerance: 0.015 }) : [];
  const isFirstOfItsKind = ({ pieces }: Fit, i: number): boolean =>
    !symmetries.some(({ apply }) => {
      const image = pieces.map(({ kind, vertices }) => ({ kind, vertices: vertices.map(apply) }));
      return fits.slice(0, i).some((earlier) => isSame(image, earlier.pieces));
    });
  return fits.filter(isFirstOfItsKind).length;
}
