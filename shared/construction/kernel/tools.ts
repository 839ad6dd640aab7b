import { type Curve, type GeoObject, isPoint, isStraight, type LineObject, placeOf } from './objects.ts';
import { type Real, toDouble } from './real.ts';
import type { Tolerance } from './tolerance.ts';
import {
  add,
  between,
  cross,
  distance,
  dot,
  lengthBetween,
  quarterTurn,
  scale,
  subtract,
  unit,
  type Vector,
} from './vector.ts';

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

/** The sandbox also draws parts of lines. Ids count on this order. */
export const SANDBOX_TOOLS = [...TOOL_NAMES, 'segment', 'ray'] as const;
export type SandboxTool = (typeof SANDBOX_TOOLS)[number];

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
export const plainTool = (tool: SandboxTool): Tool => (tool === 'segment' || tool === 'ray' ? 'line' : tool);

/** What each click of a tool chooses. */
export function takenBy(tool: SandboxTool): readonly ('point' | 'line' | 'curve')[] {
  const plain = plainTool(tool);
  if (plain === 'point') return ['point'];
  return plain === 'intersection' ? ['curve', 'curve'] : TOOLS[plain].takes;
}

/** Why an object cannot be made, as a sentence for the player. */
export type Refusal = string;

const lineAlong = <N extends Real>(a: Vector<N>, way: Vector<N>): LineObject<N> => ({
  type: 'line',
  a,
  b: add(a, way),
});

function angleBisector<N extends Real>(
  p: Vector<N>,
  vertex: Vector<N>,
  q: Vector<N>,
  { parallel }: Tolerance,
): Curve<N> {
  const [u, v] = [unit(subtract(p, vertex)), unit(subtract(q, vertex))];
  // Near a straight angle the sum of the arms vanishes, and their difference gives the direction better. Both point the
  // same way, so that the order of crossings does not jump as the angle passes 90°, nor by rounding as it closes.
  const side = toDouble(cross(u, v)) < -parallel ? -1 : 1;
  const direction = dot(u, v) > 0 ? scale(add(u, v), side) : quarterTurn(subtract(u, v));
  return lineAlong(vertex, scale(unit(direction), lengthBetween(p, vertex)));
}

/** The curve that a tool draws. It refuses inputs of the wrong kinds, and ones that coincide. */
export function draw<N extends Real>(
  tool: DrawingTool,
  inputs: readonly GeoObject<N>[],
  tolerance: Tolerance,
): Curve<N> | Refusal {
  const { takes } = TOOLS[tool];
  const suits = (kind: string, i: number): boolean => (kind === 'line' ? isStraight : isPoint)(inputs[i]);
  if (inputs.length !== takes.length || !takes.every(suits)) return `The ${tool} tool takes: ${takes.join(', ')}.`;
  const [p, q, r] = inputs.filter(isPoint).map(placeOf);
  const [first] = inputs;
  if (isStraight(first)) {
    const along = subtract(first.b, first.a);
    return lineAlong(p, tool === 'parallel' ? along : quarterTurn(along));
  }
  const differ = (one: Vector, other: Vector): boolean => distance(one, other) > tolerance.coincide;
  if (!differ(p, q) || (tool === 'angle-bisector' && !differ(q, r))) return `The ${tool} tool needs different points.`;
  if (tool === 'line') return { type: 'line', a: p, b: q };
  if (tool === 'circle' || tool === 'compass') return { type: 'circle', center: r ?? p, radius: lengthBetween(p, q) };
  if (tool === 'perpendicular-bisector') return lineAlong(between(p, q, 0.5), quarterTurn(subtract(q, p)));
  return angleBisector(p, q, r, tolerance);
}
