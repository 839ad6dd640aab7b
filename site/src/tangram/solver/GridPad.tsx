import { Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { add, type Point } from '../../../../shared/plane/point.ts';
import { type Ring, signedArea } from '../../../../shared/plane/polygon.ts';
import { pathOf } from '../../../../shared/plane/svg.ts';
import { pointIn } from '../../hooks/pointer.ts';
import { ARROWS } from '../../hooks/use-keys.ts';
import { Button } from '../../widgets/Button.tsx';
import './grid-pad.css';

const CELLS = 7;
const LINES = Array.from({ length: CELLS + 1 }, (_, i) => `M${i} 0V${CELLS}M0 ${i}H${CELLS}`).join('');
const onGrid = ([x, y]: Point): Point => [
  Math.min(CELLS, Math.max(0, Math.round(x))),
  Math.min(CELLS, Math.max(0, Math.round(y))),
];

/** A ring ends where a corner repeats its first; the corners after the last such are the ring being drawn. */
function ringsThrough(corners: readonly Point[]): Point[][] {
  const rings: Point[][] = [[]];
  for (const corner of corners) {
    const ring = rings[rings.length - 1];
    if (ring.length >= 3 && `${corner}` === `${ring[0]}`) rings.push([]);
    else ring.push(corner);
  }
  return rings;
}

export function GridPad({ onSolve }: { readonly onSolve: (outline: readonly Ring[]) => void }): JSX.Element {
  const [corners, setCorners] = useState<readonly Point[]>([]);
  const [cursor, setCursor] = useState<Point>([0, 0]);
  const rings = ringsThrough(corners);
  const outline = rings.filter((ring) => ring.length >= 3);
  const put = (corner: Point): void => {
    setCursor(corner);
    setCorners([...corners, corner]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key in ARROWS) setCursor(onGrid(add(cursor, ARROWS[event.key])));
    else if (event.key === 'Enter' || event.key === ' ') put(cursor);
    else return;
    event.preventDefault();
  };
  return (
    <div class="stack tight">
      <svg
        class="drawing grid-pad"
        viewBox={`-0.5 -0.5 ${CELLS + 1} ${CELLS + 1}`}
        role="application"
        aria-label="Grid. The arrows move and Enter puts a corner."
        tabindex={0}
        onClick={(event) => put(onGrid(pointIn(event.currentTarget, event)))}
        onKeyDown={onKeyDown}
      >
        <path class="lines" d={LINES} />
        <path class="silhouette" d={pathOf(outline)} />
        {corners.map(([x, y], i) => (
          <circle key={i} cx={x} cy={y} r={0.11} />
        ))}
        <circle class="cursor" cx={cursor[0]} cy={cursor[1]} r={0.25} />
      </svg>
      <p class="small soft" aria-live="polite">
        <span class="unseen">At {cursor.join(', ')}. </span>
        Tap the corners in order. A figure of 8 or 16 squares suits the pieces
        {outline.length === 1 ? `; this one has ${Math.abs(signedArea(outline[0]))}.` : '.'}
      </p>
      <div class="row">
        <Button
          label="Take back a corner"
          icon={Undo2}
          iconOnly
          disabled={corners.length === 0}
          onClick={() => setCorners(corners.slice(0, -1))}
        />
        <Button label="Clear" disabled={corners.length === 0} onClick={() => setCorners([])} />
        <Button
          label="Solve the drawing"
          look="primary"
          disabled={outline.length === 0}
          onClick={() => onSolve(outline)}
        />
      </div>
    </div>
  );
}
