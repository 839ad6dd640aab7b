// Walks an SVG as a viewer would, and gives each element that draws with its style and its place.
import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../../input/errors.ts';
import { LIMITS } from '../../../input/limits.ts';
import { type Box, boxAround, type Point } from '../../../plane/point.ts';
import { childrenOf, nameOf } from '../../../xml/read.ts';
import { clipped } from './clip.ts';
import { type Finder, opacityOf, referenceOf } from './colour.ts';
import { lengthOf, pathDataOf } from './geometry.ts';
import { type Subpath, subpathsOf } from './path.ts';
import type { Style, Styler } from './style.ts';
import { IDENTITY, type Matrix, product, transformed, transformOf, translation } from './transform.ts';
import { sizeOf, viewportOf } from './viewport.ts';

export interface Mark {
  /** In the element's own coordinates, which `matrix` takes to the root's. */
  readonly subpaths: readonly Subpath[];
  readonly matrix: Matrix;
  readonly style: Style;
  /** Its own, times that of the groups around it. */
  readonly opacity: number;
}

export interface Document {
  readonly root: XmlElement;
  readonly find: Finder;
  readonly styleOf: Styler;
  /** How many straight lines stand for a curve. */
  readonly curveSteps: number;
}

const CONTAINERS = ['svg', 'g', 'a', 'switch'];
const OWN_BOXES = ['fill-box', 'content-box', 'stroke-box', 'border-box'];

const tooLarge = (what: string): InputError =>
  new InputError(`The SVG draws more than the limit of ${what}.`, 'too-large');

const moved = (marks: readonly Mark[], matrix: Matrix, opacity = 1): Mark[] =>
  marks.map((mark) => ({ ...mark, matrix: product([matrix, mark.matrix]), opacity: opacity * mark.opacity }));

function boxOfMarks(marks: readonly Mark[]): Box {
  return boxAround(
    marks.flatMap(({ subpaths, matrix }) => {
      const points = subpaths.flatMap((subpath) => subpath.points.map((point) => transformed(matrix, point)));
      const { left, top, width, height } = boxAround(points);
      return [[left, top] as const, [left + width, top + height] as const];
    }),
  );
}

/** From back to front. Only references within the file are followed. */
export function marksOf({ root, find, styleOf, curveSteps }: Document): Mark[] {
  // `use` can repeat a part without end, so what is drawn is counted, not what is written.
  const drawn = { elements: 0, points: 0, characters: 0, pairs: 0 };
  const parsed = new Map<XmlElement, Subpath[]>();

  const count = ({ attributes }: XmlElement, depth: number): void => {
    // Path data is parsed once, however often it is drawn.
    for (const [key, value] of Object.entries(attributes))
      drawn.characters += key === 'd' || key === 'points' ? 0 : key.length + value.length;
    if (++drawn.elements > LIMITS.svgElements || drawn.characters > 2 * LIMITS.textBytes)
      throw tooLarge(`${LIMITS.svgElements} elements`);
    if (depth > LIMITS.xmlDepth) throw tooLarge(`${LIMITS.xmlDepth} nested elements; a <use> may refer to itself`);
  };

  const ownMarks = (element: XmlElement, style: Style, size: Point): Mark[] => {
    const subpaths = parsed.get(element) ?? subpathsOf(pathDataOf(element, size) ?? '', curveSteps, nameOf(element));
    parsed.set(element, subpaths);
    drawn.points += subpaths.reduce((sum, { points }) => sum + points.length, 0);
    if (drawn.points > LIMITS.svgPoints) throw tooLarge(`${LIMITS.svgPoints} points`);
    return subpaths.length > 0 ? [{ subpaths, matrix: IDENTITY, style, opacity: 1 }] : [];
  };

  const contentOf = (element: XmlElement, style: Style, size: Point, depth: number, user?: XmlElement): Mark[] => {
    const [name, { attributes }] = [nameOf(element), element];
    const shift = translation(lengthOf(attributes.x, size[0]), lengthOf(attributes.y, size[1]));
    const inside = (within: Point): Mark[] =>
      childrenOf(element).flatMap((child) => visit(child, style, within, depth + 1));
    if (name === 'use') {
      const target = find(referenceOf(element));
      return target ? moved(visit(target, style, size, depth + 1, element), shift) : [];
    }
    if ((name === 'svg' && element !== root) || (name === 'symbol' && user)) {
      const viewport = viewportOf(element, user ?? element, size);
      return moved(inside(viewport.size), product([shift, viewport.matrix]));
    }
    return CONTAINERS.includes(name) ? inside(size) : ownMarks(element, style, size);
  };

  const cut = (marks: Mark[], reference: string | undefined, size: Point, depth: number): Mark[] => {
    const clip = find(/^url\(\s*["']?([^"')\s]+)/i.exec(reference ?? '')?.[1]);
    if (!clip || marks.length === 0) return marks;
    const { clipPathUnits, maskContentUnits, transform } = clip.attributes;
    const box = boxOfMarks(marks);
    const units: Matrix =
      (clipPathUnits ?? maskContentUnits) === 'objectBoundingBox'
        ? [box.width, 0, 0, box.height, box.left, box.top]
        : IDENTITY;
    const shapes = childrenOf(clip).flatMap((child) => visit(child, styleOf(clip, {}), size, depth + 1));
    const placed = moved(shapes, product([transformOf(transform, {}, () => box), units]));
    // A mask may be a picture, which is not read.
    if (placed.length === 0) return marks;
    return clipped(marks, placed, nameOf(clip) === 'mask', (pairs) => {
      drawn.pairs += pairs;
      if (drawn.pairs > LIMITS.svgClipSteps) throw tooLarge(`${LIMITS.svgClipSteps} steps of clipping`);
    });
  };

  const visit = (element: XmlElement, parent: Style, size: Point, depth: number, user?: XmlElement): Mark[] => {
    count(element, depth);
    const style = styleOf(element, parent);
    const opacity = opacityOf(style.opacity);
    if (style.display === 'none' || opacity === 0) return [];
    const whole = contentOf(element, style, size, depth, user);
    const marks = cut(cut(whole, style['clip-path'], size, depth), style.mask, size, depth);
    const boxOf = (): Box =>
      OWN_BOXES.includes(style['transform-box'] ?? '') && marks.length > 0
        ? boxOfMarks(marks)
        : { left: 0, top: 0, width: size[0], height: size[1] };
    // CSS moves the root about on a page, which leaves its user units as they are.
    return moved(marks, transformOf(element.attributes.transform, element === root ? {} : style, boxOf), opacity);
  };
  return visit(root, {}, sizeOf(root), 0);
}
