import { useRef, useState } from 'preact/hooks';
import { distance, heading, type Point, subtract } from '../../../../shared/plane/point.ts';
import { movedBy, type Piece, turnedBy } from '../../../../shared/tangram/game/piece.ts';
import { pointIn } from '../../hooks/pointer.ts';
import type { Table } from './use-table.ts';

interface Grip {
  readonly index: number;
  readonly pointer: number;
  readonly from: Point;
  readonly wasSelected: boolean;
  at: Point;
  /** The piece as it was picked up, with any turns and flips that are finished. */
  piece: Piece;
  moved: boolean;
  /** It is held by its turning handle, and stays where it is. */
  readonly byHandle: boolean;
  second?: { readonly pointer: number; readonly heading: number; at: Point };
}

export interface Drag {
  /** The piece in hand, where it would land. */
  readonly held: { readonly index: number; readonly piece: Piece; readonly handle?: Point } | undefined;
  isHolding(): boolean;
  down(event: PointerEvent, target: number | 'handle' | undefined): void;
  /** Changes the piece in hand at once. Returns false if there is none. */
  alter(change: (piece: Piece) => Piece): boolean;
  move(event: PointerEvent): void;
  up(event: PointerEvent): void;
  cancel(): void;
}

const TAP_PIXELS = 5;

const turnedThrough = (piece: Piece, angle: number): Piece => turnedBy(piece, Math.round(angle / (Math.PI / 4)));

function twisted({ piece, from, at, second, byHandle }: Grip): Piece {
  if (byHandle) return turnedThrough(piece, heading(piece.centre, at) - heading(piece.centre, from));
  return second ? turnedThrough(piece, heading(at, second.at) - second.heading) : piece;
}

/** One pointer carries a piece, and a second one or the handle turns it. A tap on the selected piece, or on its handle, turns it by 45°. */
export function useDrag(table: Table): Drag {
  const grip = useRef<Grip | undefined>(undefined);
  const [held, setHeld] = useState<Drag['held']>();
  const place = (event: PointerEvent): Point => (table.svg.current ? pointIn(table.svg.current, event) : [0, 0]);
  const loose = (now: Grip): Piece => (now.byHandle ? twisted(now) : movedBy(twisted(now), subtract(now.at, now.from)));
  const show = (now: Grip): void =>
    setHeld({ index: now.index, piece: table.snap(now.index, loose(now)), handle: now.byHandle ? now.at : undefined });
  const cancel = (): void => {
    grip.current = undefined;
    setHeld(undefined);
  };

  return {
    held,
    cancel,
    isHolding: (): boolean => grip.current !== undefined,
    alter(change: (piece: Piece) => Piece): boolean {
      const now = grip.current;
      if (!now) return false;
      now.piece = change(now.piece);
      now.moved = true;
      show(now);
      return true;
    },
    down(event: PointerEvent, target: number | 'handle' | undefined): void {
      const byHandle = target === 'handle';
      const index = byHandle ? table.selected : target;
      const now = grip.current;
      const at = place(event);
      if (event.button !== 0 || now?.second) return;
      if (now) {
        now.second = { pointer: event.pointerId, heading: heading(now.at, at), at };
        now.moved = true;
      } else if (index !== undefined) {
        const wasSelected = table.isPicked && table.selected === index;
        grip.current = {
          index,
          pointer: event.pointerId,
          from: at,
          at,
          piece: byHandle ? table.looseOf(index) : table.pieces[index],
          moved: false,
          wasSelected,
          byHandle,
        };
        table.select(index);
      } else return;
      table.svg.current?.setPointerCapture(event.pointerId);
    },
    move(event: PointerEvent): void {
      const now = grip.current;
      if (!now) return;
      if (event.pointerId === now.pointer) now.at = place(event);
      else if (event.pointerId === now.second?.pointer) now.second.at = place(event);
      now.moved ||= distance(now.from, now.at) * table.layout.pixelsPerUnit > TAP_PIXELS;
      if (now.moved) show(now);
    },
    up(event: PointerEvent): void {
      const now = grip.current;
      if (now && event.pointerId === now.second?.pointer) {
        now.piece = twisted(now);
        now.second = undefined;
      }
      if (event.pointerId !== now?.pointer) return;
      if (now.moved) table.drop(now.index, loose(now), now.byHandle ? 'adjust' : 'carry');
      else if (now.wasSelected && !table.help?.turned) table.turn(1, now.index);
      cancel();
    },
  };
}
