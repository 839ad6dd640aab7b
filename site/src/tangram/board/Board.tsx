import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { scale } from '../../../../shared/plane/point.ts';
import { pathOf, viewBoxOf } from '../../../../shared/plane/svg.ts';
import type { Fault } from '../../../../shared/tangram/game/faults.ts';
import { cornersOf, flippedOver, type Piece, turnedBy } from '../../../../shared/tangram/game/piece.ts';
import { ARROWS, isPlainKey, useKeys } from '../../hooks/use-keys.ts';
import '../figure.css';
import './board.css';
import { Faults } from './Faults.tsx';
import { Handle, HandleReach, handlePlace } from './Handle.tsx';
import { type Drag, useDrag } from './use-drag.ts';
import { describePiece, type Table } from './use-table.ts';

function targetOf({ target }: Event): number | 'handle' | undefined {
  const name = target instanceof SVGElement ? target.dataset.piece : undefined;
  return name === undefined || name === 'handle' ? name : Number(name);
}

function Shape({
  piece,
  look,
  index,
}: {
  readonly piece: Piece;
  readonly look: string;
  readonly index: number;
}): JSX.Element {
  // The angle keeps counting past a full turn, so that the piece always turns the short way.
  const eighths = useRef(piece.turn);
  eighths.current += ((piece.turn - eighths.current + 4) & 7) - 4;
  const [x, y] = piece.centre;
  return (
    <path
      class={`piece tan colour-${index} ${look}`}
      data-piece={index}
      d={pathOf([cornersOf({ kind: piece.kind, turn: 0, flipped: false, centre: [0, 0] })])}
      style={{
        transform: `translate(${x}px, ${y}px) rotate(${eighths.current * 45}deg) scaleY(${piece.flipped ? -1 : 1})`,
        '--order': index,
      }}
    />
  );
}

function useBoardKeys(table: Table, drag: Drag): void {
  useKeys((event) => {
    const { key, shiftKey } = event;
    const hasFocus = event.target === table.svg.current;
    if (!isPlainKey(event)) return false;
    const eighths = shiftKey ? -1 : 1;
    if (key.toLowerCase() === 'r') drag.alter((piece) => turnedBy(piece, eighths)) || table.turn(eighths);
    else if (key.toLowerCase() === 'f') drag.alter(flippedOver) || table.flip();
    else if (drag.isHolding()) return false;
    else if (/^[1-7]$/.test(key)) {
      const loose = [...table.pieces.keys()].filter((i) => !table.help?.fixed.includes(i));
      table.select(loose[Number(key) - 1] ?? table.selected);
      table.svg.current?.focus();
    } else if (hasFocus && key in ARROWS) table.nudge(scale(ARROWS[key], shiftKey ? 1 : 0.2));
    else if (hasFocus && (key === 'Enter' || key === ' ')) table.jump();
    else if (hasFocus && (key === 'Delete' || key === 'Backspace')) table.takeBack();
    else return false;
    return true;
  });
}

/** What a hint points at. */
export interface Pointer {
  readonly index: number;
  /** The piece cannot stay where it is. */
  readonly isWrong: boolean;
  /** Where it belongs. */
  readonly place?: Piece;
}

interface Props {
  readonly table: Table;
  readonly pointer?: Pointer;
  readonly faults?: readonly Fault[];
}

export function Board({ table, pointer, faults = [] }: Props): JSX.Element {
  const { svg, outline, help, layout, pieces, selected } = table;
  const drag = useDrag(table);
  useBoardKeys(table, drag);
  useEffect(() => {
    // Browsers ignore touch-action on the shapes inside an SVG, and the rest of the board must still scroll the page.
    const holdPage = (event: TouchEvent): void => void (drag.isHolding() && event.cancelable && event.preventDefault());
    svg.current?.addEventListener('touchstart', holdPage, { passive: false });
    return (): void => svg.current?.removeEventListener('touchstart', holdPage);
  }, []);
  const flipByMouse = (event: MouseEvent): void => {
    const index = targetOf(event);
    if (typeof index !== 'number' && !drag.isHolding()) return;
    event.preventDefault();
    if (typeof index === 'number' && !drag.isHolding()) table.flip(index);
  };
  const lookOf = (index: number): string =>
    [
      index === selected && table.isPicked && 'selected',
      index === pointer?.index && (pointer.isWrong ? 'flagged' : 'advised'),
      help?.fixed.includes(index) && 'fixed',
      index === drag.held?.index && 'held',
    ]
      .filter(Boolean)
      .join(' ');
  const shapeOf = (i: number): JSX.Element => (
    <Shape key={i} index={i} piece={i === drag.held?.index ? drag.held.piece : pieces[i]} look={lookOf(i)} />
  );
  const handle = drag.held ? drag.held.handle : table.isPicked && !help?.turned ? handlePlace(table) : undefined;
  return (
    <>
      <svg
        ref={svg}
        class="board tangram-board"
        viewBox={viewBoxOf(layout.view)}
        role="application"
        aria-label="Tangram board. The number keys pick a piece, R turns it, F flips it, Enter tries the next corner and the arrows move it."
        tabindex={0}
        onPointerDown={(event) => drag.down(event, targetOf(event))}
        onPointerMove={drag.move}
        onPointerUp={drag.up}
        onPointerCancel={drag.cancel}
        onContextMenu={flipByMouse}
      >
        <path class="silhouette" d={pathOf(outline)} />
        {help?.lines && <path class="seams" d={pathOf(help.solution.map(cornersOf))} />}
        <HandleReach table={table} at={handle} />
        {pieces.map((_, i) => shapeOf(i))}
        {/* A copy on top, since moving the piece's own element would end a touch on it. */}
        <g class="on-top">{shapeOf(drag.held?.index ?? pointer?.index ?? selected)}</g>
        {!drag.held && <Faults table={table} faults={faults} />}
        {pointer?.place && <path class={`ghost colour-${pointer.index}`} d={pathOf([cornersOf(pointer.place)])} />}
        <Handle table={table} at={handle} />
      </svg>
      <p class="unseen" aria-live="polite">
        {describePiece(table, selected)}
      </p>
    </>
  );
}
