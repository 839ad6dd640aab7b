import { InputError } from '../../input/errors.ts';
import { convexParts } from '../../plane/convex-parts.ts';
import { distance } from '../../plane/point.ts';
import { positivelyOriented } from '../../plane/polygon.ts';
import { type Board, hasRoomFor, place } from './board.ts';
import { type PlacedPiece, sameVertices, seatAt } from './pieces.ts';
import type { Target } from './target.ts';

/** The board with the caller's pieces on it, or nothing if one of them overhangs or overlaps. */
export function withPlaced(empty: Board, placed: readonly PlacedPiece[], target: Target): Board | undefined {
  const { shapes } = empty.pieces;
  const slack = 16 * empty.region.tolerance;
  const placements = placed.map(({ kind, vertices: given }, i) => {
    const shape = shapes.findIndex((candidate) => candidate.kinds.includes(kind));
    if (shape < 0)
      throw new InputError(
        `placed[${i}].kind is not one of ${[...new Set(shapes.flatMap(({ kinds }) => kinds))].join(', ')}.`,
      );
    if (
      placed.slice(0, i).filter((other) => other.kind === kind).length >=
      shapes[shape].kinds.filter((other) => other === kind).length
    ) {
      throw new InputError(`placed[${i}] is one ${kind} piece more than the set has.`);
    }
    const open = given.length > 1 && distance(given[0], given[given.length - 1]) === 0 ? given.slice(1) : given;
    const vertices = positivelyOriented(open.map(target.fromCaller));
    const seated = vertices.length >= 3 ? seatAt(vertices, 0).vertices : [];
    if (!shapes[shape].seats.some((seat) => sameVertices(seat.vertices, seated, slack))) {
      throw new InputError(`placed[${i}] does not have the shape and size of the ${kind} piece for this outline.`);
    }
    return { shape, vertices };
  });
  let board = empty;
  for (const placement of placements) {
    if (!convexParts(placement.vertices).every((part) => hasRoomFor(board, part))) return undefined;
    board = place(board, placement);
  }
  return board;
}
