import type { XmlElement } from '@rgrove/parse-xml';
import type { Point } from '../../../plane/point.ts';
import { lengthOf } from './geometry.ts';
import { IDENTITY, type Matrix, product, scaling, translation } from './transform.ts';

function viewBoxOf({ attributes }: XmlElement): number[] | undefined {
  const numbers = attributes.viewBox
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  return numbers?.length === 4 && numbers.every(Number.isFinite) && numbers[2] > 0 && numbers[3] > 0
    ? numbers
    : undefined;
}

export function sizeOf(root: XmlElement): Point {
  const [, , width, height] = viewBoxOf(root) ?? [
    0,
    0,
    lengthOf(root.attributes.width, 300) || 300,
    lengthOf(root.attributes.height, 150) || 150,
  ];
  return [width, height];
}

/** What places the content of an inner `svg` or a `symbol` in the box that `frame` gives it, and the size inside. */
export function viewportOf(element: XmlElement, frame: XmlElement, size: Point): { matrix: Matrix; size: Point } {
  const [width, height] = ['width', 'height'].map((side, i) =>
    lengthOf(frame.attributes[side] ?? element.attributes[side] ?? '100%', size[i]),
  );
  const box = viewBoxOf(element);
  if (!box) return { matrix: IDENTITY, size: [width, height] };
  const aspect = element.attributes.preserveAspectRatio ?? '';
  const zoom = (aspect.includes('slice') ? Math.max : Math.min)(width / box[2], height / box[3]);
  const [across, down] = ['x', 'Y'].map((axis) =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5,
  );
  const matrix = product([
    translation(across * width, down * height),
    aspect === 'none' ? scaling(width / box[2], height / box[3]) : scaling(zoom, zoom),
    translation(-box[0] - across * box[2], -box[1] - down * box[3]),
  ]);
  return { matrix, size: [box[2], box[3]] };
}
