// Moves all pieces at once, and their common size, to where they miss the target least and do not overlap.
// The misfit is the distance from each piece's sides to the target's walls, summed along them. Each round replaces
// those distances by parabolas that touch them, adds stiff springs where pieces would overlap, and takes the best step.
import { Quadratic, type Term } from '../../numeric/least-squares.ts';
import { convexParts } from '../../plane/convex-parts.ts';
import { add, between, cross, distance, dot, type Point, rotate, scale, subtract } from '../../plane/point.ts';
import { meanPoint, perimeter, type Ring, type Segment, sidesOf, signedArea } from '../../plane/polygon.ts';
import { outwardOf } from '../../plane/rings.ts';
import type { PlacedPiece } from '../solver/pieces.ts';
import { type Contact, contactsAmong } from './contacts.ts';

const ROUNDS = 14;
/** Over the rounds, the distance below which a miss is smoothed shrinks, and the springs stiffen. */
const SMOOTHING = { first: 0.05, last: 0.002 };
const STIFFNESS = { first: 100, last: 1e6 };
const SAMPLE_SPACING = 0.3;
const LONGEST_STEP = 0.3;
const DAMPING = 0.5;
/** A step may close or open contacts, and is then worked out again. */
const CONTACT_PASSES = 6;

/** Positive outside the oriented walls. */
export function signedDistance(walls: readonly Segment[], [x, y]: Point): number {
  let [least, winding] = [Infinity, 0];
  for (const [p, q] of walls) {
    const dx = q[0] - p[0];
    const dy = q[1] - p[1];
    const px = x - p[0];
    const py = y - p[1];
    const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, (px - t * dx) ** 2 + (py - t * dy) ** 2);
    if (p[1] > y !== q[1] > y && dx * py - dy * px > 0 === dy > 0) winding += dy > 0 ? 1 : -1;
  }
  return winding > 0 ? -Math.sqrt(least) : Math.sqrt(least);
}

/** The unknowns are a shift and a turn for each piece, and last the growth of them all. */
function stepFor(rings: readonly Ring[], walls: readonly Segment[], smoothing: number, stiffness: number): number[] {
  const centres = rings.map(meanPoint);
  const growth = 3 * rings.length;
  const motionOf = (piece: number, at: Point, normal: Point): Term[] => {
    const arm = subtract(at, centres[piece]);
    return [
      [3 * piece, normal[0]],
      [3 * piece + 1, normal[1]],
      [3 * piece + 2, cross(arm, normal)],
      [growth, dot(arm, normal)],
    ];
  };
  const misses = new Quadratic(growth + 1, DAMPING);
  for (const [piece, ring] of rings.entries()) {
    for (const [from, to] of sidesOf(ring)) {
      const [length, normal] = [distance(from, to), outwardOf(from, to)];
      const count = Math.ceil(length / SAMPLE_SPACING);
      for (let i = 0; i < count; i++) {
        const at = between(from, to, (i + 0.5) / count);
        const miss = signedDistance(walls, at);
        misses.add(motionOf(piece, at, normal), miss, length / count / Math.max(smoothing, Math.abs(miss)));
      }
    }
  }

  const openingOf = ({ at, cornerOf, sideOf, normal }: Contact): Term[] => {
    const [guest, wall] = [motionOf(cornerOf, at, normal), motionOf(sideOf, at, scale(normal, -1))];
    return [...guest.slice(0, 3), ...wall.slice(0, 3), [growth, guest[3][1] + wall[3][1]]];
  };
  const contacts = contactsAmong(rings.map(convexParts), LONGEST_STEP).map((contact) => ({
    gap: contact.gap,
    terms: openingOf(contact),
  }));
  let step: number[] = Array(growth + 1).fill(0);
  let closed: boolean[] = [];
  for (let pass = 0; pass < CONTACT_PASSES; pass++) {
    const next = contacts.map(
      ({ gap, terms }, i) =>
        terms.reduce((sum, [unknown, slope]) => sum + slope * step[unknown], gap) < 0 ||
        // In the last passes contacts only close, so that the step ends up keeping them all.
        (2 * pass >= CONTACT_PASSES && closed[i]),
    );
    if (pass > 0 && next.every((isClosed, i) => isClosed === closed[i])) break;
    closed = next;
    const sum = misses.copy();
    for (const [i, { gap, terms }] of contacts.entries()) if (closed[i]) sum.add(terms, gap, stiffness);
    step = sum.bestStep();
  }
  const share = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
  return step.map((change) => share * change);
}

function moved(ring: Ring, shift: Point, turn: number, zoom: number): Ring {
  const centre = meanPoint(ring);
  return ring.map((corner) => add(add(centre, shift), scale(rotate(subtract(corner, centre), turn), zoom)));
}

/** The springs leave a hair of overlap, which shrinking every piece alike takes away. */
function parted(rings: readonly Ring[]): readonly Ring[] {
  const deepest = -Math.min(0, ...contactsAmong(rings.map(convexParts), 0).map(({ gap }) => gap));
  const thinnest = Math.min(...rings.map((ring) => signedArea(ring) / perimeter(ring)));
  return rings.map((ring) => moved(ring, [0, 0], 0, Math.max(0.5, 1 - deepest / (2 * thinnest))));
}

export function refined(pieces: readonly PlacedPiece[], target: readonly Ring[]): PlacedPiece[] {
  const walls = target.flatMap(sidesOf);
  let rings = pieces.map(({ vertices }) => vertices);
  for (let round = 0; round < ROUNDS; round++) {
    const eased = ({ first, last }: typeof SMOOTHING): number =>
      first * (last / first) ** Math.min(1, round / (ROUNDS - 4));
    const step = stepFor(rings, walls, eased(SMOOTHING), eased(STIFFNESS));
    const zoom = Math.exp(step[step.length - 1]);
    rings = rings.map((ring, i) => moved(ring, [step[3 * i], step[3 * i + 1]], step[3 * i + 2], zoom));
  }
  return parted(rings).map((vertices, i) => ({ kind: pieces[i].kind, vertices }));
}
