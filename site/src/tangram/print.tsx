import type { JSX } from 'preact';
import { boxAround, type Point, rotate } from '../../../shared/plane/point.ts';
import type { Ring } from '../../../shared/plane/polygon.ts';
import { pathOf, viewBoxOf } from '../../../shared/plane/svg.ts';
import { silhouetteOf } from '../../../shared/tangram/exact/outline.ts';
import { polygonOf } from '../../../shared/tangram/exact/tan.ts';
import { GALLERY } from '../../../shared/tangram/figures/gallery.ts';
import { nameOf } from '../../../shared/tangram/figures/name.ts';
import { cornersOf } from '../../../shared/tangram/game/piece.ts';
import { type TangramPuzzle, tangramRules } from '../../../shared/tangram/game/rules.ts';
import { parseFigureId } from '../../../shared/tangram/id.ts';
import { CAPTION_MM, type FigureSize, type Printed, ROOM } from '../print/printed.ts';
import { Figure } from './Figure.tsx';

/** The seven pieces make a square of four units, which is then 10 cm across. */
const UNIT_MM = 25;
/** Upright, on its side, and then ever more aslant. */
const DEGREES = [0, 90, ...Array.from({ length: 45 }, (_, i) => [i + 1, -i - 1, 89 - i, i - 89]).flat()];

const turned = (rings: readonly Ring[], degrees: number): Point[][] =>
  rings.map((ring) => ring.map((point) => rotate(point, (degrees * Math.PI) / 180)));

function fitsPage(rings: readonly Ring[]): boolean {
  const { width, height } = boxAround(rings.flat());
  return width * UNIT_MM <= ROOM.width && height * UNIT_MM <= ROOM.height - CAPTION_MM;
}

function lifeSize(rings: readonly Ring[]): JSX.SVGAttributes<SVGSVGElement> {
  const box = boxAround(rings.flat());
  const [width, height] = [box.width, box.height].map((side) => `calc(${side * UNIT_MM} * var(--mm))`);
  return { class: 'life-size', viewBox: viewBoxOf(box), style: { width, height } };
}

export function PiecesToCut(): JSX.Element {
  const rings = parseFigureId(GALLERY.find(({ name }) => name === 'Square')?.id ?? '').map(polygonOf);
  return (
    <svg {...lifeSize(rings)} role="img" aria-label="The seven pieces, in a square">
      {rings.map((ring, i) => (
        <path key={i} class={`piece colour-${i}`} d={pathOf([ring])} />
      ))}
    </svg>
  );
}

/** With `degrees` it is as large as the pieces. Pieces that an aid gives away are drawn in. */
function Silhouette({
  puzzle: { outline, help },
  degrees,
}: {
  readonly puzzle: TangramPuzzle;
  readonly degrees?: number;
}): JSX.Element {
  const rings = turned(outline, degrees ?? 0);
  const shown = help?.solution.filter((_, i) => help.lines || help.fixed.includes(i)).map(cornersOf) ?? [];
  const { left, top, width, height } = boxAround(rings.flat());
  const card = {
    class: 'drawing',
    viewBox: viewBoxOf({ left: left - 0.3, top: top - 0.3, width: width + 0.6, height: height + 0.6 }),
  };
  return (
    <svg {...(degrees === undefined ? card : lifeSize(rings))} role="img" aria-label="The figure">
      <path class="silhouette" d={pathOf(rings)} />
      {shown.length > 0 && <path class="piece drawn-in" d={pathOf(turned(shown, degrees ?? 0))} />}
    </svg>
  );
}

export function printedTangram(id: string, size: FigureSize): Printed {
  const [tans, puzzle] = [parseFigureId(id), tangramRules.parse(id)];
  const degrees = size === 'life' ? DEGREES.find((turn) => fitsPage(turned(puzzle.outline, turn))) : undefined;
  const small = size === 'life' ? 'Too large for a page, so build it on the desk.' : 'Build it with all seven pieces.';
  return {
    title: nameOf(id) ?? 'Tangram',
    task:
      degrees === undefined
        ? small
        : `Cover it with all seven pieces.${degrees ? ' It is turned to fit the page.' : ''}`,
    share: degrees === undefined ? 'card' : 'page',
    picture: <Silhouette puzzle={puzzle} degrees={degrees} />,
    answer: (
      <Figure
        outline={silhouetteOf(tans)}
        pieces={tans.map((tan) => ({ kind: tan.pose.kind, vertices: polygonOf(tan) }))}
      />
    ),
  };
}
