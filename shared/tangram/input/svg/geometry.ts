import type { XmlElement } from '@rgrove/parse-xml';
import type { Point } from '../../../plane/point.ts';
import { nameOf } from '../../../xml/read.ts';

const PIXELS_PER_UNIT: Record<string, number> = { mm: 96 / 25.4, cm: 96 / 2.54, in: 96, pt: 4 / 3, pc: 16, em: 16 };

/** An attribute as a length in user units. `whole` is what 100% is. */
export function lengthOf(text: string | undefined, whole: number): number {
  const value = Number.parseFloat(text ?? '') || 0;
  const unit = text?.trim().slice(-2) ?? '';
  return unit.endsWith('%') ? (value * whole) / 100 : value * (PIXELS_PER_UNIT[unit] ?? 1);
}

/** The element as path data, if it is a shape. */
export function pathDataOf(element: XmlElement, [width, height]: Point): string | undefined {
  const { attributes } = element;
  const [x, w, cx, rx] = [attributes.x, attributes.width, attributes.cx, attributes.rx ?? attributes.r].map((text) =>
    lengthOf(text, width),
  );
  const [y, h, cy, ry] = [attributes.y, attributes.height, attributes.cy, attributes.ry ?? attributes.r].map((text) =>
    lengthOf(text, height),
  );
  switch (nameOf(element)) {
    case 'path':
      return attributes.d;
    case 'polygon':
      return attributes.points?.trim() && `M${attributes.points}z`;
    case 'polyline':
      return attributes.points?.trim() && `M${attributes.points}`;
    case 'line':
      return `M${['x1', 'y1', 'x2', 'y2'].map((name, i) => lengthOf(attributes[name], i % 2 ? height : width))}`;
    case 'rect':
      return `M${x} ${y}h${w}v${h}h${-w}z`;
    case 'circle':
    case 'ellipse':
      return `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`;
    default:
      return undefined;
  }
}
