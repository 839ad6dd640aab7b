import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../../input/errors.ts';
import { distance, type Point } from '../../../plane/point.ts';
import type { Ring } from '../../../plane/polygon.ts';
import { childrenOf, nameOf } from '../../../xml/read.ts';
import { type Finder, painterFor } from './colour.ts';
import { type Mark, marksOf } from './drawing.ts';
import { lengthOf } from './geometry.ts';
import type { Subpath } from './path.ts';
import { stylerFor } from './style.ts';
import { thinned } from './thin.ts';
import { transformed, zoomOf } from './transform.ts';
import { sizeOf } from './viewport.ts';

export { sizeOf };

/** Colours are written as #rrggbb, and lengths are in the root's user units. */
export interface Shape {
  /** The subpaths that can enclose something. A line has none. */
  readonly rings: readonly Ring[];
  /** Undefined for a shape that is only an outline. */
  readonly fill: string | undefined;
  readonly evenOdd: boolean;
  readonly stroke?: { readonly colour: string; readonly width: number };
  /** Every subpath as it is stroked. A closed one ends with its first point. */
  readonly paths: readonly (readonly Point[])[];
  /** Of the fill, or of the stroke if there is none, with that of the groups around it. */
  readonly opacity: number;
}

/** Past this much path data, the curves are those of letters and ornaments, and fewer lines will do for each. */
const ORNATE_CHARACTERS = 100_000;
const CURVE_STEPS = { plain: 6, ornate: 2 };

export const descendantsOf = (element: XmlElement): XmlElement[] => [
  element,
  ...childrenOf(element).flatMap(descendantsOf),
];

function placed({ subpaths, matrix }: Mark): Subpath[] {
  const result = subpaths.map(({ points, isClosed }) => ({
    points: points.map((point) => transformed(matrix, point)),
    isClosed,
  }));
  if (!result.every(({ points }) => points.every(([x, y]) => Number.isFinite(x + y))))
    throw new InputError('The SVG has coordinates that are not finite.');
  return result;
}

const asStroked = ({ points, isClosed }: Subpath): readonly Point[] =>
  isClosed && distance(points[0], points[points.length - 1]) > 0 ? [...points, points[0]] : points;

function strokeWidthOf({ style, matrix }: Mark, root: XmlElement): number {
  const [width, height] = sizeOf(root);
  const own = lengthOf(style['stroke-width'] ?? '1', Math.hypot(width, height) / Math.SQRT2);
  if (style['vector-effect'] !== 'non-scaling-stroke') return own * zoomOf(matrix);
  // It is in the screen's pixels.
  return (own * width) / (lengthOf(root.attributes.width, 0) || Math.max(width, 300));
}

/** The shapes that an SVG shows, from back to front. Embedded pictures, markers, dashes and text are not drawn. */
export function shapesOf(root: XmlElement): Shape[] {
  const all = descendantsOf(root);
  const byId = new Map(all.toReversed().map((element) => [`#${element.attributes.id}`, element]));
  const find: Finder = (reference) => byId.get(reference ?? '');
  const styleOf = stylerFor(all.filter((element) => nameOf(element) === 'style').map(({ text }) => text));
  const paintOf = painterFor(find, styleOf);
  const isOrnate = all.reduce((sum, { attributes }) => sum + (attributes.d?.length ?? 0), 0) > ORNATE_CHARACTERS;
  const marks = marksOf({ root, find, styleOf, curveSteps: CURVE_STEPS[isOrnate ? 'ornate' : 'plain'] }).filter(
    ({ style }) => style.visibility !== 'hidden' && style.visibility !== 'collapse',
  );
  const thin = thinned(marks.flatMap(placed), Math.max(...sizeOf(root)));
  let taken = 0;
  return marks.flatMap((mark) => {
    taken += mark.subpaths.length;
    const subpaths = thin.slice(taken - mark.subpaths.length, taken).filter(({ points }) => points.length > 0);
    const rings = subpaths.map(({ points }) => points).filter((points) => points.length > 2);
    const width = strokeWidthOf(mark, root);
    const fill = rings.length > 0 ? paintOf(mark.style, 'fill') : undefined;
    const stroke = width > 0 && subpaths.length > 0 ? paintOf(mark.style, 'stroke') : undefined;
    if (rings.length === 0 && !stroke) return [];
    return {
      rings,
      fill: fill?.colour,
      evenOdd: mark.style['fill-rule'] === 'evenodd',
      ...(stroke && { stroke: { colour: stroke.colour, width } }),
      paths: subpaths.map(asStroked),
      opacity: mark.opacity * ((fill ?? stroke)?.opacity ?? 1),
    };
  });
}
