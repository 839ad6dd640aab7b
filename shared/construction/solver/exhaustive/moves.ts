// Every move of a position, with new arbitrary points among its arguments.
import type { DrawingTool } from '../../kernel/tools.ts';
import type { Board, Drawn, Move, Site } from './board.ts';
import {
  angleBisectorOf,
  arrow,
  bisectorOf,
  centreOf,
  circleRound,
  isRealPlace,
  lineAcross,
  quarterTurn,
} from './shapes.ts';

export type Tools = ReadonlySet<DrawingTool>;
export type Offer = (move: Move) => void;

export const arePlain = (tools: Tools): boolean =>
  tools.size === Number(tools.has('line')) + Number(tools.has('circle'));

export const mostMovesOf = ({ sites, curves }: Board, tools: Tools): number =>
  2 * (sites.length + curves.length + 1) ** (tools.has('compass') || tools.has('angle-bisector') ? 3 : 2);

export const line = (p: Site, q: Site): Move => ({
  tool: 'line',
  inputs: [p, q],
  shape: lineAcross(quarterTurn(arrow(p, q)), p),
});
export const circle = (centre: Site, through: Site): Move => ({
  tool: 'circle',
  inputs: [centre, through],
  shape: circleRound(centre, arrow(centre, through)),
});
export const bisector = (p: Site, q: Site): Move => ({
  tool: 'perpendicular-bisector',
  inputs: [p, q],
  shape: bisectorOf(p, q),
});
export const compass = (p: Site, q: Site, centre: Site): Move => ({
  tool: 'compass',
  inputs: [p, q, centre],
  shape: circleRound(centre, arrow(p, q)),
});
export const fromLine = (tool: 'perpendicular' | 'parallel', to: Drawn, through: Site): Move => ({
  tool,
  inputs: [to, through],
  shape: lineAcross(tool === 'parallel' ? centreOf(to.shape) : quarterTurn(centreOf(to.shape)), through),
});

/** Where an arbitrary point is involved, either bisector may be the inner one. */
export function angleBisectors(p: Site, vertex: Site, q: Site): Move[] {
  const signs = isRealPlace(p) && isRealPlace(vertex) && isRealPlace(q) ? [1] : [1, -1];
  return signs.map((sign) => ({
    tool: 'angle-bisector',
    inputs: [p, vertex, q],
    shape: angleBisectorOf(p, vertex, q, sign),
  }));
}

/** The whole lines of the given rays and segments. */
export const extensions = (board: Board): Move[] =>
  board.curves.filter(({ extent }) => extent).map((curve) => line(board.arbitrary(curve), board.arbitrary(curve)));

/** The marked points, then one arbitrary point on each curve and one in the open. */
const choicesOn = (board: Board): Site[] => [
  ...board.sites,
  ...[...board.curves, undefined].map((curve) => board.arbitrary(curve)),
];

/** A line or circle through a point in the open meets every curve at an arbitrary point, and so stands for those too. */
function offerPlain(board: Board, tools: Tools, offer: Offer): void {
  const through = [...board.sites, board.arbitrary()];
  if (tools.has('line')) {
    for (const [i, p] of through.entries()) for (let j = 0; j < i; j++) offer(line(through[j], p));
    offer(line(board.arbitrary(), board.arbitrary()));
    extensions(board).forEach(offer);
  }
  if (tools.has('circle'))
    for (const centre of choicesOn(board)) for (const p of through) if (p !== centre) offer(circle(centre, p));
}

export function offerAll(board: Board, tools: Tools, offer: Offer): void {
  offerPlain(board, tools, offer);
  if (arePlain(tools)) return;
  // Each argument has arbitrary points of its own, so that two can lie on one curve.
  const [firsts, seconds, thirds] = [0, 1, 2].map(() => choicesOn(board));
  const lines = board.curves.filter(({ shape }) => !shape.isRound);
  for (const [i, p] of firsts.entries()) {
    for (const tool of ['perpendicular', 'parallel'] as const)
      if (tools.has(tool)) for (const to of lines) offer(fromLine(tool, to, p));
    // The bisector of an angle of 0 is a line through two points.
    if (tools.has('angle-bisector'))
      for (const vertex of thirds) if (vertex !== p) offer(angleBisectors(p, vertex, p)[0]);
    for (const q of seconds.slice(0, i + 1)) {
      if (p === q) continue;
      if (tools.has('perpendicular-bisector')) offer(bisector(q, p));
      if (tools.has('compass')) for (const centre of new Set([...thirds, p, q])) offer(compass(q, p, centre));
      if (!tools.has('angle-bisector')) continue;
      for (const vertex of thirds) if (vertex !== p && vertex !== q) angleBisectors(q, vertex, p).forEach(offer);
    }
  }
}
