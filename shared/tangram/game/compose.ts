// Turns loose pieces into an exact figure. Z[√2] is dense, so a piece that slid is always near an exact place.
import { InputError } from '../../input/errors.ts';
import { distance, dot, type Point, subtract } from '../../plane/point.ts';
import { type Exact, exact, recognise } from '../exact/number.ts';
import { type ExactPoint, minus, plus, toPoint } from '../exact/point.ts';
import { clearance, type Tan, tanAt, verticesOf } from '../exact/tan.ts';
import { cornersOf, type Piece, poseOfPiece } from './piece.ts';

/** How far a piece may move on its way to an exact place. */
const REACH = 0.1;
const SLIDE_ERROR = 0.02;
const MAX_ROOTS = 40;
const AXES: readonly Point[] = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
];

const nearby = (value: number): Exact => recognise(value, SLIDE_ERROR, MAX_ROOTS) ?? exact(Math.round(value));

/** Places for the first vertex of `piece`, in three ranks: vertex on vertex, vertex on the line of an edge, and loose. */
function placesFor(piece: Piece, wanted: Point, settled: readonly Tan[]): ExactPoint[][] {
  const anchors = settled
    .flatMap(verticesOf)
    .flatMap((vertex) => poseOfPiece(piece).vertices.map((own) => minus(vertex, own)));
  const slides = anchors.flatMap((anchor) =>
    AXES.map((axis) => {
      const length = nearby(dot(subtract(wanted, toPoint(anchor)), axis) / dot(axis, axis));
      return plus(anchor, { x: length * axis[0] + 0, y: length * axis[1] + 0 });
    }),
  );
  return [anchors, slides, [{ x: nearby(wanted[0]), y: nearby(wanted[1]) }]];
}

function settle(piece: Piece, origin: Point, settled: readonly Tan[], rank: number): Tan | undefined {
  const wanted = subtract(cornersOf(piece)[0], origin);
  const contacts = (tan: Tan): number => settled.filter((other) => clearance(tan, other) === 0).length;
  return placesFor(piece, wanted, settled)
    [rank].filter((place) => distance(toPoint(place), wanted) <= REACH)
    .map((place) => tanAt(poseOfPiece(piece), place))
    .filter((tan) => settled.every((other) => clearance(tan, other) >= 0) && (rank === 2 || contacts(tan) > 0))
    .sort((a, b) => contacts(b) - contacts(a) || distance(toPoint(a), wanted) - distance(toPoint(b), wanted))[0];
}

export function composeFigure([first, ...loose]: readonly Piece[]): Tan[] {
  const [origin] = cornersOf(first);
  const settled = [tanAt(poseOfPiece(first), { x: 0, y: 0 })];
  const settleOne = (rank: number): boolean =>
    loose.some((piece, i) => {
      const tan = settle(piece, origin, settled, rank);
      if (!tan) return false;
      settled.push(tan);
      loose.splice(i, 1);
      return true;
    });
  while (loose.length > 0) {
    if (![0, 1, 2].some(settleOne)) throw new InputError('Two pieces overlap. Move them apart.');
  }
  return settled;
}
