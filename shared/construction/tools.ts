import { InputError } from '../input/errors.ts';
import { add, between, cross, distance, dot, type Point, scale, subtract } from '../plane/point.ts';
import { directionOf, quarterTurn, unit } from './geometry.ts';
import { type Curve, type GeoObject, isStraight, type LineObject, placeOf } from './objects.ts';

export const DRAWING_TOOLS = [
  'line',
  'circle',
  'perpendicular-bisector',
  'angle-bisector',
  'perpendicular',
  'parallel',
  'compass',
] as const;
export type DrawingTool = (typeof DRAWING_TOOLS)[number];

/** `point` and `intersection` are always allowed, and free. */
export const TOOL_NAMES = ['point', 'intersection', ...DRAWING_TOOLS] as const;
export type Tool = (typeof TOOL_NAMES)[number];

/** Each costs one L move. E counts the plain lines and circles that it stands for. */
export const TOOLS: Record<DrawingTool, { readonly takes: readonly ('point' | 'line')[]; readonly e: number }> = {
  line: { takes: ['point', 'point'], e: 1 },
  circle: { takes: ['point', 'point'], e: 1 },
  'perpendicular-bisector': { takes: ['point', 'point'], e: 3 },
  'angle-bisector': { takes: ['point', 'point', 'point'], e: 4 },
  perpendicular: { takes: ['line', 'point'], e: 3 },
  parallel: { takes: ['line', 'point'], e: 4 },
  // Macke's thesis prints 4, but the published scores count 5.
  compass: { takes: ['point', 'point', 'point'], e: 5 },
};

export const isDrawingTool = (tool: string): tool is DrawingTool => Object.hasOwn(TOOLS, tool);

const lineAlong = (a: Point, vector: Point): LineObject => ({ type: 'line', a, b: add(a, vector) });

/** The curve that a tool draws. Throws `InputError` for inputs of the wrong kinds, or ones that coincide. */
export function draw(tool: DrawingTool, inputs: readonly GeoObject[], tolerance: number): Curve {
  const { takes } = TOOLS[tool];
  if (`${inputs.map((input) => (isStraight(input) ? 'line' : input.type))}` !== `${takes}`) {
    throw new InputError(`The ${tool} tool takes: ${takes.join(', ')}.`);
  }
  const [p, q, r] = inputs.filter((input) => input.type === 'point').map(placeOf);
  const [first] = inputs;
  if (isStraight(first)) {
    const along = scale(directionOf(first), distance(first.a, first.b));
    return lineAlong(p, tool === 'parallel' ? along : quarterTurn(along));
  }
  if (distance(p, q) <= tolerance || (tool === 'angle-bisector' && distance(q, r) <= tolerance)) {
    throw new InputError(`The ${tool} tool needs different points.`);
  }
  if (tool === 'line') return { type: 'line', a: p, b: q };
  if (tool === 'circle' || tool === 'compass') return { type: 'circle', center: r ?? p, radius: distance(p, q) };
  if (tool === 'perpendicular-bisector') return lineAlong(between(p, q, 0.5), quarterTurn(subtract(q, p)));
  const [u, v] = [unit(subtract(p, q)), unit(subtract(r, q))];
  // Near a straight angle the sum of the arms vanishes, and their difference gives the direction better.
  // Both point the same way, so that the order of crossings does not jump as the angle passes 90°.
  const direction = dot(u, v) > 0 ? scale(add(u, v), cross(u, v) < 0 ? -1 : 1) : quarterTurn(subtract(u, v));
  return lineAlong(q, scale(unit(direction), distance(p, q)));
}
