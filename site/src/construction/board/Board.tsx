import { Minus, Plus, Scan } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { GeoObject } from '../../../../shared/construction/kernel/objects.ts';
import { present } from '../../../../shared/construction/kernel/program.ts';
import { type Item, toPixels } from '../../../../shared/construction/picture/layout.ts';
import type { Point } from '../../../../shared/plane/point.ts';
import { isPlainKey, useKeys } from '../../hooks/use-keys.ts';
import { Button } from '../../widgets/Button.tsx';
import { Shapes } from '../Diagram.tsx';
import './board.css';
import type { Bench } from './use-bench.ts';
import { useCursor } from './use-cursor.ts';
import { type Cursor, usePointers } from './use-pointers.ts';
import { useView } from './use-view.ts';

/** A move that is proposed and not yet made: what it would draw, and where to click for it, in order. */
export interface Overlay {
  readonly objects: readonly GeoObject[];
  readonly clicks: readonly Point[];
}

interface Props {
  readonly bench: Bench;
  readonly items: readonly Item[];
  /** What the view is fitted to. */
  readonly subject: readonly GeoObject[];
  readonly overlay?: Overlay;
}

const ZOOM_STEP = 1.4;

export function Board({ bench, items, subject, overlay }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const camera = useView(svg, subject);
  const { view } = camera;
  const [cursor, setCursor] = useState<Cursor>();
  const pointers = usePointers(bench, camera, setCursor);
  const onKeyDown = useCursor(bench, camera, cursor, setCursor);
  const zooms = [
    { label: 'Zoom in', keys: '+=', icon: Plus, act: (): void => camera.zoomBy(ZOOM_STEP) },
    { label: 'Zoom out', keys: '-', icon: Minus, act: (): void => camera.zoomBy(1 / ZOOM_STEP) },
    { label: 'Show everything', keys: '0', icon: Scan, act: (): void => camera.fit(present(bench.scene)) },
  ];
  useKeys((event) => {
    const zoom = isPlainKey(event) ? zooms.find(({ keys }) => keys.includes(event.key)) : undefined;
    zoom?.act();
    return zoom !== undefined;
  });
  const at = (place: Point): string => `translate(${toPixels(view, place)})`;
  const proposed = overlay?.objects.map((object): Item => ({ object, role: 'proposed' })) ?? [];

  return (
    <>
      <svg
        ref={svg}
        class={`board construction-board tool-${bench.tool}`}
        viewBox={`0 0 ${view.width} ${view.height}`}
        data-view={JSON.stringify(view)}
        role="application"
        aria-label="Drawing board. N goes to the next thing to choose, the arrows move freely, and Enter chooses."
        tabindex={0}
        onKeyDown={onKeyDown}
        {...pointers}
      >
        {bench.grips.map(({ grip, at: place }) => (
          <circle key={grip} class="grip" r={11} transform={at(place)} />
        ))}
        <Shapes items={items} view={view} />
        <Shapes items={[...proposed, ...bench.preview(cursor?.place, cursor?.reach ?? 0)]} view={view} />
        {overlay?.clicks.map((place, i) => (
          <g key={i} class="click" transform={at(place)}>
            <circle r={4} />
            <circle cx={-13} cy={13} r={9} />
            <text x={-13} y={13}>
              {i + 1}
            </text>
          </g>
        ))}
        {cursor?.byKeyboard && <path class="cursor" d="M-16 0h10M16 0H6M0-16v10M0 16V6" transform={at(cursor.place)} />}
      </svg>
      <div class="board-zoom">
        {zooms.map(({ label, keys, icon, act }) => (
          <Button key={label} label={label} shortcut={keys[0]} icon={icon} iconOnly look="quiet" onClick={act} />
        ))}
      </div>
    </>
  );
}
