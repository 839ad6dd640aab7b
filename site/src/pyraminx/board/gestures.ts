import { dot, norm, type Point, subtract } from '../../../../shared/plane/point.ts';
import { closestTrack, type Track, tracksOf } from '../../../../shared/pyraminx/drag.ts';
import type { Sticker } from '../../../../shared/pyraminx/stickers.ts';
import { inverseOf, type Turn } from '../../../../shared/pyraminx/turns.ts';

/** Pixels before a drag picks its layer, and before letting go makes the turn. */
const PICK_DISTANCE = 8;
const TURN_DISTANCE = 22;

/** What a drawing of the puzzle, solid or flat, offers to the pointer. Points are pixels from its top left. */
export interface Surface {
  stickerAt(point: Point): Sticker | undefined;
  cornerOnScreen(corner: number, face: number): Point;
  onTurn(turn: Turn): void;
  /** A layer is being dragged so many pixels along its clockwise `turn`. */
  onPull?(turn: Turn, pixels: number): void;
  /** It was let go too soon to turn. */
  onSlip?(): void;
  /** The background is being dragged. */
  onOrbit?(by: Point): void;
}

interface Drag {
  readonly pointer: number;
  readonly from: Point;
  readonly tracks?: readonly Track[];
  last: Point;
  track?: Track;
}

/** Turns drags on `element` into turns, until `signal` aborts. */
export function followDrags(element: HTMLElement | SVGElement, surface: Surface, signal: AbortSignal): void {
  let drag: Drag | undefined;
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };

  const start = (event: PointerEvent): void => {
    if (drag || event.button !== 0) return;
    const from = pointOf(event);
    const sticker = surface.stickerAt(from);
    const tracks = sticker && tracksOf(sticker, (corner) => surface.cornerOnScreen(corner, sticker.face));
    drag = { pointer: event.pointerId, from, tracks, last: from };
    element.setPointerCapture(event.pointerId);
  };

  const move = (event: PointerEvent): void => {
    if (drag?.pointer !== event.pointerId) return;
    const point = pointOf(event);
    const moved = subtract(point, drag.from);
    if (!drag.tracks) surface.onOrbit?.(subtract(point, drag.last));
    else if (norm(moved) > PICK_DISTANCE) drag.track ??= closestTrack(drag.tracks, moved);
    if (drag.track) surface.onPull?.(drag.track.turn, dot(moved, drag.track.way));
    drag.last = point;
  };

  const end = (event: PointerEvent): void => {
    if (drag?.pointer !== event.pointerId) return;
    const { track, from, last } = drag;
    drag = undefined;
    if (!track) return;
    const pixels = dot(subtract(last, from), track.way);
    if (event.type === 'pointercancel' || Math.abs(pixels) < TURN_DISTANCE) surface.onSlip?.();
    else surface.onTurn(pixels > 0 ? track.turn : inverseOf(track.turn));
  };

  // A touch follows its pointer event, which has already found whether it is on the puzzle. Elsewhere the page scrolls.
  const holdPage = (event: Event): void => void (drag?.tracks && event.cancelable && event.preventDefault());

  const listeners = { pointerdown: start, pointermove: move, pointerup: end, pointercancel: end, touchstart: holdPage };
  for (const [type, listener] of Object.entries(listeners))
    element.addEventListener(type, listener as EventListener, { signal, passive: false });
}
