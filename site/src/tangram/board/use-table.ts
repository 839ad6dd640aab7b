import type { RefObject } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../../shared/plane/point.ts';
import type { Ring } from '../../../../shared/plane/polygon.ts';
import type { TanKind } from '../../../../shared/tangram/exact/tan.ts';
import { cornersOf, flippedOver, movedBy, type Piece, turnedBy } from '../../../../shared/tangram/game/piece.ts';
import { type Help, moveTo, type TangramMove, type TangramState } from '../../../../shared/tangram/game/rules.ts';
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
  readonly help?: Help;
  readonly state: TangramState;
  /** `replacing` asks that the move take the place of the one before. */
  readonly onMove: (move: TangramMove, replacing: boolean) => void;
  readonly onSay: (message: string) => void;
}

/** The pieces as they lie on screen, and all that a player can do to them, whatever the input device. */
export interface Table {
  readonly svg: RefObject<SVGSVGElement>;
  readonly outline: readonly Ring[];
  readonly help: Help | undefined;
  readonly layout: Layout;
  readonly pieces: readonly Piece[];
  readonly selected: number;
  /** False until the player has picked a piece. */
  readonly isPicked: boolean;
  select(index: number): void;
  snap(index: number, piece: Piece): Piece;
  /** A piece as it was before its last snap. */
  looseOf(index: number): Piece;
  /** Lets go of a piece that was carried, or only turned, and snaps it. */
  drop(index: number, loose: Piece, how: Handling): void;
  turn(eighths: number, index?: number): void;
  flip(index?: number): void;
  nudge(offset: Point): void;
  jump(): void;
  takeBack(): void;
}

/** All that is done to one piece in a row is one move, unless it is carried twice with no adjustment between. */
export type Handling = 'carry' | 'adjust';

interface LastMove {
  readonly index: number;
  readonly how: Handling;
  readonly before: TangramState;
  readonly centre: Point;
  /** Where it was before it snapped. Arrows and turns go on from there, or snaps would hold it or walk it away. */
  readonly loose: Piece;
}

const SNAP_PIXELS = 16;

export function useTable({ outline, help, state, onMove, onSay }: TableOptions): Table {
  const svg = useRef<SVGSVGElement>(null);
  const size = useSize(svg);
  const layout = useMemo(() => layoutFor(outline, size, help), [outline, size]);
  const [picked, select] = useState<number>();
  const selected = picked ?? state.findIndex((_, i) => !help?.fixed.includes(i));
  const lastMove = useRef<LastMove | undefined>(undefined);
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
  /** The last move, if it was of this piece and the board is still as it left it. */
  const lastOf = (index: number): LastMove | undefined => {
    const last = lastMove.current;
    const stands = state.every((piece, i) =>
      i === index ? piece?.centre === last?.centre : piece === last?.before[i],
    );
    return last?.index === index && stands ? last : undefined;
  };
  const put = (index: number, piece: Piece, how: Handling, loose = piece): void => {
    const last = lastOf(index);
    lastMove.current = { index, how, before: state, centre: piece.centre, loose };
    select(index);
    onMove(moveTo(index, piece), last !== undefined && (how === 'adjust' || last.how === 'adjust'));
  };
  const looseOf = (index: number): Piece => lastOf(index)?.loose ?? pieces[index];
  const drop = (index: number, loose: Piece, how: Handling): void =>
    put(index, snap(index, loose), how, inView(loose, layout.view));
  const change = (index: number, piece: Piece): void => (state[index] ? drop : put)(index, piece, 'adjust');

  return {
    svg,
    outline,
    help,
    layout,
    pieces,
    selected,
    isPicked: picked !== undefined,
    select,
    snap,
    looseOf,
    drop,
    turn: (eighths: number, index = selected): void => change(index, turnedBy(looseOf(index), eighths)),
    flip: (index = selected): void => change(index, flippedOver(looseOf(index))),
    nudge: (offset: Point): void => drop(selected, movedBy(looseOf(selected), offset), 'adjust'),
    jump(): void {
      const place = nextFit(pieces[selected], around(selected));
      if (place) put(selected, place, 'adjust');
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
