import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { between, type Point } from '../../../../shared/plane/point.ts';
import { meanPoint } from '../../../../shared/plane/polygon.ts';
import { pathOf } from '../../../../shared/plane/svg.ts';
import { stickerName } from '../../../../shared/pyraminx/colouring.ts';
import { FACES, STICKERS, verticesOf } from '../../../../shared/pyraminx/stickers.ts';
import { CORNER_NAMES } from '../../../../shared/pyraminx/turns.ts';
import { PAINTS } from './paints.ts';
import './solver.css';

/** The name of each sticker's colour, where it has been painted. */
export type Painting = readonly (string | undefined)[];

interface Props {
  readonly painting: Painting;
  /** Stickers that are at fault. */
  readonly marked: readonly number[];
  readonly onPaint: (sticker: number, colour: string) => void;
}

const UPRIGHT: readonly Point[] = [
  [50, 0],
  [0, 86.6],
  [100, 86.6],
];
const HANGING: readonly Point[] = [
  [50, 86.6],
  [100, 0],
  [0, 0],
];
/** Each face as it looks after the simplest way to bring it round from the front. */
const VIEWS = [
  { title: 'Front', how: 'Any face, with a corner up', corners: UPRIGHT },
  { title: 'Left', how: 'Swing the left face to you', corners: UPRIGHT },
  { title: 'Right', how: 'Swing the right face to you', corners: UPRIGHT },
  { title: 'Bottom', how: 'From the front, tip it back', corners: HANGING },
];

interface FaceProps extends Omit<Props, 'onPaint'> {
  readonly face: number;
  readonly onPaint: (sticker: number) => void;
}

function Face({ face, painting, marked, onPaint }: FaceProps): JSX.Element {
  const { title, how, corners } = VIEWS[face];
  return (
    <figure>
      <svg class="drawing" viewBox="-9 -12 118 111">
        <title>{title}</title>
        {STICKERS.map((sticker, i) => {
          if (sticker.face !== face) return null;
          const triangle = verticesOf(sticker, corners).map(([x, y]): Point => [x, y]);
          const colour = painting[i];
          const press = (event: KeyboardEvent): void => {
            if (event.key !== 'Enter' && event.key !== ' ') return;
            event.preventDefault();
            onPaint(i);
          };
          return (
            // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
            <path
              key={i}
              d={pathOf([triangle.map((vertex) => between(vertex, meanPoint(triangle), 0.1))])}
              class={marked.includes(i) ? 'marked' : undefined}
              style={{ fill: colour && PAINTS[colour] }}
              role="button"
              tabindex={0}
              aria-label={`${stickerName(i)}: ${colour ?? 'not painted'}`}
              onClick={() => onPaint(i)}
              onKeyDown={press}
            />
          );
        })}
        {corners.map((corner, i) => {
          const [x, y] = between(meanPoint(corners), corner, 1.08);
          return (
            <text key={i} x={x} y={y}>
              {CORNER_NAMES[FACES[face].corners[i]]}
            </text>
          );
        })}
      </svg>
      <figcaption class="small">
        <strong>{title}</strong>
        <br />
        <span class="soft">{how}</span>
      </figcaption>
    </figure>
  );
}

export function Painter({ onPaint, ...props }: Props): JSX.Element {
  const [brush, setBrush] = useState(FACES[0].colour);
  return (
    <div class="sheet stack painter">
      <div class="paints">
        {Object.entries(PAINTS).map(([name, fill]) => (
          <button
            key={name}
            type="button"
            title={name}
            aria-label={`Paint ${name}`}
            aria-pressed={name === brush}
            style={{ '--paint': fill }}
            onClick={() => setBrush(name)}
          />
        ))}
      </div>
      <div class="painted-faces">
        {FACES.map(({ name }, face) => (
          <Face key={name} {...props} face={face} onPaint={(sticker) => onPaint(sticker, brush)} />
        ))}
      </div>
    </div>
  );
}
