// Brings whatever fills or strokes a shape down to one plain colour.
import type { XmlElement } from '@rgrove/parse-xml';
import { colord, extend, type RgbaColor } from 'colord';
import names from 'colord/plugins/names';
import { childrenOf, nameOf } from '../../../xml/read.ts';
import type { Style, Styler } from './style.ts';

extend([names]);

export interface Paint {
  /** As #rrggbb. */
  readonly colour: string;
  readonly opacity: number;
}

/** The element that a reference such as `#id` names. */
export type Finder = (reference: string | undefined) => XmlElement | undefined;

/** For what shows, but in a colour that cannot be told. */
const GREY: RgbaColor = { r: 128, g: 128, b: 128, a: 1 };
const CLEAR: RgbaColor = { r: 0, g: 0, b: 0, a: 0 };
/** Gradients borrow their stops from each other, perhaps in a circle. */
const MOST_LINKS = 8;

export const referenceOf = ({ attributes }: XmlElement): string | undefined =>
  Object.entries(attributes).find(([key]) => /(^|:)href$/.test(key))?.[1];

export function opacityOf(text: string | undefined): number {
  const value = Number.parseFloat(text ?? '') / (text?.endsWith('%') ? 100 : 1);
  return Number.isNaN(value) ? 1 : Math.min(1, Math.max(0, value));
}

function plainColour(text: string, style: Style): RgbaColor {
  if (text === 'none') return CLEAR;
  const colour = colord(text === 'currentcolor' ? (style.color ?? 'black') : text.split(' icc-color')[0]);
  return colour.isValid() ? colour.toRgb() : GREY;
}

function meanOf(colours: readonly RgbaColor[]): RgbaColor {
  const weight = colours.reduce((sum, { a }) => sum + a, 0);
  const [r, g, b] = (['r', 'g', 'b'] as const).map(
    (c) => colours.reduce((sum, one) => sum + one[c] * one.a, 0) / weight,
  );
  return weight > 0 ? { r, g, b, a: weight / colours.length } : CLEAR;
}

/** What gives the paint of a style's `fill` or `stroke`, or nothing if it does not show. */
export function painterFor(
  find: Finder,
  styleOf: Styler,
): (style: Style, part: 'fill' | 'stroke') => Paint | undefined {
  const known = new Map<XmlElement, RgbaColor>();

  const coloursIn = (element: XmlElement, parent: Style): RgbaColor[] => {
    const style = styleOf(element, parent);
    if (element.children.length > 0 && nameOf(element) !== 'stop')
      return childrenOf(element).flatMap((child) => coloursIn(child, style));
    if (nameOf(element) === 'stop') {
      const colour = plainColour(style['stop-color'] ?? 'black', style);
      return [{ ...colour, a: colour.a * opacityOf(style['stop-opacity']) }];
    }
    const text = style.fill === 'none' ? style.stroke : style.fill;
    return [text ? plainColour(text, style) : GREY];
  };

  /** The mean of a gradient's stops, or of the shapes in a pattern. */
  const servedColour = (server: XmlElement): RgbaColor => {
    let source: XmlElement | undefined = server;
    for (let links = 0; source && childrenOf(source).length === 0 && links < MOST_LINKS; links++)
      source = find(referenceOf(source));
    if (!source) return GREY;
    const colour = known.get(source) ?? meanOf(coloursIn(source, {}));
    known.set(source, colour);
    return colour;
  };

  const colourOf = (text: string, style: Style): RgbaColor => {
    const [, reference, fallback] = /^url\(([^)]*)\)(.*)/is.exec(text) ?? [];
    if (reference === undefined) return plainColour(text, style);
    const server = find(reference.replace(/["']/g, '').trim());
    return server ? servedColour(server) : plainColour(fallback.trim().toLowerCase(), style);
  };

  return (style: Style, part: 'fill' | 'stroke'): Paint | undefined => {
    const { a, ...rgb } = colourOf(style[part] ?? (part === 'fill' ? 'black' : 'none'), style);
    const opacity = a * opacityOf(style[`${part}-opacity`]);
    return opacity > 0 ? { colour: colord(rgb).toHex(), opacity } : undefined;
  };
}
