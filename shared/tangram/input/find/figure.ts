import { boxAround, centreOf, type Point } from '../../../plane/point.ts';
import type { Ring } from '../../../plane/polygon.ts';
import type { TangramAnswer } from '../../solver/contract.ts';
import type { PlacedPiece } from '../../solver/pieces.ts';

export interface FigureAnswer extends TangramAnswer {
  /** The silhouette that was read, in the file's own coordinates. */
  readonly outline: readonly Ring[];
}

/** Row by row, and in each from left to right. */
export function inReadingOrder(figures: readonly FigureAnswer[]): FigureAnswer[] {
  let rest = figures
    .map((figure) => ({ figure, box: boxAround(figure.outline.flat()) }))
    .sort((a, b) => a.box.top - b.box.top);
  const ordered: FigureAnswer[] = [];
  while (rest.length > 0) {
    const [{ box: first }] = rest;
    const row = rest.filter(({ box }) => centreOf(box)[1] <= first.top + first.height);
    ordered.push(...row.sort((a, b) => a.box.left - b.box.left).map(({ figure }) => figure));
    rest = rest.filter((each) => !row.includes(each));
  }
  return ordered;
}

/** The same answer in other coordinates, which differ by a shift and a zoom. */
export function movedFigure(figure: FigureAnswer, move: (point: Point) => Point): FigureAnswer {
  const moved = (pieces: readonly PlacedPiece[]): PlacedPiece[] =>
    pieces.map(({ kind, vertices }) => ({ kind, vertices: vertices.map(move) }));
  const { outline, solutions, closest } = figure;
  return {
    ...figure,
    outline: outline.map((ring) => ring.map(move)),
    solutions: solutions.map(({ pieces }) => ({ pieces: moved(pieces) })),
    ...(closest && { closest: { ...closest, pieces: moved(closest.pieces) } }),
  };
}
