import { Minus, Plus, Scan } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { present, type Scene } from '../../../../shared/construction/kernel/program.ts';
import { isPlainKey, useKeys } from '../../hooks/use-keys.ts';
import type { MenuItem } from '../../shell/Menu.tsx';
import { Button } from '../../widgets/Button.tsx';
import type { Camera } from './use-view.ts';

interface Zooms {
  readonly items: readonly MenuItem[];
  /** The way back, once the player has panned or zoomed. */
  readonly fitButton: ComponentChildren;
}

const STEP = 1.4;

/** Zooming by key and by menu. No control for it lies on the board, where it would hide the figure. */
export function useZooms(camera: Camera, scene: Scene): Zooms {
  const items = [
    { label: 'Zoom in', shortcut: '+', icon: Plus, onClick: (): void => camera.zoomBy(STEP) },
    { label: 'Zoom out', shortcut: '-', icon: Minus, onClick: (): void => camera.zoomBy(1 / STEP) },
    { label: 'Show everything', shortcut: '0', icon: Scan, onClick: (): void => camera.fit(present(scene)) },
  ];
  useKeys((event) => {
    const key = event.key === '=' ? '+' : event.key;
    const zoom = isPlainKey(event) ? items.find(({ shortcut }) => shortcut === key) : undefined;
    zoom?.onClick();
    return zoom !== undefined;
  });
  return {
    items,
    fitButton: camera.isMoved && <Button label="Fit" icon={Scan} look="tool" onClick={() => camera.fit([])} />,
  };
}
