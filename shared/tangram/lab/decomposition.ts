// After Deutsch and Hayes: take out pieces that the outline and its extension lines describe, the clearest first.
import { add, between, cross, distanceToSegment, type Point, scale, subtract } from '../../plane/point.ts';
import { meanPoint, type Ring, type Segment, sidesOf } from '../../plane/polygon.ts';
import type { SearchProblem } from '../../search/problem.ts';
import { type Board, fitsInCorner, isCovered, place, seatingsAt } from '../solver/board.ts';
import type { Region } from '../solver/region.ts';
import { WIDEST_CORNER } from '../solver/rejections.ts';

/** The paper's first two rules, and two that stand for its looser ones: a piece that extension lines cut off, and one with a single loose side. */
const RULES = { directMatch: 0, edgeMatch: 1, cutOff: 2, oneCut: 3 } as const;
const PROBES = [0.02, 0.2, 0.35, 0.5, 0.65, 0.8, 0.98];

/** From each reflex vertex, both of its edges carried on to the boundary. */
function extensionLines({ edges, next, angles, tolerance }: Region): Segment[] {
  const extend = (from: Point, way: Point): Segment[] => {
    const reaches = edges.flatMap((edge) => {
      const sine = cross(way, [edge.ux, edge.uy]);
      const offset = subtract(edge.from, from);
      const [reach, along] = [cross(offset, [edge.ux, edge.uy]) / sine, cross(offset, way) / sine];
      return Math.abs(sine) > 1e-6 && reach > 8 * tolerance && along > -tolerance && along < edge.length + tolerance
        ? [reach]
        : [];
    });
    return reaches.length > 0 ? [[from, add(from, scale(way, Math.min(...reaches)))]] : [];
  };
  return edges.flatMap(({ to, ux, uy }, i) =>
    angles[i] > 2 * Math.PI - WIDEST_CORNER
      ? [...extend(to, [ux, uy]), ...extend(to, [-edges[next[i]].ux, -edges[next[i]].uy])]
      : [],
  );
}

function ruleFor(
  piece: Ring,
  edges: readonly Segment[],
  extensions: readonly Segment[],
  slack: number,
): number | undefined {
  const liesOn = (lines: readonly Segment[], point: Point): boolean =>
    lines.some(([from, to]) => distanceToSegment(point, from, to) <= slack);
  const sides = sidesOf(piece).map(([from, to]) => PROBES.map((share) => between(from, to, share)));
  const loose = sides.filter((probes) => !probes.every((probe) => liesOn(edges, probe)));
  if (loose.length === 0) return RULES.directMatch;
  if (!loose.flat().every((probe) => liesOn(edges, probe) || liesOn(extensions, probe)))
    return loose.length === 1 ? RULES.oneCut : undefined;
  // The 2½ or 3½ edge match: all sides but one are edges, and that one is partly edge.
  return loose.length === 1 && loose[0].some((probe) => liesOn(edges, probe)) ? RULES.edgeMatch : RULES.cutOff;
}

export function decompositionProblem(start: Board, onFitTest: () => void): SearchProblem<Board> {
  // Rules may take the same pieces out in any order.
  const seen = new Set<string>();
  const nameOf = ({ placed }: Board): string =>
    placed
      .map(({ vertices }) =>
        [meanPoint(vertices), ...vertices].map((point) => point.map((value) => Math.round(100 * value + 0.371))).sort(),
      )
      .sort()
      .join(' ');
  return {
    start,
    isGoal: isCovered,
    *successors(board: Board): Generator<Board> {
      const { region } = board;
      const edges = region.edges.map(({ from, to }): Segment => [from, to]);
      const extensions = extensionLines(region);
      const matches = region.angles
        .flatMap((angle, corner) => (angle < WIDEST_CORNER ? seatingsAt(board, corner, Infinity, true) : []))
        .flatMap((placement) => {
          onFitTest();
          const rule = fitsInCorner(board, placement)
            ? ruleFor(placement.vertices, edges, extensions, 8 * region.tolerance)
            : undefined;
          return rule === undefined ? [] : [{ placement, rule }];
        });
      for (const { placement } of matches.sort((a, b) => a.rule - b.rule)) {
        const next = place(board, placement);
        const known = seen.size;
        if (seen.add(nameOf(next)).size > known) yield next;
      }
    },
  };
}
