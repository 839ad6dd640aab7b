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
  /** The piece as it was picked up, with any finished two-finger turns. */
  piece: Piece;
  moved: boolean;
  second?: { readonly pointer: number; readonly heading: number; at: Point };
}

export interface Drag {
  /** The piece in hand, where it would land. */
  readonly held: { readonly index: number; readonly piece: Piece } | undefined;
  isHolding(): boolean;
  down(event: PointerEvent, index: number | undefined): void;
  move(event: PointerEvent): void;
  up(event: PointerEvent): void;
  cancel(): void;
}

const TAP_PIXELS = 5;

function twisted({ piece, at, second }: Grip): Piece {
  return second ? turnedBy(piece, Math.round((heading(at, second.at) - second.heading) / (Math.PI / 4))) : piece;
}

/** One pointer carries a piece, a second one turns it, and a tap on the selected piece turns it by 45°. */
export function useDrag(table: Table): Drag {
  const grip = useRef<Grip | undefined>(undefined);
  const touched = useRef(false);
  const [held, setHeld] = useState<Drag['held']>();
  const place = (event: PointerEvent): Point => (table.svg.current ? pointIn(table.svg.current, event) : [0, 0]);
  const landing = (now: Grip): Piece => table.snap(now.index, movedBy(twisted(now), subtract(now.at, now.from)));
  const cancel = (): void => {
    grip.current = undefined;
    setHeld(undefined);
  };

  return {
    held,
    cancel,
    isHolding: (): boolean => grip.current !== undefined,
    down(event: PointerEvent, index: number | undefined): void {
      const now = grip.current;
      const at = place(event);
      if (event.button !== 0 || now?.second) return;
      if (now) {
        now.second = { pointer: event.pointerId, heading: heading(now.at, at), at };
        now.moved = true;
      } else if (index !== undefined) {
        const wasSelected = touched.current && table.selected === index;
        grip.current = {
          index,
          pointer: event.pointerId,
          from: at,
          at,
          piece: table.pieces[index],
          moved: false,
          wasSelected,
        };
        touched.current = true;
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
      if (now.moved) setHeld({ index: now.index, piece: landing(now) });
    },
    up(event: PointerEvent): void {
      const now = grip.current;
      if (now && event.pointerId === now.second?.pointer) {
        now.piece = twisted(now);
        now.second = undefined;
      }
      if (event.pointerId !== now?.pointer) return;
      if (now.moved) table.put(now.index, landing(now));
      else if (now.wasSelected) table.turn(1, now.index);
      cancel();
    },
  };
}
