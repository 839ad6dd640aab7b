// The few moves that draw a wanted curve or pass through a wanted place, without making all the others. Each sieve
// compares real parts, far more loosely than a match, and its caller checks what comes through.
import type { Board, Drawn, Move, Site } from './board.ts';
import { product, reciprocal } from './complex.ts';
import {
  angleBisectors,
  bisector,
  circle,
  compass,
  extensions,
  fromLine,
  line,
  type Offer,
  type Tools,
} from './moves.ts';
import {
  arrow,
  bulkOf,
  centreOf,
  dot,
  isSameShape,
  offsetOf,
  type Place,
  passesThrough,
  quarterTurn,
  type Shape,
} from './shapes.ts';

const SIEVE = 1e-6;
const isStraight = ({ shape }: Drawn): boolean => !shape.isRound;

/** Calls `found` for the pairs of keys that agree, or with `sign` -1 that cancel. */
function sievePairs(keys: readonly number[], sign: number, found: (i: number, j: number) => void): void {
  for (let i = 1; i < keys.length; i++) {
    const key = sign * keys[i];
    const within = SIEVE * (1 + Math.abs(key));
    for (let j = 0; j < i; j++) if (Math.abs(key - keys[j]) < within) found(j, i);
  }
}

/** The sine of twice the angle from the direction `axis`, halved: the same for a direction and its opposite. */
function slantOf(way: Place, axis: Place): number {
  return product(product(dot(way, axis), dot(way, quarterTurn(axis))), reciprocal(dot(way, way))).re;
}

function offerCircles(board: Board, wanted: Shape, tools: Tools, offer: Offer): void {
  const centre = board.siteAt(centreOf(wanted));
  if (!centre) return;
  if (tools.has('circle')) for (const p of board.sites) if (passesThrough(wanted, p)) offer(circle(centre, p));
  if (!tools.has('compass')) return;
  const ends = [
    ...board.sites,
    ...board.curves.filter((curve) => !isStraight(curve)).map((curve) => board.arbitrary(curve)),
  ];
  for (const [i, p] of ends.entries()) {
    for (let j = 0; j < i; j++) {
      const span = arrow(p, ends[j]);
      if (Math.abs(dot(span, span).re - wanted.w.re) < SIEVE * (1 + bulkOf(p)) ** 2) offer(compass(ends[j], p, centre));
    }
  }
}

function offerLines(board: Board, wanted: Shape, tools: Tools, offer: Offer): void {
  const { sites, curves } = board;
  const on = sites.filter((site) => passesThrough(wanted, site));
  for (const curve of curves)
    if (curve.extent && isSameShape(curve.shape, wanted)) on.push(board.arbitrary(curve), board.arbitrary(curve));
  if (tools.has('line')) for (const p of on.slice(1)) offer(line(on[0], p));
  for (const tool of ['perpendicular', 'parallel'] as const)
    if (tools.has(tool) && on.length > 0) for (const to of curves) if (isStraight(to)) offer(fromLine(tool, to, on[0]));
  if (tools.has('perpendicular-bisector'))
    sievePairs(
      sites.map((site) => offsetOf(wanted, site).re),
      -1,
      (i, j) => offer(bisector(sites[i], sites[j])),
    );
  if (!tools.has('angle-bisector')) return;
  for (const p of on.slice(1)) offer(angleBisectors(p, on[0], p)[0]);
  for (const vertex of on) {
    const arms = curves.filter((curve) => isStraight(curve) && passesThrough(curve.shape, vertex));
    const ends = [...sites.filter((site) => site !== vertex), ...[...arms, ...arms].map((arm) => board.arbitrary(arm))];
    sievePairs(
      ends.map((end) => slantOf(arrow(vertex, end), centreOf(wanted))),
      -1,
      (i, j) => angleBisectors(ends[i], vertex, ends[j]).forEach(offer),
    );
  }
}

/** The moves that draw a curve which follows no arbitrary point. */
export function movesDrawing(board: Board, wanted: Shape, tools: Tools): Move[] {
  const moves: Move[] = [];
  (wanted.isRound ? offerCircles : offerLines)(board, wanted, tools, (move) => {
    if (isSameShape(wanted, move.shape)) moves.push(move);
  });
  return moves;
}

/** Lines and circles through places that are not marked. Of arbitrary points, only a centre on a line can serve. */
export function offerPlainThrough(board: Board, places: readonly Place[], tools: Tools, offer: Offer): void {
  const { sites } = board;
  const centres: Site[] = [...sites, ...board.curves.filter(isStraight).map((curve) => board.arbitrary(curve))];
  const extended = tools.has('line') ? extensions(board) : [];
  const ways = new Float64Array(4 * centres.length);
  for (const place of places) {
    const check: Offer = (move) => passesThrough(move.shape, place) && offer(move);
    extended.forEach(check);
    for (const [i, { x, y }] of centres.entries()) {
      ways[4 * i] = x.re - place.x.re;
      ways[4 * i + 1] = x.im - place.x.im;
      ways[4 * i + 2] = y.re - place.y.re;
      ways[4 * i + 3] = y.im - place.y.im;
    }
    const [hasLine, hasCircle] = [tools.has('line'), tools.has('circle')];
    for (let i = 0; i < sites.length; i++) {
      const a = ways[4 * i];
      const b = ways[4 * i + 1];
      const c = ways[4 * i + 2];
      const d = ways[4 * i + 3];
      const within = SIEVE * (1 + a * a + b * b + c * c + d * d);
      // Seen from the place, a line's two points have no cross product, and a centre c has 2 c·p = p·p with a point p.
      for (let j = 0; j < i && hasLine; j++) {
        const cross = a * ways[4 * j + 2] - b * ways[4 * j + 3] - c * ways[4 * j] + d * ways[4 * j + 1];
        if (Math.abs(cross) < within) check(line(sites[j], sites[i]));
      }
      const half = (a * a - b * b + c * c - d * d) / 2;
      for (let j = 0; j < centres.length && hasCircle; j++) {
        const along = a * ways[4 * j] - b * ways[4 * j + 1] + c * ways[4 * j + 2] - d * ways[4 * j + 3];
        if (Math.abs(along - half) < within && j !== i) check(circle(centres[j], sites[i]));
      }
    }
  }
}
