import type { XmlElement } from '@rgrove/parse-xml';
import svgpath from 'svgpath';
import { InputError } from '../../../input/errors.ts';
import { between, distance, distanceToSegment, type Point } from '../../../plane/point.ts';
import type { Ring } from '../../../plane/polygon.ts';
import { nameOf } from './style.ts';

const PIXELS_PER_UNIT: Record<string, number> = { mm: 96 / 25.4, cm: 96 / 2.54, in: 96, pt: 4 / 3, pc: 16 };
const CURVE_STEPS = 6;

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
    case 'polyline':
      return attributes.points?.trim() && `M${attributes.points}`;
    case 'rect':
      return `M${x} ${y}h${w}v${h}h${-w}z`;
    case 'circle':
    case 'ellipse':
      return `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0`;
    default:
      return undefined;
  }
}

function alongCurve(controls: readonly Point[]): Point[] {
  const [first, last] = [controls[0], controls[controls.length - 1]];
  // Drawing programs often write straight edges as curves.
  if (controls.every((control) => distanceToSegment(control, first, last) <= 1e-4 * distance(first, last)))
    return [last];
  const at = (points: readonly Point[], t: number): Point =>
    points.length === 1
      ? points[0]
      : at(
          points.slice(1).map((point, i) => between(points[i], point, t)),
          t,
        );
  return Array.from({ length: CURVE_STEPS }, (_, i) => at(controls, (i + 1) / CURVE_STEPS));
}

/** The subpaths of path data under a list of transforms, as rings. */
export function ringsOfPath(data: string, transform: string, element: string): Ring[] {
  const path = svgpath(data);
  if (path.err) throw new InputError(`A <${element}> in the SVG is damaged: ${path.err.replace('SvgPath: ', '')}.`);
  const rings: Point[][] = [];
  let isOpen = false;
  path
    .abs()
    .unshort()
    .unarc()
    .transform(transform)
    .iterate(([command, ...numbers], _, x, y) => {
      if (command === 'M' || !isOpen) rings.push(command === 'M' ? [] : [[x, y]]);
      isOpen = command.toUpperCase() !== 'Z';
      const points =
        command === 'H'
          ? [[numbers[0], y]]
          : command === 'V'
            ? [[x, numbers[0]]]
            : numbers.flatMap((value, i) => (i % 2 === 0 ? [[value, numbers[i + 1]]] : []));
      rings[rings.length - 1].push(
        ...(points.length > 1
          ? alongCurve([[x, y], ...(points as unknown as Point[])])
          : (points as unknown as Point[])),
      );
    });
  return rings.filter((ring) => ring.length > 2);
}
