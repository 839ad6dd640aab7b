import { add, cross, distance, dot, norm, type Point, scale, subtract } from '../../plane/point.ts';
import { type Ring, type Segment, sharedArea, sidesOf, signedArea } from '../../plane/polygon.ts';
import { cornersOf, movedBy, type Piece } from './piece.ts';

/** What a piece can snap to. */
export interface Surroundings {
  readonly outline: readonly Ring[];
  readonly others: readonly Ring[];
}

/** A place where the piece fits wins over a nearer one by this share of the reach. */
const FIT_BONUS = 0.7;

/** Whether the piece overlaps no other and, where there is an outline, lies inside it. */
export function fits(piece: Piece, { outline, others }: Surroundings): boolean {
  const corners = cornersOf(piece);
  const overhang = outline.length > 0 ? signedArea(corners) - sharedArea(outline, corners) : 0;
  return overhang + sharedArea(others, corners) < 1e-4;
}

function vertexOffsets(piece: Piece, { outline, others }: Surroundings): Point[] {
  const corners = cornersOf(piece);
  return [...outline, ...others].flat().flatMap((vertex) => corners.map((corner) => subtract(vertex, corner)));
}

/** Moving by `gap` along `normal` lays an edge of the piece on an edge beside it. */
interface Rail {
  readonly normal: Point;
  readonly gap: number;
}

function railBetween([a, b]: Segment, [c, d]: Segment): Rail[] {
  const length = distance(a, b);
  const along = scale(subtract(b, a), 1 / length);
  const [start, end] = [dot(subtract(c, a), along), dot(subtract(d, a), along)];
  if (Math.abs(cross(along, subtract(d, c))) > 1e-6 || Math.max(start, end) < 0 || Math.min(start, end) > length)
    return [];
  const normal: Point = [-along[1], along[0]];
  return [{ normal, gap: dot(subtract(c, a), normal) }];
}

function railsNear(piece: Piece, { outline, others }: Surroundings, reach: number): Rail[] {
  const sides = [...outline, ...others].flatMap(sidesOf);
  return sidesOf(cornersOf(piece))
    .flatMap((own) => sides.flatMap((other) => railBetween(own, other)))
    .filter(({ gap }) => Math.abs(gap) <= reach);
}

function cornerBetween(a: Rail, b: Rail): Point[] {
  const sine = cross(a.normal, b.normal);
  if (sine < 0.1) return [];
  return [[(a.gap * b.normal[1] - b.gap * a.normal[1]) / sine, (b.gap * a.normal[0] - a.gap * b.normal[0]) / sine]];
}

/** The piece, drawn onto a vertex, into the corner between two edges, or along one edge, if one is within `reach`. */
export function snapped(piece: Piece, around: Surroundings, reach: number): Piece {
  const rails = railsNear(piece, around, 0.7 * reach);
  const best = (offsets: Point[]): Piece | undefined =>
    offsets
      .filter((offset) => norm(offset) <= reach)
      .map((offset) => ({
        offset,
        cost: norm(offset) - (fits(movedBy(piece, offset), around) ? FIT_BONUS * reach : 0),
      }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ offset }) => movedBy(piece, offset))[0];
  const corners = rails.flatMap((a) => rails.flatMap((b) => cornerBetween(a, b)));
  return (
    best([...vertexOffsets(piece, around), ...corners]) ??
    best(rails.map(({ normal, gap }) => scale(normal, gap))) ??
    piece
  );
}

/** The next place in reading order where the piece, turned as it is, fits with a vertex on a vertex. */
export function nextFit(piece: Piece, around: Surroundings): Piece | undefined {
  const order = ([x, y]: Point): number => Math.round(y * 1e3) * 1e6 + Math.round(x * 1e3);
  const places = vertexOffsets(piece, around)
    .map((offset) => ({ ...piece, centre: add(piece.centre, offset) }))
    .filter((place) => fits(place, around))
    .sort((a, b) => order(a.centre) - order(b.centre));
  return places.find(({ centre }) => order(centre) > order(piece.centre)) ?? places[0];
}
