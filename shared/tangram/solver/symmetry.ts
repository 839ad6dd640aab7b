import { distance, type Point } from '../../plane/point.ts';
import type { PlacedPiece } from './pieces.ts';
import type { Edge, Region } from './region.ts';

export interface Isometry {
  readonly mirrors: boolean;
  readonly apply: (point: Point) => Point;
}

/** Takes `source` onto `target`. A mirror also reverses it, which keeps the fill on the same side. */
function edgeOntoEdge(source: Edge, target: Edge, mirrors: boolean): Isometry {
  const origin = mirrors ? target.to : target.from;
  const forward = mirrors ? -1 : 1;
  const apply = (point: Point): Point => {
    const [dx, dy] = [point[0] - source.from[0], point[1] - source.from[1]];
    const along = forward * (dx * source.ux + dy * source.uy);
    const across = dy * source.ux - dx * source.uy;
    return [origin[0] + along * target.ux - across * target.uy, origin[1] + along * target.uy + across * target.ux];
  };
  return { mirrors, apply };
}

/** Every turn and mirror that takes the region onto itself, the identity included. */
export function symmetriesOf({ edges, tolerance }: Region): Isometry[] {
  const slack = 16 * tolerance;
  const longest = edges.reduce((best, edge) => (edge.length > best.length ? edge : best));
  const keepsRegion = ({ mirrors, apply }: Isometry): boolean =>
    edges.every((edge) => {
      const [from, to] = (mirrors ? [edge.to, edge.from] : [edge.from, edge.to]).map(apply);
      return edges.some((other) => distance(other.from, from) <= slack && distance(other.to, to) <= slack);
    });
  return edges
    .filter((edge) => Math.abs(edge.length - longest.length) <= slack)
    .flatMap((edge) => [edgeOntoEdge(longest, edge, false), edgeOntoEdge(longest, edge, true)])
    .filter(keepsRegion);
}

/** How many solutions differ once those that a symmetry of the region maps onto each other count as one. */
export function countUpToSymmetry(solutions: readonly (readonly PlacedPiece[])[], region: Region): number {
  const symmetries = symmetriesOf(region);
  const slack = 64 * region.tolerance;
  const known: Point[] = [];
  const numberOf = (point: Point): number => {
    const index = known.findIndex((other) => distance(point, other) <= slack);
    return index < 0 ? known.push(point) - 1 : index;
  };
  const nameOf = (pieces: readonly PlacedPiece[], { apply }: Isometry): string =>
    pieces
      .map(({ vertices }) =>
        vertices
          .map((point) => numberOf(apply(point)))
          .sort()
          .join(),
      )
      .sort()
      .join(' ');
  return new Set(solutions.map((pieces) => symmetries.map((symmetry) => nameOf(pieces, symmetry)).sort()[0])).size;
}
