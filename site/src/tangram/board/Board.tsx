import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { scale } from '../../../../shared/plane/point.ts';
import { pathOf, viewBoxOf } from '../../../../shared/plane/svg.ts';
import { cornersOf, type Piece } from '../../../../shared/tangram/game/piece.ts';
import { ARROWS, isPlainKey, useKeys } from '../../hooks/use-keys.ts';
import '../figure.css';
import './board.css';
import { useDrag } from './use-drag.ts';
import { describePiece, type Table } from './use-table.ts';

function indexAt({ target }: Event): number | undefined {
  const index = target instanceof SVGElement ? target.dataset.piece : undefined;
  return index === undefined ? undefined : Number(index);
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

function useBoardKeys(table: Table): void {
  useKeys((event) => {
    const { key, shiftKey } = event;
    const hasFocus = event.target === table.svg.current;
    if (!isPlainKey(event)) return false;
    if (/^[1-7]$/.test(key)) {
      table.select(Number(key) - 1);
      table.svg.current?.focus();
    } else if (key.toLowerCase() === 'r') table.turn(shiftKey ? -1 : 1);
    else if (key.toLowerCase() === 'f') table.flip();
    else if (hasFocus && key in ARROWS) table.nudge(scale(ARROWS[key], shiftKey ? 1 : 0.2));
    else if (hasFocus && (key === 'Enter' || key === ' ')) table.jump();
    else if (hasFocus && (key === 'Delete' || key === 'Backspace')) table.takeBack();
    else return false;
    return true;
  });
}

interface Props {
  readonly table: Table;
  /** A piece to point at. */
  readonly flagged?: number;
}

export function Board({ table, flagged }: Props): JSX.Element {
  const { svg, outline, layout, pieces, selected } = table;
  const drag = useDrag(table);
  useBoardKeys(table);
  useEffect(() => {
    // Browsers ignore touch-action on the shapes inside an SVG, and the rest of the board must still scroll the page.
    const holdPage = (event: TouchEvent): void => void (drag.isHolding() && event.cancelable && event.preventDefault());
    svg.current?.addEventListener('touchstart', holdPage, { passive: false });
    return (): void => svg.current?.removeEventListener('touchstart', holdPage);
  }, []);
  const flipByMouse = (event: MouseEvent): void => {
    const index = indexAt(event);
    if (index === undefined && !drag.isHolding()) return;
    event.preventDefault();
    if (!drag.isHolding()) table.flip(index);
  };
  const lookOf = (index: number): string =>
    [index === selected && 'selected', index === flagged && 'flagged', index === drag.held?.index && 'held']
      .filter(Boolean)
      .join(' ');
  const shapeOf = (i: number): JSX.Element => (
    <Shape key={i} index={i} piece={i === drag.held?.index ? drag.held.piece : pieces[i]} look={lookOf(i)} />
  );
  return (
    <>
      <svg
        ref={svg}
        class="board tangram-board"
        viewBox={viewBoxOf(layout.view)}
        role="application"
        aria-label="Tangram board. Keys 1 to 7 pick a piece, R turns it, F flips it, Enter tries the next corner and the arrows move it."
        tabindex={0}
        onPointerDown={(event) => drag.down(event, indexAt(event))}
        onPointerMove={drag.move}
        onPointerUp={drag.up}
        onPointerCancel={drag.cancel}
        onContextMenu={flipByMouse}
      >
        <path class="silhouette" d={pathOf(outline)} />
        {pieces.map((_, i) => shapeOf(i))}
        {/* A copy on top, since moving the piece's own element would end a touch on it. */}
        <g class="on-top">{shapeOf(drag.held?.index ?? flagged ?? selected)}</g>
      </svg>
      <p class="unseen" aria-live="polite">
        {describePiece(table, selected)}
      </p>
    </>
  );
}
