import type { Point } from '../../plane/point.ts';
import { covers, type ExactSegment } from '../exact/coverage.ts';
import { recognise } from '../exact/number.ts';
import type { ExactPoint } from '../exact/point.ts';
import { type Tan, type TanKind, tanWithVertices } from '../exact/tan.ts';
import type { PlacedPiece } from './pieces.ts';
import { edgeBetween, type Region } from './region.ts';

/** Far below the gap between any two numbers that `MAX_ROOTS` allows, so a slid piece is not taken for a lattice one. */
const TOLERANCE = 1e-7;
const MAX_ROOTS = 40;

export function recognisePoint([x, y]: Point): ExactPoint | undefined {
  const exactX = recognise(x, TOLERANCE, MAX_ROOTS);
  const exactY = recognise(y, TOLERANCE, MAX_ROOTS);
  return exactX === undefined || exactY === undefined ? undefined : { x: exactX, y: exactY };
}

/** Whether the tans and the region, measured from the first tan, lie in Z[√2], and the tans cover the region there. */
export function fitsExactly(pieces: readonly PlacedPiece[], region: Region): boolean {
  const { from: origin, ux, uy } = edgeBetween(pieces[0].vertices[0], pieces[0].vertices[1]);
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
