import { boxAround, centreOf, type Point, subtract } from '../../../../shared/plane/point.ts';
import { TAN_SET } from '../../../../shared/tangram/exact/tan.ts';
import { cornersOf, movedBy, type Piece } from '../../../../shared/tangram/game/piece.ts';
import type { Size } from '../../hooks/use-size.ts';

/** The pieces as they wait, about the middle of the tray. */
export interface Tray extends Size {
  readonly isBeside: boolean;
  readonly pieces: readonly Piece[];
}

const GAP = 0.3;

const laid = (...places: readonly (readonly [turn: number, x: number, y: number])[]): Piece[] =>
  places.map(([turn, x, y], i) => ({ kind: TAN_SET[i], turn, flipped: false, centre: [x, y] }));

/** Nested closely, which works only for these turns. */
const USUAL: readonly Tray[] = [
  {
    isBeside: true,
    width: 5.6,
    height: 7.6,
    pieces: laid(
      [1, -0.7, -2.45],
      [1, -0.7, -0.1],
      [1, -1.3, 1.85],
      [5, 1.7, -3.3],
      [5, 1.7, -0.95],
      [0, 1.6, 1.65],
      [0, 0, 3.2],
    ),
  },
  {
    isBeside: false,
    width: 9,
    height: 3.8,
    pieces: laid(
      [1, -2.45, -0.55],
      [5, 0, -1.2],
      [1, 2.7, -0.35],
      [1, -3.45, 1.4],
      [5, -2, 1.05],
      [0, 0.05, 1.2],
      [0, 2.7, 1.25],
    ),
  },
];

/** In rows no wider than `width`, the tallest first. Fixed pieces take no room. */
function shelved(pieces: readonly Piece[], fixed: readonly number[], width: number): Omit<Tray, 'isBeside'> {
  const boxes = pieces.map((piece) => boxAround(cornersOf(piece)));
  const loose = [...pieces.keys()].filter((i) => !fixed.includes(i)).sort((a, b) => boxes[b].height - boxes[a].height);
  const placed = [...pieces];
  let [x, y, bottom] = [0, 0, 0];
  for (const i of loose) {
    if (x + boxes[i].width > width) [x, y] = [0, bottom + GAP];
    placed[i] = movedBy(pieces[i], [x - boxes[i].left, y - boxes[i].top]);
    bottom = Math.max(bottom, y + boxes[i].height);
    x += boxes[i].width + GAP;
  }
  const box = boxAround(loose.flatMap((i) => cornersOf(placed[i])));
  const shift: Point = subtract([0, 0], centreOf(box));
  return { width: box.width, height: box.height, pieces: placed.map((piece) => movedBy(piece, shift)) };
}

/** The ways to lay out the pieces, which may have to be turned as in `turned`. */
export function traysFor(fixed: readonly number[], turned?: readonly Piece[]): readonly Tray[] {
  if (!turned && fixed.length === 0) return USUAL;
  return [4.5, 6, 7.5, 9, 10.5, 12]
    .map((width) => shelved(turned ?? USUAL[0].pieces, fixed, width))
    .flatMap((tray) => [true, false].map((isBeside) => ({ ...tray, isBeside })));
}
