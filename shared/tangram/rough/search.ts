import { convexParts } from '../../plane/convex-parts.ts';
import { add, type Box, boxAround, type Point, rotate } from '../../plane/point.ts';
import { encloses, type Ring, type Segment, sharedArea, sidesOf } from '../../plane/polygon.ts';
import { seatedOn } from '../solver/board.ts';
import type { PieceSet, PlacedPiece, Seat } from '../solver/pieces.ts';
import { type Edge, edgeBetween } from '../solver/region.ts';
import { type Corner, cornersAmong } from './corners.ts';

export interface Arrangement {
  readonly pieces: readonly PlacedPiece[];
  /** The area that overhangs or overlaps. */
  readonly waste: number;
}

interface Placing {
  readonly shape: number;
  readonly vertices: Ring;
  readonly parts: readonly Ring[];
  readonly box: Box;
  readonly waste: number;
}

/** An open corner, with the ways to fill it that waste little enough. Those of an unsure one are found when needed. */
interface Opening {
  readonly corner: Corner;
  readonly placings?: readonly Placing[];
}

interface Attempt {
  readonly placed: readonly Placing[];
  readonly waste: number;
  readonly left: readonly number[];
  readonly walls: readonly Edge[];
}

const ANGLE_SLACK = 0.2;
/** A corner below this share of the sharpest that a piece has is a sliver, and is left open. */
const SHARPEST_SHARE = 0.77;

const isInBox = ({ left, top, width, height }: Box, [x, y]: Point): boolean =>
  x > left && y > top && x < left + width && y < top + height;
const covers = ({ box, vertices }: Placing, point: Point): boolean =>
  isInBox(box, point) && encloses(sidesOf(vertices), point);

function overlapOf(parts: readonly Ring[], a: Box, { box: b, vertices }: Placing): number {
  if (
    a.left >= b.left + b.width ||
    b.left >= a.left + a.width ||
    a.top >= b.top + b.height ||
    b.top >= a.top + a.height
  )
    return 0;
  let area = 0;
  for (const part of parts) area += sharedArea([vertices], part);
  return area;
}

/** Along whichever wall of the corner is longer, since that one gives its direction better. */
function seatedIn({ at, arriving, leaving }: Corner, seat: Seat): Ring {
  const [ux, uy] =
    leaving.length >= arriving.length ? [leaving.ux, leaving.uy] : rotate([-arriving.ux, -arriving.uy], -seat.angle);
  return seatedOn({ from: at, ux, uy }, seat);
}

/** The corner search with branch and bound on wasted area in place of exact fits. The corner with the fewest ways goes first. */
export class RoughSearch {
  nodes = 0;
  readonly #target: readonly Ring[];
  readonly #sides: readonly Segment[];
  readonly #walls: readonly Edge[];
  readonly #pieces: PieceSet;
  #limit = Infinity;
  /** There is always a move, even where no corner is left or none takes a piece. */
  #anyhow = false;

  constructor(target: readonly Ring[], walls: readonly Edge[], pieces: PieceSet) {
    this.#target = target;
    this.#sides = target.flatMap(sidesOf);
    this.#walls = walls;
    this.#pieces = pieces;
  }

  /**
   * Arrangements that waste less than `bound`, and at most `margin` more than the best, which comes first.
   * `skips` is how often a corner may be passed over as a flaw of the outline. One that wastes less than `enough` ends it.
   */
  run(bound: number, margin: number, skips: number, maxNodes: number, enough = 0): Arrangement[] {
    const found: Attempt[] = [];
    let lastNode = this.nodes + maxNodes;
    this.#limit = bound;
    this.#anyhow = bound === Infinity;
    const visit = (attempt: Attempt, openings: readonly Opening[], skipsLeft: number): void => {
      this.nodes++;
      if (attempt.left.every((count) => count === 0)) {
        found.push(attempt);
        if (attempt.waste < enough) lastNode = this.nodes;
        this.#limit = Math.min(this.#limit, attempt.waste + margin);
        return;
      }
      const ways = ({ placings }: Opening): number => placings?.length ?? Number.MAX_VALUE;
      const [first, ...rest] = openings.toSorted((a, b) => ways(a) - ways(b) || a.corner.rank - b.corner.rank);
      for (const placing of this.#inOrder(first?.placings ?? this.#placingsIn(first?.corner, attempt))) {
        if (this.nodes >= lastNode) return;
        if (attempt.waste + placing.waste < this.#limit) visit(...this.#after(attempt, openings, placing), skipsLeft);
      }
      if (skipsLeft > 0 && rest.length > 0 && this.nodes < lastNode) visit(attempt, rest, skipsLeft - 1);
    };
    const left = this.#pieces.shapes.map(({ kinds }) => kinds.length);
    const start = { placed: [], waste: 0, left, walls: this.#walls };
    visit(start, this.#openings(this.#walls, this.#walls, start), skips);
    return found
      .sort((a, b) => a.waste - b.waste)
      .filter(({ waste }, i) => i === 0 || waste <= this.#limit)
      .map(({ placed, waste }) => ({ pieces: this.#named(placed), waste }));
  }

  #named(placed: readonly Placing[]): PlacedPiece[] {
    return placed.map(({ shape, vertices }, i) => {
      const earlier = placed.slice(0, i).filter((other) => other.shape === shape).length;
      return { kind: this.#pieces.shapes[shape].kinds[earlier], vertices };
    });
  }

  /** Large pieces first among those that fit about as well, since they have the fewest places to go. */
  #inOrder(placings: readonly Placing[]): Placing[] {
    const rankOf = ({ shape, waste }: Placing): number =>
      waste / this.#pieces.shapes[shape].area - 0.03 * this.#pieces.shapes[shape].area;
    return placings.toSorted((a, b) => rankOf(a) - rankOf(b));
  }

  #placingsIn(corner: Corner | undefined, { left, placed, walls, waste: spent }: Attempt): Placing[] {
    const placesFor = (seat: Seat): Ring[] => {
      if (corner) return this.#anyhow || seat.angle < corner.angle + ANGLE_SLACK ? [seatedIn(corner, seat)] : [];
      const bases =
        walls.length > 0 ? walls.slice(-24) : [edgeBetween(this.#target[0][0], add(this.#target[0][0], [1, 0]))];
      return this.#anyhow ? bases.map((wall) => seatedOn(wall, seat)) : [];
    };
    const room = this.#limit - spent;
    const placings: Placing[] = [];
    for (const [shape, { seats, area, isConvex }] of this.#pieces.shapes.entries()) {
      for (const vertices of left[shape] > 0 ? seats.flatMap(placesFor) : []) {
        const [parts, box] = [isConvex ? [vertices] : convexParts(vertices), boxAround(vertices)];
        let waste = area;
        for (const part of parts) waste -= sharedArea(this.#target, part);
        for (let i = 0; i < placed.length && waste < room; i++) waste += overlapOf(parts, box, placed[i]);
        if (waste < room) placings.push({ shape, vertices, parts, box, waste });
      }
    }
    return placings;
  }

  #after(attempt: Attempt, openings: readonly Opening[], placing: Placing): [Attempt, Opening[]] {
    const added = sidesOf(placing.vertices).map(([from, to]) => edgeBetween(to, from));
    const next = {
      placed: [...attempt.placed, placing],
      waste: attempt.waste + placing.waste,
      left: attempt.left.with(placing.shape, attempt.left[placing.shape] - 1),
      walls: [...attempt.walls, ...added],
    };
    const narrowed = (other: Placing): Placing[] => {
      const waste = next.left[other.shape] > 0 ? other.waste + overlapOf(other.parts, other.box, placing) : Infinity;
      return next.waste + waste < this.#limit ? [{ ...other, waste }] : [];
    };
    const kept = openings
      .filter(({ corner }) => !corner.probes.some((probe) => covers(placing, probe)))
      .map(({ corner, placings }) => ({ corner, placings: placings?.flatMap(narrowed) }));
    return [
      next,
      [...kept, ...this.#openings(added, attempt.walls, next), ...this.#openings(attempt.walls, added, next)],
    ];
  }

  #openings(arriving: readonly Edge[], leaving: readonly Edge[], attempt: Attempt): Opening[] {
    const isFree = (probe: Point): boolean =>
      !attempt.placed.some((placing) => covers(placing, probe)) && encloses(this.#sides, probe);
    return cornersAmong(arriving, leaving, SHARPEST_SHARE * this.#pieces.sharpestAngle)
      .filter(({ probes }) => probes.every(isFree))
      .map((corner) => ({
        corner,
        placings: corner.isSure && !this.#anyhow ? this.#placingsIn(corner, attempt) : undefined,
      }));
  }
}
