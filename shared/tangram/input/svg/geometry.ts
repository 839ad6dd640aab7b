import type { XmlElement } from '@rgrove/parse-xml';
import svgpath from 'svgpath';
import { InputError } from '../../../input/errors.ts';
import { distance, distanceToSegment, type Point } from '../../../plane/point.ts';
import { nameOf } from '../../../xml/read.ts';

export interface Subpath {
  readonly points: readonly Point[];
  readonly isClosed: boolean;
}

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

function alongCurve(controls: readonly Point[], steps: number): Point[] {
  const [first, last] = [controls[0], controls[controls.length - 1]];
  // Drawing programs often write straight edges as curves.
  if (controls.every((control) => distanceToSegment(control, first, last) <= 1e-4 * distance(first, last)))
    return [last];
  const at = (t: number): Point => {
    const s = 1 - t;
    const weights = controls.length === 3 ? [s * s, 2 * s * t, t * t] : [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3];
    const along = (axis: number): number => weights.reduce((sum, weight, i) => sum + weight * controls[i][axis], 0);
    return [along(0), along(1)];
  };
  return Array.from({ length: steps }, (_, i) => at((i + 1) / steps));
}

/** Path data as straight lines, `curveSteps` of them to a curve. */
export function subpathsOf(data: string, curveSteps: number, element: string): Subpath[] {
  const path = svgpath(data);
  if (path.err) throw new InputError(`A <${element}> in the SVG is damaged: ${path.err.replace('SvgPath: ', '')}.`);
  const subpaths: { points: Point[]; isClosed: boolean }[] = [];
  path
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...numbers], _, x, y) => {
      if (command === 'M' || subpaths.at(-1)?.isClosed !== false)
        subpaths.push({ points: command === 'M' ? [] : [[x, y]], isClosed: false });
      const subpath = subpaths[subpaths.length - 1];
      subpath.isClosed = command.toUpperCase() === 'Z';
      const values: number[] =
        command === 'H' ? [numbers[0] ?? x, y] : command === 'V' ? [x, numbers[0] ?? y] : numbers;
      const points: Point[] = [];
      for (let i = 0; i < values.length; i += 2) points.push([values[i], values[i + 1]]);
      subpath.points.push(...(points.length > 1 ? alongCurve([[x, y], ...points], curveSteps) : points));
    });
  return subpaths.filter(({ points }) => points.length > 1);
}
