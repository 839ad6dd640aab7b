import { useRef } from 'preact/hooks';
import { toPixels } from '../../../../shared/construction/picture/layout.ts';
import { add, type Point, scale } from '../../../../shared/plane/point.ts';
import { ARROWS, isPlainKey } from '../../hooks/use-keys.ts';
import { targetsOf } from './targets.ts';
import type { Bench } from './use-bench.ts';
import type { Cursor } from './use-pointers.ts';
import type { Camera } from './use-view.ts';

const PIXELS = { step: 8, stride: 40, snap: 8, edge: 24 };

/** The keys of the board: arrows move a cursor, N jumps it to the next thing to choose, and Enter clicks. */
export function useCursor(
  bench: Bench,
  { view, shift }: Camera,
  cursor: Cursor | undefined,
  setCursor: (cursor: Cursor) => void,
): (event: KeyboardEvent) => void {
  const visited = useRef(-1);
  const { place, reach } = cursor ?? { place: view.centre, reach: PIXELS.snap / view.zoom };

  const goTo = (to: Point): void => {
    setCursor({ place: to, reach: PIXELS.snap / view.zoom, byKeyboard: true });
    bench.carry(to);
    const [x, y] = toPixels(view, to);
    const inside = (value: number, size: number): number => Math.min(size - PIXELS.edge, Math.max(PIXELS.edge, value));
    const kept: Point = [inside(x, view.width), inside(y, view.height)];
    if (kept[0] !== x || kept[1] !== y) shift([x, y], kept);
  };

  const jump = (by: number): void => {
    const targets = targetsOf(bench);
    if (targets.length === 0 || bench.isHolding) return;
    visited.current = (Math.max(visited.current, by > 0 ? -1 : 0) + by + targets.length) % targets.length;
    const target = targets[visited.current];
    goTo(target.place);
    bench.say(`${target.name}, ${visited.current + 1} of ${targets.length}. Enter chooses it.`);
  };

  return (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    if (!isPlainKey(event)) return;
    if (key in ARROWS) goTo(add(place, scale(ARROWS[key], (shiftKey ? PIXELS.stride : PIXELS.step) / view.zoom)));
    else if (key.toLowerCase() === 'n') jump(shiftKey ? -1 : 1);
    else if (key === 'Enter' || key === ' ') {
      bench.press(place, reach);
      visited.current = -1;
    } else return;
    event.preventDefault();
  };
}
