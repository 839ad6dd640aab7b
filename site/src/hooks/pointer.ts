import type { Point } from '../../../shared/plane/point.ts';

/** Where a pointer is, in the units of an SVG drawing. */
export function pointIn(svg: SVGSVGElement, { clientX, clientY }: MouseEvent): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return [x, y];
}
