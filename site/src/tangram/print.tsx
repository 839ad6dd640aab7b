import type { JSX } from 'preact';
import { boxAround, distance, rotate } from '../../../shared/plane/point.ts';
import type { Ring } from '../../../shared/plane/polygon.ts';
import { pathOf, viewBoxOf } from '../../../shared/plane/svg.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { polygonOf } from '../../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { CAPTION_MM, type FigureSize, type Printed, ROOM } from '../print/printed.ts';
import { coverOf } from './cover.tsx';
import { Figure } from './Figure.tsx';

/** The seven pieces make a square of four units, which is then 10 cm across. */
const UNIT_MM = 25;
/** Upright, on its side, and then ever more aslant. */
const DEGREES = [0, 90, ...Array.from({ length: 45 }, (_, i) => [i + 1, -i - 1, 89 - i, i - 89]).flat()];

function LifeSize({
  rings,
  look,
  label,
}: {
  readonly rings: readonly Ring[];
  readonly look: 'silhouette' | 'pieces';
  readonly label: string;
}): JSX.Element {
  const box = boxAround(rings.flat());
  const [width, height] = [box.width, box.height].map((side) => `calc(${side * UNIT_MM} * var(--mm))`);
  return (
    <svg class="life-size" viewBox={viewBoxOf(box)} style={{ width, height }} role="img" aria-label={label}>
      {look === 'silhouette' ? (
        <path class="silhouette" d={pathOf(rings)} />
      ) : (
        rings.map((ring, i) => <path key={i} class={`piece colour-${i}`} d={pathOf([ring])} />)
      )}
    </svg>
  );
}

/** The outline, turned as little as lets it lie on a page at the size of the pieces. */
function onPage(outline: readonly Ring[]): Ring[] | undefined {
  return DEGREES.map((degrees) =>
    outline.map((ring) => ring.map((point) => rotate(point, (degrees * Math.PI) / 180))),
  ).find((rings) => {
    const { width, height } = boxAround(rings.flat());
    return width * UNIT_MM <= ROOM.width && height * UNIT_MM <= ROOM.height - CAPTION_MM;
  });
}

export function PiecesToCut(): JSX.Element {
  const tans = parseFigureId(GALLERY.find(({ name }) => name === 'Square')?.id ?? '');
  return <LifeSize rings={tans.map(polygonOf)} look="pieces" label="The seven pieces, in a square" />;
}

export function printedTangram(id: string, size: FigureSize): Printed {
  const tans = parseFigureId(id);
  const outline = silhouetteOf(tans);
  const { title } = coverOf(id);
  const placed = size === 'life' ? onPage(outline) : undefined;
  const isTurned = placed && distance(placed[0][1], outline[0][1]) + distance(placed[0][0], outline[0][0]) > 1e-6;
  const small = size === 'life' ? 'Too large for a page, so build it on the desk.' : 'Build it with all seven pieces.';
  return {
    title,
    task: placed ? `Cover it with all seven pieces.${isTurned ? ' It is turned to fit the page.' : ''}` : small,
    share: placed ? 'page' : 'card',
    picture: placed ? (
      <LifeSize rings={placed} look="silhouette" label={title} />
    ) : (
      <Figure outline={outline} label={title} />
    ),
    answer: (
      <Figure outline={outline} pieces={tans.map((tan) => ({ kind: tan.pose.kind, vertices: polygonOf(tan) }))} />
    ),
  };
}
