import { Crop } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Box, boxAround, type Point } from '../../../../shared/plane/point.ts';
import { pathOf } from '../../../../shared/plane/svg.ts';
import { pictureUrl, rasterFrom, WHOLE } from '../../files/pictures.ts';
import { Button } from '../../widgets/Button.tsx';
import type { Solved } from './worker.ts';
import './found.css';

const PREVIEW_SIZE = 700;
/** A smaller drag, as a share of the picture, is a tap. */
const LEAST_CROP = 0.03;

interface Props {
  readonly picture: File;
  readonly solved?: Solved;
  readonly picked: number;
  readonly crop?: Box;
  readonly onPick: (index: number) => void;
  readonly onCrop: (crop?: Box) => void;
}

function usePreview(picture: File): string | undefined {
  const [preview, setPreview] = useState<{ readonly of: File; readonly url: string }>();
  useEffect(() => {
    // The solver reports a picture that cannot be read.
    rasterFrom(picture, PREVIEW_SIZE).then(
      (raster) => setPreview({ of: picture, url: pictureUrl(raster) }),
      () => undefined,
    );
  }, [picture]);
  return preview?.of === picture ? preview?.url : undefined;
}

function placeOf({ clientX, clientY, currentTarget }: JSX.TargetedPointerEvent<SVGSVGElement>): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const share = (value: number): number => Math.max(0, Math.min(1, value));
  return [share((clientX - left) / width), share((clientY - top) / height)];
}

/** A picture with the figures that were found in it, to pick from or to crop. */
export function Found({ picture, solved, picked, crop, onPick, onCrop }: Props): JSX.Element | null {
  const url = usePreview(picture);
  const [isCropping, setIsCropping] = useState(false);
  const [drag, setDrag] = useState<readonly [Point, Point]>();
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => void (isCropping && frame.current?.scrollIntoView({ block: 'center' })), [isCropping]);
  const figures = solved ? (solved.answer.figures ?? [solved.answer]) : [];
  const [width, height] = solved?.size ?? [1, 1];
  const seen = crop ?? WHOLE;
  const inPreview = ([x, y]: Point): Point => [
    100 * (seen.left + (x / width) * seen.width),
    100 * (seen.top + (y / height) * seen.height),
  ];
  const box = drag ? boxAround(drag) : crop;
  const finish = (): void => {
    setDrag(undefined);
    if (!drag || !box || Math.min(box.width, box.height) < LEAST_CROP) return;
    setIsCropping(false);
    onCrop(box);
  };
  if (!url) return null;
  return (
    <div class="stack tight">
      <div ref={frame} class={isCropping ? 'found cropping' : 'found'}>
        <img src={url} alt="Your file, with a line round each figure that was found" draggable={false} />
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          aria-hidden="true"
          onPointerDown={(event) => {
            if (!isCropping) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            setDrag([placeOf(event), placeOf(event)]);
          }}
          onPointerMove={(event) => drag && setDrag([drag[0], placeOf(event)])}
          onPointerUp={finish}
          onPointerCancel={() => setDrag(undefined)}
        >
          {figures.map(({ outline }, i) => (
            <path
              key={i}
              class={i === picked ? 'picked' : undefined}
              d={pathOf(outline.map((ring) => ring.map(inPreview)))}
              onPointerUp={() => isCropping || onPick(i)}
            />
          ))}
          {box && <rect x={100 * box.left} y={100 * box.top} width={100 * box.width} height={100 * box.height} />}
        </svg>
      </div>
      <div class="row">
        <Button label="Crop" icon={Crop} pressed={isCropping} onClick={() => setIsCropping(!isCropping)} />
        {crop && <Button label="Use the whole picture" onClick={() => onCrop(undefined)} />}
        {isCropping && <span class="soft">Drag a box round the figure.</span>}
      </div>
    </div>
  );
}
