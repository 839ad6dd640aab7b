// The `transform` attribute, and the CSS properties that turn, move and scale an element.
import type { Box, Point } from '../../../plane/point.ts';
import { lengthOf } from './geometry.ts';
import type { Style } from './style.ts';

/** As SVG writes it: x′ = ax + cy + e and y′ = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const RADIANS_PER_UNIT: Record<string, number> = { deg: Math.PI / 180, grad: Math.PI / 200, rad: 1, turn: 2 * Math.PI };
const QUANTITY = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[a-z%]*/g;
const KEYWORDS: Record<string, string> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0];
export const transformed = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [a * x + c * y + e, b * x + d * y + f];
/** By how much lengths grow, on the whole. */
export const zoomOf = ([a, b, c, d]: Matrix): number => Math.sqrt(Math.abs(a * d - b * c));

/** The last acts first. */
export function product(matrices: readonly Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  );
}

const about = ([x, y]: Point, matrix: Matrix): Matrix => product([translation(x, y), matrix, translation(-x, -y)]);

/** A turn about an axis in space, seen from the front. A half turn about one in the plane is how CSS flips a piece. */
function rotation(angle: number, axis: readonly number[] = [0, 0, 1]): Matrix {
  const [x, y, z] = axis.map((value) => value / Math.hypot(...axis));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const rest = 1 - cos;
  return [cos + x * x * rest, x * y * rest + z * sin, x * y * rest - z * sin, cos + y * y * rest, 0, 0];
}

/** One function of a list. What cannot be read comes out as NaN. CSS, unlike the attribute, insists on units. */
function matrixOf(name: string, values: readonly string[], box: Box, isCss: boolean): Matrix {
  const lacksUnit = (text: string): boolean => isCss && /\d$/.test(text) && Number(text) !== 0;
  const number = (text = ''): number => Number.parseFloat(text) / (text.endsWith('%') ? 100 : 1);
  const length = (text: string | undefined, whole: number): number =>
    text && lacksUnit(text) ? NaN : lengthOf(text, whole);
  const angle = (text = '0'): number =>
    lacksUnit(text) ? NaN : Number.parseFloat(text) * RADIANS_PER_UNIT[/[a-z]{1,4}$/.exec(text)?.[0] ?? 'deg'];
  const [first, second, third] = values;
  const picked = (...places: number[]): Matrix => places.map((i) => number(values[i])) as unknown as Matrix;
  switch (name) {
    case 'matrix':
      return picked(0, 1, 2, 3, 4, 5);
    case 'matrix3d':
      return picked(0, 1, 4, 5, 12, 13);
    case 'translate':
    case 'translate3d':
    case 'translatex':
      return translation(length(first, box.width), length(second, box.height));
    case 'translatey':
      return translation(0, length(first, box.height));
    case 'scale':
    case 'scale3d':
      return scaling(number(first), number(second ?? first));
    case 'scalex':
      return scaling(number(first), 1);
    case 'scaley':
      return scaling(1, number(first));
    case 'rotate':
    case 'rotatez':
      return about([length(second, box.width), length(third, box.height)], rotation(angle(first)));
    case 'rotatex':
      return rotation(angle(first), [1, 0, 0]);
    case 'rotatey':
      return rotation(angle(first), [0, 1, 0]);
    case 'rotate3d':
      return rotation(angle(values[3]), [first, second, third].map(number));
    case 'skew':
    case 'skewx':
      return [1, Math.tan(angle(second)), Math.tan(angle(first)), 1, 0, 0];
    case 'skewy':
      return [1, Math.tan(angle(first)), 0, 1, 0, 0];
    case 'translatez':
    case 'scalez':
    case 'perspective':
      return IDENTITY;
    default:
      return scaling(NaN, NaN);
  }
}

/** Undefined for a list that a browser would drop. */
function listed(text: string | undefined, box: Box, isCss: boolean): Matrix | undefined {
  if (text === undefined) return undefined;
  const calls = text.toLowerCase().split(')').slice(0, -1);
  const matrix = product(
    calls.map((call) => {
      const [name, values = '', nested] = call.split('(');
      return matrixOf(nested ?? name.replaceAll(',', '').trim(), values.match(QUANTITY) ?? [], box, isCss);
    }),
  );
  return matrix.some(Number.isNaN) ? undefined : matrix;
}

function originIn(box: Box, text = '0 0'): Point {
  const [first, second = 'center'] = text.split(/\s+/);
  const isSwapped = ['top', 'bottom'].includes(first) || ['left', 'right'].includes(second);
  const [x, y] = (isSwapped ? [second, first] : [first, second]).map((word) =>
    Object.hasOwn(KEYWORDS, word) ? KEYWORDS[word] : word,
  );
  return [box.left + lengthOf(x, box.width), box.top + lengthOf(y, box.height)];
}

/** The `rotate` property as a function: it holds an angle, and maybe an axis by name or by three numbers. */
function rotateCall(text: string): string {
  const axis = /\b[xyz]\b/.exec(text)?.[0] ?? '';
  const values = text.match(QUANTITY) ?? [];
  const angleLast = values.toSorted((a, b) => Number(/[a-z]$/.test(a)) - Number(/[a-z]$/.test(b)));
  return `rotate${values.length === 4 ? '3d' : axis}(${angleLast})`;
}

/** All that transforms an element. `boxOf` gives the box that `transform-box` names, which takes work. */
export function transformOf(attribute: string | undefined, style: Style, boxOf: () => Box): Matrix {
  const { translate, rotate, scale, transform } = style;
  if (!(attribute || translate || rotate || scale || transform)) return IDENTITY;
  const box = boxOf();
  const matrices = [
    listed(translate && `translate(${translate})`, box, true),
    listed(rotate && rotateCall(rotate), box, true),
    listed(scale && `scale(${scale})`, box, true),
    listed(transform, box, true) ?? listed(attribute, box, false),
  ];
  return about(originIn(box, style['transform-origin']), product(matrices.filter((matrix) => matrix !== undefined)));
}
