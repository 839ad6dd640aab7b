import { add, type Point, rotate } from '../../plane/point.ts';
import { encloses, type Ring, type Segment, sharedArea, side, sidesOf } from '../../plane/polygon.ts';
import { seatedOn } from '../solver/board.ts';
import { type PlacedPiece, SEVEN_TANS, type Seat } from '../solver/pieces.ts';
import { type Edge, edgeBetween } from '../solver/region.ts';
import { type Corner, cornersAmong } from './corners.ts';

export interface Arrangement {
  readonly pieces: readonly PlacedPiece[];
  /** The area that overhangs or overlaps. */
  readonly waste: number;
}

interface Attempt extends Arrangement {
  readonly left: readonly number[];
  readonly walls: readonly Edge[];
  readonly corners: readonly Corner[];
}

const ANGLE_SLACK = 0.2;

const isInside = (piece: Ring, point: Point): boolean =>
  piece.every((from, i) => side(from, piece[(i + 1) % piece.length], point) > 0);

export function wasteOf(piece: Ring, area: number, target: readonly Ring[], others: readonly Ring[]): number {
  return area - sharedArea(target, piece) + sharedArea(others, piece);
}

/** Along whichever wall of the corner is longer, since that one gives its direction better. */
function seatedIn({ at, arriving, leaving }: Corner, seat: Seat): Ring {
  const [ux, uy] =
    leaving.length >= arriving.length ? [leaving.ux, leaving.uy] : rotate([-arriving.ux, -arriving.uy], -seat.angle);
  return seatedOn({ from: at, ux, uy }, seat);
}

/** The corner search with branch and bound on wasted area in place of exact fits. */
export class RoughSearch {
  nodes = 0;
  readonly #target: readonly Ring[];
  readonly #sides: readonly Segment[];
  readonly #start: Attempt;

  constructor(target: readonly Ring[], walls: readonly Edge[]) {
    this.#target = target;
    this.#sides = target.flatMap(sidesOf);
    const left = SEVEN_TANS.shapes.map(({ kinds }) => kinds.length);
    this.#start = { pieces: [], waste: 0, left, walls, corners: this.#open(cornersAmong(walls, walls), []) };
  }

  /**
   * Arrangements that waste less than `bound`, and at most `margin` more than the best, which comes first.
   * A negative margin asks for the best alone, and for no gain smaller than that. `skips` is how often a corner may be passed over as a flaw of the outline.
   */
  run(bound: number, margin: number, skips: number, maxNodes: number): Arrangement[] {
    const found: Arrangement[] = [];
    const lastNode = this.nodes + maxNodes;
    let limit = bound;
    const visit = (attempt: Attempt, skipsLeft: number): void => {
      if (attempt.waste >= limit || this.nodes >= lastNode) return;
      this.nodes++;
      if (attempt.left.every((count) => count === 0)) {
        found.push(attempt);
        limit = Math.min(limit, attempt.waste + margin);
        return;
      }
      const [corner, ...rest] = attempt.corners;
      for (const { shape, vertices, waste } of this.#moves(attempt, corner, bound === Infinity)) {
        if (attempt.waste + waste < limit) visit(this.#after(attempt, shape, vertices, waste), skipsLeft);
      }
      if (skipsLeft > 0 && rest.length > 0) visit({ ...attempt, corners: rest }, skipsLeft - 1);
    };
    visit(this.#start, skips);
    found.sort((a, b) => a.waste - b.waste);
    return found.filter(({ waste }, i) => i === 0 || waste <= limit);
  }

  /** With `anyhow` there is always a move, even where no corner is left. */
  #moves(
    { left, pieces, walls }: Attempt,
    corner: Corner | undefined,
    anyhow: boolean,
  ): { shape: number; vertices: Ring; waste: number }[] {
    const others = pieces.map(({ vertices }) => vertices);
    const placesFor = (seat: Seat): Ring[] => {
      if (corner) return anyhow || seat.angle < corner.angle + ANGLE_SLACK ? [seatedIn(corner, seat)] : [];
      const bases =
        walls.length > 0 ? walls.slice(-24) : [edgeBetween(this.#target[0][0], add(this.#target[0][0], [1, 0]))];
      return anyhow ? bases.map((wall) => seatedOn(wall, seat)) : [];
    };
    const moves = SEVEN_TANS.shapes.flatMap(({ seats, area }, shape) =>
      (left[shape] > 0 ? seats.flatMap(placesFor) : []).map((vertices) => ({
        shape,
        vertices,
        waste: wasteOf(vertices, area, this.#target, others),
        area,
      })),
    );
    // Large pieces first among those that fit about as well, since they have the fewest places to go.
    return moves.sort((a, b) => a.waste / a.area - 0.03 * a.area - (b.waste / b.area - 0.03 * b.area));
  }

  #after(attempt: Attempt, shape: number, vertices: Ring, waste: number): Attempt {
    const pieces = [...attempt.pieces, { kind: SEVEN_TANS.shapes[shape].kinds[0], vertices }];
    const added = sidesOf(vertices).map(([from, to]) => edgeBetween(to, from));
    const fresh = this.#open([...cornersAmong(added, attempt.walls), ...cornersAmong(attempt.walls, added)], pieces);
    const kept = attempt.corners.filter(({ probes }) => !probes.some((probe) => isInside(vertices, probe)));
    return {
      pieces,
      waste: attempt.waste + waste,
      left: attempt.left.with(shape, attempt.left[shape] - 1),
      walls: [...attempt.walls, ...added],
      corners: [...kept, ...fresh].sort((a, b) => a.rank - b.rank),
    };
  }

  #open(corners: readonly Corner[], pieces: readonly PlacedPiece[]): Corner[] {
    const isFree = (probe: Point): boolean =>
      !pieces.some(({ vertices }) => isInside(vertices, probe)) && encloses(this.#sides, probe);
    return corners.filter(({ probes }) => probes.every(isFree)).sort((a, b) => a.rank - b.rank);
  }
}
