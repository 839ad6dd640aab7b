import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../../input/errors.ts';
import { LIMITS } from '../../../input/limits.ts';
import type { Point } from '../../../plane/point.ts';
import type { Ring } from '../../../plane/polygon.ts';
import { childrenOf } from '../../../xml/read.ts';
import { lengthOf, pathDataOf, ringsOfPath } from './geometry.ts';
import { nameOf, rulesOf, type Style, styleOf } from './style.ts';

export interface Shape {
  readonly rings: readonly Ring[];
  /** Undefined for a shape that is only an outline. */
  readonly fill: string | undefined;
  readonly evenOdd: boolean;
}

const CONTAINERS = ['svg', 'g', 'a', 'switch'];
const MAX_TRANSFORM_LENGTH = 4_000;

const descendantsOf = (element: XmlElement): XmlElement[] => [element, ...childrenOf(element).flatMap(descendantsOf)];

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

/** What places the content of an inner `svg` or a `symbol` in the box that `frame` gives it. */
function viewportTransform(element: XmlElement, frame: XmlElement, size: Point): string {
  const box = viewBoxOf(element);
  if (!box) return '';
  const [width, height] = ['width', 'height'].map((side, i) =>
    lengthOf(frame.attributes[side] ?? element.attributes[side] ?? '100%', size[i]),
  );
  const zoom = Math.min(width / box[2], height / box[3]);
  const stretch = element.attributes.preserveAspectRatio === 'none' ? `${width / box[2]} ${height / box[3]}` : zoom;
  return `translate(${width / 2} ${height / 2}) scale(${stretch}) translate(${-box[0] - box[2] / 2} ${-box[1] - box[3] / 2})`;
}

/** The shapes that an SVG shows, from back to front, in its user units. Only references within the file are followed. */
export function shapesOf(root: XmlElement): Shape[] {
  const all = descendantsOf(root);
  const byId = new Map(all.map((element) => [`#${element.attributes.id}`, element]));
  const rules = rulesOf(all.filter((element) => nameOf(element) === 'style').map(({ text }) => text));
  const size = sizeOf(root);
  const shapes: Shape[] = [];
  // `use` can repeat a part without end, so what is drawn is counted, not what is written.
  const drawn = { elements: 0, points: 0, characters: 0 };
  const tooLarge = (what: string): InputError =>
    new InputError(`The SVG draws more than the limit of ${what}.`, 'too-large');

  const visit = (element: XmlElement, parent: Style, outer: string, depth: number, user?: XmlElement): void => {
    const [name, { attributes }] = [nameOf(element), element];
    drawn.characters += Object.values(attributes).reduce((sum, value) => sum + value.length, 0);
    if (++drawn.elements > LIMITS.svgElements || drawn.characters > 2 * LIMITS.textBytes)
      throw tooLarge(`${LIMITS.svgElements} elements`);
    if (depth > LIMITS.xmlDepth || outer.length > MAX_TRANSFORM_LENGTH)
      throw tooLarge(`${LIMITS.xmlDepth} nested elements; a <use> may refer to itself`);
    const style = styleOf(element, parent, rules);
    if (style.display === 'none' || style.opacity === '0') return;
    const isPlaced = name === 'use' || (name === 'svg' && element !== root);
    const shift = isPlaced ? `translate(${lengthOf(attributes.x, size[0])} ${lengthOf(attributes.y, size[1])})` : '';
    const viewport =
      element !== root && (name === 'svg' || name === 'symbol')
        ? viewportTransform(element, user ?? element, size)
        : '';
    const transform = [outer, attributes.transform, shift, viewport].filter(Boolean).join(' ');
    const target =
      name === 'use' && byId.get(Object.entries(attributes).find(([key]) => /(^|:)href$/.test(key))?.[1] ?? '');
    if (target) visit(target, style, transform, depth + 1, element);
    if (CONTAINERS.includes(name) || (name === 'symbol' && user))
      for (const child of childrenOf(element)) visit(child, style, transform, depth + 1);

    const data = style.visibility === 'hidden' ? undefined : pathDataOf(element, size);
    if (data && data.length > 100 * LIMITS.outlinePoints) throw tooLarge(`${LIMITS.outlinePoints} points`);
    const rings = data ? ringsOfPath(data, transform, name) : [];
    drawn.points += rings.flat().length;
    if (drawn.points > LIMITS.outlinePoints) throw tooLarge(`${LIMITS.outlinePoints} points`);
    const isUnfilled = style.fill === 'none' || style.fill === 'transparent' || style['fill-opacity'] === '0';
    if (rings.length > 0)
      shapes.push({
        rings,
        fill: isUnfilled ? undefined : (style.fill ?? 'black'),
        evenOdd: style['fill-rule'] === 'evenodd',
      });
  };
  visit(root, {}, '', 0);
  return shapes;
}
