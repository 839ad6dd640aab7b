/** The four corners, by the letters of WCA notation. A corner is its index here. */
export const CORNER_NAMES = ['U', 'L', 'R', 'B'] as const;
export const CORNERS: readonly number[] = [0, 1, 2, 3];

/** A turn is its index here: layers first, then tips, each clockwise and then back. */
export const TURN_NAMES = [
  ...['U', "U'", 'L', "L'", 'R', "R'", 'B', "B'"],
  ...['u', "u'", 'l', "l'", 'r', "r'", 'b', "b'"],
] as const;
export type Turn = number;

export const LAYER_TURNS = 8;

export const cornerOf = (turn: Turn): number => (turn >> 1) & 3;
export const isTipTurn = (turn: Turn): boolean => turn >= LAYER_TURNS;
/** Thirds of a full turn, clockwise as seen from the corner: 1 or 2. */
export const thirdsOf = (turn: Turn): number => 1 + (turn & 1);
export const inverseOf = (turn: Turn): Turn => turn ^ 1;
export const turnOf = (corner: number, thirds: number, tipOnly = false): Turn =>
  (tipOnly ? LAYER_TURNS : 0) + 2 * corner + thirds - 1;
export const undoing = (turns: readonly Turn[]): Turn[] => turns.map(inverseOf).reverse();

/** A clockwise turn at a corner sends each of the other three to the next in this cycle. */
export const CYCLES: readonly (readonly number[])[] = [
  [2, 1, 3],
  [3, 0, 2],
  [0, 3, 1],
  [1, 2, 0],
];

/** Where `corner` goes when the puzzle is turned about `axis`. */
export function sentTo(corner: number, axis: number, thirds: number): number {
  return corner === axis ? corner : CYCLES[axis][(CYCLES[axis].indexOf(corner) + thirds) % 3];
}

/** The same layer turns, with those in a row at one corner made one turn or none. */
export function merged(turns: readonly Turn[]): Turn[] {
  const result: Turn[] = [];
  for (const turn of turns) {
    const last = result.at(-1);
    if (last === inverseOf(turn)) result.pop();
    else if (last === turn) result[result.length - 1] = inverseOf(turn);
    else result.push(turn);
  }
  return result;
}
