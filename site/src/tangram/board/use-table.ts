import type { RefObject } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../../shared/plane/point.ts';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import type { TanKind } from '../../../../shared/tangram/exact/tan.ts';
import { cornersOf, flippedOver, movedBy, type Piece, turnedBy } from '../../../../shared/tangram/game/piece.ts';
import { moveTo, type TangramMove, type TangramState } from '../../../../shared/tangram/game/rules.ts';
import { fits, nextFit, type Surroundings, snapped } from '../../../../shared/tangram/game/snap.ts';
import { useSize } from '../../hooks/use-size.ts';
import { inView, type Layout, layoutFor } from './layout.ts';

export const PIECE_NAMES: Record<TanKind, string> = {
  large: 'large triangle',
  medium: 'medium triangle',
  small: 'small triangle',
  square: 'square',
  parallelogram: 'parallelogram',
};

export interface TableOptions {
  /** Empty where the player composes freely. */
  readonly outline: readonly Ring[];
  readonly state: TangramState;
  /** `replacing` asks that the move take the place of the one before. */
  readonly onMove: (move: TangramMove, replacing: boolean) => void;
  readonly onSay: (message: string) => void;
}

/** The pieces as they lie on screen, and all that a player can do to them, whatever the input device. */
export interface Table {
  readonly svg: RefObject<SVGSVGElement>;
  readonly outline: readonly Ring[];
  readonly layout: Layout;
  readonly pieces: readonly Piece[];
  readonly selected: number;
  select(index: number): void;
  snap(index: number, piece: Piece): Piece;
  put(index: number, piece: Piece): void;
  turn(eighths: number, index?: number): void;
  flip(index?: number): void;
  nudge(offset: Point): void;
  jump(): void;
  takeBack(): void;
}

const SNAP_PIXELS = 16;

export function useTable({ outline, state, onMove, onSay }: TableOptions): Table {
  const svg = useRef<SVGSVGElement>(null);
  const size = useSize(svg);
  const layout = useMemo(() => layoutFor(outline, size), [outline, size]);
  const [selected, select] = useState(0);
  // Arrow keys move an unsnapped piece, or a snap would hold it for ever.
  const slide = useRef<{ index: number; loose: Piece; shown: Piece } | undefined>(undefined);
  const pieces = state.map((piece, i) => (piece ? inView(piece, layout.view) : layout.tray[i]));

  const around = (index: number): Surroundings => ({
    outline,
    others: pieces.filter((_, i) => i !== index && state[i]).map(cornersOf),
  });
  const snap = (index: number, piece: Piece): Piece =>
    snapped(
      inView(piece, layout.view),
      around(index),
      Math.min(0.45, Math.max(0.25, SNAP_PIXELS / layout.pixelsPerUnit)),
    );
  const put = (index: number, piece: Piece, replacing = false): void => onMove(moveTo(index, piece), replacing);
  const change = (index: number, piece: Piece): void => put(index, state[index] ? snap(index, piece) : piece);

  return {
    svg,
    outline,
    layout,
    pieces,
    selected,
    select,
    snap,
    put,
    turn: (eighths: number, index = selected): void => change(index, turnedBy(pieces[index], eighths)),
    flip: (index = selected): void => change(index, flippedOver(pieces[index])),
    nudge(offset: Point): void {
      const last = slide.current;
      const goesOn = last?.index === selected && last.shown.centre === state[selected]?.centre;
      const loose = inView(movedBy(goesOn ? last.loose : pieces[selected], offset), layout.view);
      slide.current = { index: selected, loose, shown: snap(selected, loose) };
      put(selected, slide.current.shown, goesOn);
    },
    jump(): void {
      const place = nextFit(pieces[selected], around(selected));
      if (place) put(selected, place);
      else onSay(`Turned this way, the ${PIECE_NAMES[pieces[selected].kind]} fits at no corner.`);
    },
    takeBack: (): void => onMove({ index: selected, to: null }, false),
  };
}

/** Where a piece lies, for those who cannot see it. */
export function describePiece({ pieces, outline, layout }: Table, index: number): string {
  const piece = pieces[index];
  const stance = `${PIECE_NAMES[piece.kind]}, turned ${piece.turn * 45}°${piece.flipped ? ', flipped' : ''}`;
  if (piece === layout.tray[index]) return `${stance}, in the tray`;
  const others = pieces.filter((other, i) => i !== index && other !== layout.tray[i]).map(cornersOf);
  const [across, down] = piece.centre.map((value) => value.toFixed(1));
  return `${stance}, at ${across} across and ${down} down, ${fits(piece, { outline, others }) ? 'fits' : 'does not fit'}`;
}
