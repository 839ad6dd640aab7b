import { add, type Box, boxAround, type Point } from '../../../../shared/plane/point.ts';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import { TAN_SET } from '../../../../shared/tangram/exact/tan.ts';
import { cornersOf, movedBy, type Piece } from '../../../../shared/tangram/game/piece.ts';
import type { Size } from '../../hooks/use-size.ts';

export interface Layout {
  readonly view: Box;
  readonly tray: readonly Piece[];
  readonly pixelsPerUnit: number;
}

interface Tray extends Size {
  /** Turn and centre of each tan, about the middle of the tray. */
  readonly places: readonly (readonly [number, number, number])[];
}

const BESIDE: Tray = {
  width: 5.6,
  height: 7.6,
  places: [
    [1, -0.7, -2.45],
    [1, -0.7, -0.1],
    [1, -1.3, 1.85],
    [5, 1.7, -3.3],
    [5, 1.7, -0.95],
    [0, 1.6, 1.65],
    [0, 0, 3.2],
  ],
};
const BELOW: Tray = {
  width: 9,
  height: 3.8,
  places: [
    [1, -2.45, -0.55],
    [5, 0, -1.2],
    [1, 2.7, -0.35],
    [1, -3.45, 1.4],
    [5, -2, 1.05],
    [0, 0.05, 1.2],
    [0, 2.7, 1.25],
  ],
};
const MARGIN = 0.25;
/** With no figure to cover, the room to compose one in. */
const BLANK: Size = { width: 8, height: 8 };

function arrange(figure: Size, tray: Tray, screen: Size): Layout {
  const beside = tray === BESIDE;
  const width = 2 * MARGIN + (beside ? figure.width + 3 * MARGIN + tray.width : Math.max(figure.width, tray.width));
  const height = 2 * MARGIN + (beside ? Math.max(figure.height, tray.height) : figure.height + MARGIN + tray.height);
  const pixelsPerUnit = Math.min(screen.width / width, screen.height / height);
  const [viewWidth, viewHeight] = [screen.width / pixelsPerUnit, screen.height / pixelsPerUnit];
  // The spare room is shared out equally before the figure, between it and the tray, and after the tray.
  const gap = (beside ? viewWidth - figure.width - tray.width : viewHeight - figure.height - tray.height) / 3;
  const middle: Point = beside
    ? [(figure.width + tray.width) / 2 + gap, 0]
    : [0, (figure.height + tray.height) / 2 + gap];
  const left = beside ? -figure.width / 2 - gap : -viewWidth / 2;
  const top = beside ? -viewHeight / 2 : -figure.height / 2 - gap;
  return {
    view: { left, top, width: viewWidth, height: viewHeight },
    tray: tray.places.map(([turn, x, y], i) => ({
      kind: TAN_SET[i],
      turn,
      flipped: false,
      centre: add(middle, [x, y]),
    })),
    pixelsPerUnit,
  };
}

/** Puts the tray beside the figure or below it, whichever lets the pieces be larger. */
export function layoutFor(outline: readonly Ring[], screen: Size): Layout {
  const figure = outline.length > 0 ? boxAround(outline.flat()) : BLANK;
  const [beside, below] = [BESIDE, BELOW].map((tray) => arrange(figure, tray, screen));
  return beside.pixelsPerUnit >= below.pixelsPerUnit ? beside : below;
}

/** Keeps the whole piece on the board, also after the screen has changed shape. */
export function inView(piece: Piece, view: Box): Piece {
  const box = boxAround(cornersOf(piece));
  const push = (start: 'left' | 'top', size: 'width' | 'height'): number =>
    Math.max(0, view[start] - box[start]) + Math.min(0, view[start] + view[size] - box[start] - box[size]);
  return movedBy(piece, [push('left', 'width'), push('top', 'height')]);
}
