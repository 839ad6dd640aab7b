import { distance } from '../../plane/point.ts';
import { meanPoint, type Ring, signedArea } from '../../plane/polygon.ts';
import { misfitOf } from '../solver/misfit.ts';
import type { PlacedPiece } from '../solver/pieces.ts';
import { symmetriesOf } from '../solver/symmetry.ts';
import { boundaryRegion } from '../solver/target.ts';
import { type Arrangement, RoughSearch } from './search.ts';
import { settled } from './settle.ts';
import { simplified, wallsOf } from './straighten.ts';

export interface RoughFit {
  /** The best first. Any outline with some body to it has one, however poor. */
  readonly fits: readonly { readonly pieces: readonly PlacedPiece[]; readonly misfit: number }[];
  readonly nodes: number;
  /** The search that found them ran to its end. */
  readonly complete: boolean;
}

/** The most misfit that still counts as a solution. */
export const GOOD_MISFIT = 0.05;
const CLOSE_MISFIT = 0.025;
/** Each try straightens more boldly, allows more waste, or may pass over more corners than the one before. */
const TRIES = [
  { straighten: 0.05, bound: 0.35, skips: 0, nodes: 600 },
  { straighten: 0.09, bound: 0.7, skips: 0, nodes: 1_000 },
  { straighten: 0.05, bound: 0.7, skips: 1, nodes: 1_500 },
  { straighten: 0.16, bound: 1.2, skips: 1, nodes: 1_500 },
  { straighten: 0.16, bound: Infinity, skips: 1, nodes: 500 },
];
/** With `all`, arrangements that waste this much more than the best count too. */
const MARGIN = 0.15;
const NEARLY_AS_GOOD = 0.01;
const NODES_FOR_ALL = 10_000;
const MAX_FITS = 200;
/** Bounds the cost of a node on an outline that is far too intricate to be a tangram. */
const [MAX_WALLS, MAX_VERTICES] = [60, 120];

function isSame(a: readonly PlacedPiece[], b: readonly PlacedPiece[]): boolean {
  const matches = (p: PlacedPiece, q: PlacedPiece): boolean =>
    p.kind === q.kind &&
    distance(meanPoint(p.vertices), meanPoint(q.vertices)) < 0.3 &&
    p.vertices.every((v) => q.vertices.some((w) => distance(v, w) < 0.4));
  return a.every((piece) => b.some((other) => matches(piece, other)));
}

function coarse(rings: readonly Ring[], tolerance: number): Ring[] {
  const result = rings.map((ring) => simplified(ring, tolerance)).filter((ring) => Math.abs(signedArea(ring)) > 1e-3);
  return result.flat().length > MAX_VERTICES ? coarse(rings, 1.5 * tolerance) : result;
}

/** Fits the seven tans to oriented rings of their own area: straighten, search with tolerance, then settle. */
export function fitRoughly(rings: readonly Ring[], all: boolean): RoughFit {
  const target = coarse(rings, 0.02);
  const fitOf = (arrangement: Arrangement): RoughFit['fits'][number] => {
    const pieces = settled(arrangement.pieces, target);
    return {
      pieces,
      misfit: misfitOf(
        rings,
        pieces.map(({ vertices }) => vertices),
      ),
    };
  };
  let fits: RoughFit['fits'] = [];
  let nodes = 0;
  let complete = false;
  for (const { straighten, bound, skips, nodes: maxNodes } of target.length > 0 ? TRIES : []) {
    const least = fits[0]?.misfit ?? Infinity;
    if (least <= CLOSE_MISFIT || (least <= GOOD_MISFIT && bound > 1)) break;
    const walls = wallsOf(rings, straighten)
      .sort((a, b) => b.length - a.length)
      .slice(0, MAX_WALLS);
    const search = new RoughSearch(target, walls);
    const budget = all && skips === 0 ? NODES_FOR_ALL : maxNodes;
    const [first, ...others] = search.run(bound, all ? MARGIN : -0.03, skips, budget);
    nodes += search.nodes;
    const best = first && fitOf(first);
    if (!best || best.misfit >= least) continue;
    complete = search.nodes < budget;
    const distinct = [first];
    for (const other of all && best.misfit <= GOOD_MISFIT ? others : []) {
      if (distinct.length < MAX_FITS && !distinct.some(({ pieces }) => isSame(pieces, other.pieces)))
        distinct.push(other);
    }
    fits = [
      best,
      ...distinct
        .slice(1)
        .map(fitOf)
        .filter(({ misfit }) => misfit <= Math.min(GOOD_MISFIT, best.misfit + NEARLY_AS_GOOD)),
    ];
  }
  return { fits, nodes, complete };
}

/** How many fits differ once those that a near symmetry of the outline maps onto each other count as one. */
export function countUpToNearSymmetry(fits: RoughFit['fits'], rings: readonly Ring[]): number {
  const region = boundaryRegion(coarse(rings, 0.12));
  const symmetries = region.edges.length > 0 ? symmetriesOf({ ...region, tolerance: 0.015 }) : [];
  const isFirstOfItsKind = ({ pieces }: RoughFit['fits'][number], i: number): boolean =>
    !symmetries.some(({ apply }) => {
      const image = pieces.map(({ kind, vertices }) => ({ kind, vertices: vertices.map(apply) }));
      return fits.slice(0, i).some((earlier) => isSame(image, earlier.pieces));
    });
  return fits.filter(isFirstOfItsKind).length;
}
