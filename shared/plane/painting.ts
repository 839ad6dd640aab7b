import { PALETTE } from '../picture/palette.ts';
import { element, escapeXml } from '../xml/write.ts';
import type { Point } from './point.ts';
import type { Ring } from './polygon.ts';
import { fitInSquare, pathOf } from './svg.ts';

/** Rings under the even-odd rule, in a colour written as #rrggbb. */
export interface Patch {
  readonly rings: readonly Ring[];
  readonly colour: string;
}

/** The patches moved and scaled into the middle of a picture. */
export function fitted(patches: readonly Patch[], width: number, height: number): Patch[] {
  const side = Math.min(width, height);
  const inSquare = fitInSquare(
    patches.flatMap(({ rings }) => rings.flat()),
    side,
    0.06 * side,
  );
  const place = (point: Point): Point => [
    inSquare(point)[0] + (width - side) / 2,
    inSquare(point)[1] + (height - side) / 2,
  ];
  return patches.map(({ rings, colour }) => ({ rings: rings.map((ring) => ring.map(place)), colour }));
}

/** An SVG document on paper. `content` is XML already; the title is text. */
export function svgDocument(title: string, width: number, height: number, ...content: string[]): string {
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width, height, role: 'img' },
    element('title', {}, escapeXml(title)),
    element('rect', { width, height, fill: PALETTE.paper }),
    ...content,
  );
}

export function patchesSvg(title: string, patches: readonly Patch[], size = 512): string {
  const paths = fitted(patches, size, size).map(({ rings, colour }) =>
    element('path', { d: pathOf(rings), fill: colour, 'fill-rule': 'evenodd' }),
  );
  return svgDocument(title, size, size, ...paths);
}
