import { type Box, boxAround, type Point } from '../../../../shared/plane/point.ts';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import { cornersOf, movedBy, type Piece } from '../../../../shared/tangram/game/piece.ts';
import type { Help } from '../../../../shared/tangram/game/rules.ts';
import type { Size } from '../../hooks/use-size.ts';
import { type Tray, traysFor } from './tray.ts';

export interface Layout {
  readonly view: Box;
  readonly tray: readonly Piece[];
  readonly pixelsPerUnit: number;
}

const MARGIN = 0.25;
/** With no figure to cover, the room to compose one in. */
const BLANK: Size = { width: 8, height: 8 };

function arrange(figure: Size, tray: Tray, screen: Size): Layout {
  const beside = tray.isBeside;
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
    tray: tray.pieces.map((piece) => movedBy(piece, middle)),
    pixelsPerUnit,
  };
}

/** Puts the tray beside the figure or below it, whichever lets the pieces be larger. */
export function layoutFor(outline: readonly Ring[], screen: Size, help?: Help): Layout {
  const figure = outline.length > 0 ? boxAround(outline.flat()) : BLANK;
  return traysFor(help?.fixed ?? [], help?.turned ? help.solution : undefined)
    .map((tray) => arrange(figure, tray, screen))
    .reduce((best, other) => (other.pixelsPerUnit > best.pixelsPerUnit ? other : best));
}

/** Keeps the whole piece on the board, also after the screen has changed shape. */
export function inView(piece: Piece, view: Box): Piece {
  const box = boxAround(cornersOf(piece));
  const push = (start: 'left' | 'top', size: 'width' | 'height'): number =>
    Math.max(0, view[start] - box[start]) + Math.min(0, view[start] + view[size] - box[start] - box[size]);
  return movedBy(piece, [push('left', 'width'), push('top', 'height')]);
}
