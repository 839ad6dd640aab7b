import { LocateFixed, Rotate3d } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { STICKER_COLOURS } from '../../../../shared/pyraminx/net.ts';
import { type PyraminxState, turnBetween } from '../../../../shared/pyraminx/state.ts';
import { coloursOf, FACES, STICKERS } from '../../../../shared/pyraminx/stickers.ts';
import { CORNER_NAMES, type Turn } from '../../../../shared/pyraminx/turns.ts';
import { isPlainKey } from '../../hooks/use-keys.ts';
import { useSize } from '../../hooks/use-size.ts';
import { Button } from '../../widgets/Button.tsx';
import './board.css';
import { followDrags, type Surface } from './gestures.ts';
import { Net } from './Net.tsx';
import type { Stage } from './stage.ts';
import { useStage } from './use-stage.ts';

/** The colour that belongs on each face, by name and as it is drawn. */
export type Scheme = readonly { readonly name: string; readonly fill: string }[];

export const STANDARD_SCHEME: Scheme = FACES.map(({ colour }, face) => ({ name: colour, fill: STICKER_COLOURS[face] }));

interface Props {
  readonly state: PyraminxState;
  readonly scheme?: Scheme;
  /** A turn to show with arrows. */
  readonly pointed?: Turn;
  /** Without it the puzzle can be looked round, but not turned. */
  readonly onTurn?: (turn: Turn) => void;
}

const ARROW_COLOUR = '#e04f9a';
const ORBIT_STEP = Math.PI / 6;
const ORBIT_KEYS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-ORBIT_STEP, 0],
  ArrowRight: [ORBIT_STEP, 0],
  ArrowUp: [0, -ORBIT_STEP],
  ArrowDown: [0, ORBIT_STEP],
};

function surfaceOf(stage: Stage, turner: { readonly current: Props['onTurn'] }): Surface {
  const radians = (pixels: number): number => (1.8 * pixels) / stage.viewpoint.zoom;
  return {
    stickerAt: (point) => turner.current && stage.stickerAt(point),
    cornerOnScreen: (corner) => stage.cornerOnScreen(corner),
    onTurn: (turn) => turner.current?.(turn),
    onPull: (turn, pixels) => stage.pull(turn, radians(pixels)),
    onSlip: () => stage.settle(),
    onOrbit: ([right, down]) => stage.orbit(radians(right), radians(down)),
  };
}

function spoken(names: readonly string[]): string {
  const onFace = (face: number): string => names.filter((_, i) => STICKERS[i].face === face).join(', ');
  return FACES.map(({ name }, face) => `The ${name} face: ${onFace(face)}.`).join(' ');
}

/** The puzzle in 3D with its net beside it, or the net alone where there is no WebGL. */
export function PyraminxBoard({ state, scheme = STANDARD_SCHEME, pointed, onTurn }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = useSize(frame);
  const { stage, labels, unavailable } = useStage(canvas);
  const colours = coloursOf(state).map((colour) => scheme[colour]);
  const fills = colours.map(({ fill }) => fill);

  const shown = useRef(state);
  useLayoutEffect(() => {
    stage?.show(fills, turnBetween(shown.current, state));
    shown.current = state;
  }, [stage, fills.join()]);
  useLayoutEffect(() => stage?.resize(width, height), [stage, width, height]);
  useLayoutEffect(() => stage?.point(pointed, ARROW_COLOUR), [stage, pointed]);

  const turner = useRef(onTurn);
  turner.current = onTurn;
  useLayoutEffect(() => {
    if (!stage || !canvas.current) return;
    const listening = new AbortController();
    followDrags(canvas.current, surfaceOf(stage, turner), listening.signal);
    return (): void => listening.abort();
  }, [stage]);

  const look = (event: KeyboardEvent): void => {
    if (!isPlainKey(event) || !(event.key in ORBIT_KEYS)) return;
    event.preventDefault();
    stage?.orbit(...ORBIT_KEYS[event.key]);
  };

  return (
    <div ref={frame} class={`board pyraminx-board ${unavailable ? 'flat' : 'solid'}`}>
      {!unavailable && (
        <canvas ref={canvas} tabIndex={0} aria-label="The Pyraminx. The arrow keys look round it." onKeyDown={look} />
      )}
      {stage &&
        labels.map(({ at: [left, top], hidden }, corner) => (
          <span key={corner} class="corner-letter" style={{ left, top }} hidden={hidden} aria-hidden="true">
            {CORNER_NAMES[corner]}
          </span>
        ))}
      <Net fills={fills} pointed={unavailable ? pointed : undefined} onTurn={unavailable ? onTurn : undefined} />
      {stage && (
        <div class="view-tools">
          <Button
            label="Look round"
            icon={Rotate3d}
            caption="Look"
            look="tool"
            onClick={() => stage.orbit(-2 * ORBIT_STEP, 0)}
          />
          <Button
            label="Face the front"
            icon={LocateFixed}
            caption="Front"
            look="tool"
            onClick={() => stage.resetView()}
          />
        </div>
      )}
      <p class="unseen">{spoken(colours.map(({ name }) => name))}</p>
    </div>
  );
}
