// Where seams or colours show the pieces, they are read one by one.
import { add, cross, dot, type Point, rotate, scale, subtract } from '../../../plane/point.ts';
import { meanPoint, type Ring, signedArea } from '../../../plane/polygon.ts';
import { circumscribed, gapBetween } from '../../../plane/rings.ts';
import { SEVEN_TANS, type Shape } from '../../solver/pieces.ts';

/** A polygon that has about the shape of a tan. */
export interface Face {
  readonly ring: Ring;
  readonly area: number;
  /** The tans that it could be: the three sizes of triangle, the square or the parallelogram. */
  readonly shapes: readonly Shape[];
  /** It has the paper's colour, as a hole does, or a piece in a line drawing. */
  readonly isPaper: boolean;
}

export interface FaceSet {
  /** At most one for each tan. */
  readonly pieces: readonly { readonly face: Face; readonly shape: Shape }[];
  /** The gaps that join them all, added up, in the tans' units. */
  readonly gaps: number;
  /** The same, with a handicap for faces of the paper's colour among others. */
  readonly spread: number;
}

/** A polygon fills at least this share of the triangle or quadrilateral round it. Worn tips take the rest. */
const LEAST_FILL = 0.87;
/** How far a face's corners may be from a tan's, as a share of its size. A camera held aslant does this much. */
const MOST_MISSHAPEN = 0.17;
/** How far its size may be from what the large triangle's asks. Seams take most from the small pieces. */
const SIZE_RATIO = { least: 0.76, most: 1.17 };
/** A face of the paper's colour is taken only if no other lies this much further off. */
const PAPER_HANDICAP = 3;
const MOST_FACES = 400;
const ROUNDS = 4;

/** The sums from which the best turn and zoom of a tan onto a ring follow, for the seat that suits it best. */
export function alignment(
  ring: Ring,
  shape: Shape,
): { readonly model: Ring; readonly size: number; readonly miss: number } {
  const centred = (points: Ring): Point[] => points.map((point) => subtract(point, meanPoint(points)));
  const own = centred(ring);
  const sumOf = (value: (i: number) => number): number => own.reduce((sum, _, i) => sum + value(i), 0);
  const fits = shape.seats.map(({ vertices }) => {
    const seat = centred(vertices);
    const [along, across] = [dot, cross].map((product) => sumOf((i) => product(seat[i], own[i])));
    const [seatSquares, ownSquares] = [seat, own].map((points) => sumOf((i) => dot(points[i], points[i])));
    return {
      model: seat.map((point) => rotate(point, Math.atan2(across, along))),
      size: Math.hypot(along, across) / seatSquares,
      miss: Math.sqrt(Math.max(0, 1 - (along * along + across * across) / (seatSquares * ownSquares))),
    };
  });
  return fits.reduce((best, fit) => (fit.miss < best.miss ? fit : best));
}

/** A tan of a given size, turned and moved as nearly onto a ring as it goes, corner for corner. */
export const tanOn = (ring: Ring, shape: Shape, size: number): Ring =>
  alignment(ring, shape).model.map((corner) => add(meanPoint(ring), scale(corner, size)));

/** The triangle or quadrilateral that a convex ring nearly fills. */
export function tanShapedIn(hull: Ring): Ring | undefined {
  const quadrilateral = circumscribed(hull, 4);
  return [circumscribed(quadrilateral ?? hull, 3), quadrilateral].find(
    (ring) => ring && signedArea(hull) > LEAST_FILL * signedArea(ring),
  );
}

export function faceOf(ring: Ring, isPaper = false): Face | undefined {
  const shapes = SEVEN_TANS.shapes.filter(
    (shape) => shape.seats[0].vertices.length === ring.length && alignment(ring, shape).miss < MOST_MISSHAPEN,
  );
  return shapes.length > 0 ? { ring, area: signedArea(ring), shapes, isPaper } : undefined;
}

/** Grows a set from a large triangle, always by the nearest face that is a piece it lacks. */
function setFrom(seed: Face, faces: readonly Face[], gapOf: (a: Face, b: Face) => number): FaceSet {
  const [large] = SEVEN_TANS.shapes;
  const unit = Math.sqrt(seed.area / large.area);
  let open = faces.flatMap((face) => {
    const shape = face.shapes.find(({ area }) => {
      const ratio = Math.sqrt(face.area / area) / unit;
      return ratio > SIZE_RATIO.least && ratio < SIZE_RATIO.most;
    });
    return shape && face !== seed ? [{ face, shape, gap: gapOf(seed, face) / unit }] : [];
  });
  const pieces = [{ face: seed, shape: large }];
  let [gaps, spread] = [0, 0];
  const costOf = ({ face, gap }: (typeof open)[number]): number =>
    gap + (face.isPaper === seed.isPaper ? 0 : PAPER_HANDICAP);
  while (open.length > 0) {
    const next = open.reduce((best, other) => (costOf(other) < costOf(best) ? other : best));
    pieces.push(next);
    spread += costOf(next);
    if (!next.face.isPaper) gaps += next.gap;
    const isComplete = pieces.filter(({ shape }) => shape === next.shape).length === next.shape.kinds.length;
    open = open
      .filter((other) => other !== next && !(isComplete && other.shape === next.shape))
      .map((other) => ({ ...other, gap: Math.min(other.gap, gapOf(next.face, other.face) / unit) }));
  }
  return { pieces, gaps, spread };
}

/** Offers the sets among faces, whole or not, the most compact first. The faces of a set that is taken are used up. */
export function offerSets(all: readonly Face[], take: (set: FaceSet) => boolean): void {
  let faces = all.toSorted((a, b) => b.area - a.area).slice(0, MOST_FACES);
  const gaps = new Map(faces.map((face) => [face, new Map<Face, number>()]));
  const gapOf = (a: Face, b: Face): number => {
    const gap = gaps.get(a)?.get(b) ?? gaps.get(b)?.get(a) ?? gapBetween(a.ring, b.ring);
    gaps.get(a)?.set(b, gap);
    return gap;
  };
  for (let round = 0, before = Infinity; round < ROUNDS && faces.length < before; round++) {
    before = faces.length;
    const seeds = faces.filter(({ shapes }) => shapes.includes(SEVEN_TANS.shapes[0]));
    const sets = seeds.map((seed) => setFrom(seed, faces, gapOf)).sort((a, b) => a.spread - b.spread);
    for (const set of sets) {
      const own = set.pieces.map(({ face }) => face);
      if (own.every((face) => faces.includes(face)) && take(set)) faces = faces.filter((face) => !own.includes(face));
    }
  }
}
