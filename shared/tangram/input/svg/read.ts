import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { InputError } from '../../../input/errors.ts';
import { boxAround, extentOf, type Point } from '../../../plane/point.ts';
import { type Ring, side, sidesOf, signedArea } from '../../../plane/polygon.ts';
import { readXml } from '../../../xml/read.ts';
import { TAN_SET } from '../../exact/tan.ts';
import { boundaryWhere } from '../../solver/boundary.ts';
import { regionOf, ringsOf } from '../../solver/region.ts';
import { withSeamsClosed } from './seams.ts';
import { type Shape, shapesOf, sizeOf } from './shapes.ts';
import { nameOf } from './style.ts';

extend([names]);

function painter({ rings, evenOdd }: Shape): (point: Point) => boolean {
  const sides = rings.flatMap(sidesOf);
  return (point: Point): boolean => {
    let winding = 0;
    for (const [p, q] of sides)
      if (p[1] > point[1] !== q[1] > point[1] && side(p, q, point) > 0 === q[1] > p[1]) winding += q[1] > p[1] ? 1 : -1;
    return evenOdd ? winding % 2 !== 0 : winding !== 0;
  };
}

/** A rectangle at the back that fills the picture or lies behind everything else. */
function isBackground([first, ...others]: readonly Shape[], [width, height]: Point): boolean {
  const box = boxAround(first.rings[0]);
  const area = Math.abs(signedArea(first.rings[0]));
  if (others.length === 0 || first.rings.length > 1 || area < 0.999 * box.width * box.height) return false;
  const rest = boxAround([...first.rings[0], ...others.flatMap(({ rings }) => rings.flat())]);
  return area >= 0.98 * width * height || rest.width * rest.height <= 1.001 * area;
}

function unionOf(shapes: readonly Shape[], erases: (shape: Shape) => boolean): Ring[] {
  const rings = shapes.flatMap((shape) => shape.rings);
  const tolerance = 1e-8 * extentOf(rings.flat());
  if (!Number.isFinite(tolerance)) throw new InputError('The SVG has coordinates that are not finite.');
  const layers = shapes.map((shape) => ({ paints: painter(shape), erases: erases(shape) }));
  const isFilled = (point: Point): boolean => layers.findLast(({ paints }) => paints(point))?.erases === false;
  return ringsOf(regionOf(boundaryWhere(isFilled, rings, tolerance), tolerance)).filter((ring) => ring.length > 2);
}

/** Readings of the silhouette in an SVG, the likeliest first. The text is only parsed: nothing is run, shown or fetched. */
export function* silhouettesInSvg(text: string): Generator<Ring[]> {
  const root = readXml(text, 'The SVG');
  if (!root || nameOf(root) !== 'svg') throw new InputError('This is XML or HTML, but no SVG drawing.', 'unsupported');
  const all = shapesOf(root).filter(({ rings }) => rings.length > 0);
  if (all.length === 0)
    throw new InputError('No silhouette was found in the SVG: it shows no polygon, polyline, rectangle or path.');
  const hasBackground = isBackground(all, sizeOf(root));
  const paper = (hasBackground && all[0].fill) || 'white';
  const isPaper = ({ fill }: Shape): boolean =>
    fill !== undefined && (fill === paper || (colord(fill).isValid() && colord(fill).isEqual(paper)));
  const drawn = (shapes: readonly Shape[]): readonly Shape[] =>
    shapes.some(({ fill }) => fill) ? shapes.filter(({ fill }) => fill) : shapes;
  const front = drawn(all.slice(Number(hasBackground)));

  // A shape in the paper's colour is a hole; failing that, a piece that shows by its stroke.
  const readings = [unionOf(front, isPaper), ...(front.some(isPaper) ? [unionOf(front, () => false)] : [])].filter(
    (rings) => rings.length > 0,
  );
  yield* readings;
  const pieces = front.flatMap(({ rings }) => rings);
  if (pieces.length === TAN_SET.length) yield* withSeamsClosed(pieces);
  // A rectangle with nothing but seams in front of it was the figure itself.
  if (hasBackground && readings.length === 0) yield [all[0].rings[0]];
}
