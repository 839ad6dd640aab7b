import { add, type Point, rotate, subtract } from '../../plane/point.ts';
import { covers, type ExactSegment } from '../exact/coverage.ts';
import { recognise } from '../exact/number.ts';
import type { ExactPoint } from '../exact/point.ts';
import { type Tan, type TanKind, tanWithVertices } from '../exact/tan.ts';
import type { PlacedPiece } from './pieces.ts';
import { type Edge, edgeBetween, type Region } from './region.ts';

/** Far below the gap between any two numbers that `MAX_ROOTS` allows, so a slid piece is not taken for a lattice one. */
const TOLERANCE = 1e-7;
const MAX_ROOTS = 40;

function recognisePoint([x, y]: Point): ExactPoint | undefined {
  const exactX = recognise(x, TOLERANCE, MAX_ROOTS);
  const exactY = recognise(y, TOLERANCE, MAX_ROOTS);
  return exactX === undefined || exactY === undefined ? undefined : { x: exactX, y: exactY };
}

function fitsAlong({ from: origin, ux, uy }: Edge, pieces: readonly PlacedPiece[], region: Region): boolean {
  const onLattice = (point: Point): ExactPoint | undefined => {
    const [dx, dy] = [point[0] - origin[0], point[1] - origin[1]];
    return recognisePoint([dx * ux + dy * uy, dy * ux - dx * uy]);
  };
  const boundary: ExactSegment[] = [];
  for (const edge of region.edges) {
    const [from, to] = [onLattice(edge.from), onLattice(edge.to)];
    if (!from || !to) return false;
    boundary.push([from, to]);
  }
  const tans: Tan[] = [];
  for (const { kind, vertices } of pieces) {
    const points = vertices.map(onLattice);
    const tan = points.every((point) => point !== undefined) && tanWithVertices(kind as TanKind, points);
    if (!tan) return false;
    tans.push(tan);
  }
  return covers(tans, boundary);
}

/** Whether the tans and the region, measured from the first tan, lie in Z[√2], and the tans cover the region there. */
export function fitsExactly(pieces: readonly PlacedPiece[], region: Region): boolean {
  const [origin, next] = pieces[0].vertices;
  // Pieces that slid may be on the lattice for one set of axes and off it for the set at 45°.
  return [0, Math.PI / 4].some((turn) =>
    fitsAlong(edgeBetween(origin, add(origin, rotate(subtract(next, origin), turn))), pieces, region),
  );
}
