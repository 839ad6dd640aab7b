import { distance } from '../../plane/point.ts';
import { sharedArea, signedArea } from '../../plane/polygon.ts';
import { TAN_SET } from '../exact/tan.ts';
import { searchSilhouette } from '../solver/corner-search.ts';
import { cornersOf, inSetOrder, type Piece, pieceThrough } from './piece.ts';
import { moveTo, type TangramMove, type TangramPuzzle, type TangramState } from './rules.ts';

/** A piece to add, which with the pieces on the figure leads to a solution; or a piece that cannot stay. */
export type TangramHint = { readonly add: TangramMove } | { readonly remove: number };

/** A solution, arranged so that each piece is the one for the same index of the state. */
type Goal = readonly Piece[];

/** Near enough that the game would take the piece as placed. */
const IN_PLACE = 0.01;

export function samePlace(a: Piece | null, b: Piece): boolean {
  const corners = cornersOf(b);
  return a !== null && cornersOf(a).every((corner) => corners.some((other) => distance(corner, other) < IN_PLACE));
}

function swapped(goal: Goal, first: number): Goal {
  return goal.with(first, goal[first + 1]).with(first + 1, goal[first]);
}

/** Every solution, in each way that the equal pieces can share it out, those that keep most pieces first. */
function goalsFor({ outline, help }: TangramPuzzle, state: TangramState): Goal[] {
  const kept = (goal: Goal): number => goal.filter((piece, i) => samePlace(state[i], piece)).length;
  const found = searchSilhouette(outline).goals.map(({ placed }) => inSetOrder(placed.map(pieceThrough)));
  // Among equals, the solution that the aids show comes first.
  return [...(help ? [help.solution] : []), ...found]
    .flatMap((goal) => [goal, swapped(goal, TAN_SET.indexOf('large'))])
    .flatMap((goal) => [goal, swapped(goal, TAN_SET.indexOf('small'))])
    .filter((goal) => (help?.fixed ?? []).every((i) => samePlace(state[i], goal[i])))
    .map((goal) => ({ goal, count: kept(goal) }))
    .sort((a, b) => b.count - a.count)
    .map(({ goal }) => goal);
}

function liesOnFigure({ outline }: TangramPuzzle, piece: Piece | null): boolean {
  return piece !== null && sharedArea(outline, cornersOf(piece)) > 0.25 * signedArea(cornersOf(piece));
}

const movesToward = (goal: Goal, state: TangramState): TangramMove[] =>
  goal.flatMap((piece, i) => (samePlace(state[i], piece) ? [] : [moveTo(i, piece)]));

/** The moves to the solution that keeps most of what the player has placed. */
export function solutionMoves(puzzle: TangramPuzzle, state: TangramState): TangramMove[] {
  const [goal] = goalsFor(puzzle, state);
  const moves = movesToward(goal, state);
  return moves.length > 0
    ? moves
    : goal.flatMap((piece, i) => (puzzle.help?.fixed.includes(i) ? [] : [moveTo(i, piece)]));
}

export function tangramHint(puzzle: TangramPuzzle, state: TangramState): TangramHint {
  const goals = goalsFor(puzzle, state);
  const moves = movesToward(goals[0], state);
  const misplaced = moves.map(({ index }) => index).filter((index) => liesOnFigure(puzzle, state[index]));
  if (misplaced.length > 0) {
    return { remove: misplaced.find((i) => !goals.some((goal) => samePlace(state[i], goal[i]))) ?? misplaced[0] };
  }
  // With every piece within a hair of its place, the one furthest off is put right.
  const offBy = goals[0].map((piece, i) => distance(piece.centre, state[i]?.centre ?? piece.centre));
  const furthest = offBy.indexOf(Math.max(...offBy));
  return { add: moves[0] ?? moveTo(furthest, goals[0][furthest]) };
}
