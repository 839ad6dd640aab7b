// Cuts marks to a clip path. A mask is taken as one, whose black shapes are holes.
import type { Point } from '../../../plane/point.ts';
import { positivelyOriented, type Ring, side, sidesOf } from '../../../plane/polygon.ts';
import type { Mark } from './drawing.ts';
import { IDENTITY, transformed, zoomOf } from './transform.ts';
import { type Filled, painter, ringsWhere } from './union.ts';

const BLACK = /^(black|#000(000)?)$/;

const filledOf = ({ subpaths, matrix, style }: Mark): Filled => ({
  rings: subpaths
    .map(({ points }) => points.map((point) => transformed(matrix, point)))
    .filter((ring) => ring.length > 2),
  evenOdd: (style['clip-rule'] ?? style['fill-rule']) === 'evenodd',
});

/** True of most exports, which clip everything to the page. */
function isWithin(rings: readonly Ring[], clip: Ring): boolean {
  const sides = sidesOf(positivelyOriented(clip));
  return sides.every(([p, q]) => rings.every((ring) => ring.every((point) => side(p, q, point) >= 0)));
}

/** Strokes alone are left whole. `spend` hears of the work, in pairs of points. */
export function clipped(
  marks: readonly Mark[],
  clips: readonly Mark[],
  isMask: boolean,
  spend: (pairs: number) => void,
): Mark[] {
  const layers = clips.map((clip) => ({ ...filledOf(clip), hides: isMask && BLACK.test(clip.style.fill ?? 'black') }));
  const edges = layers.flatMap(({ rings }) => rings);
  const corners = edges.flat().length;
  const tests = layers.map((layer) => ({ paints: painter(layer), hides: layer.hides }));
  const shows = (point: Point): boolean => tests.findLast(({ paints }) => paints(point))?.hides === false;
  return marks.flatMap((mark) => {
    const own = filledOf(mark);
    const points = own.rings.flat().length;
    spend(points * corners);
    if (mark.style.fill === 'none' || points === 0 || (edges.length === 1 && isWithin(own.rings, edges[0])))
      return mark;
    spend((points + corners) ** 2);
    const paints = painter(own);
    const rings = ringsWhere((point) => paints(point) && shows(point), [...own.rings, ...edges]);
    const width = Number.parseFloat(mark.style['stroke-width'] ?? '1') * zoomOf(mark.matrix);
    const style = { ...mark.style, 'fill-rule': 'evenodd', 'stroke-width': String(width) };
    const subpaths = rings.map((ring) => ({ points: [...ring], isClosed: true }));
    return rings.length > 0 ? { ...mark, subpaths, style, matrix: IDENTITY } : [];
  });
}
