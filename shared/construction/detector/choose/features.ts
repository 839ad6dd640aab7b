// Describes each candidate by numbers that do not depend on where the figure lies, how it is turned or how large it is.
import { distance } from '../../../plane/point.ts';
import { ROUND, Shape } from '../../shape.ts';
import { DRAWING_TOOLS, type Tool } from '../../tools.ts';
import { NOISE } from '../percept.ts';
import type { Candidate } from './candidates.ts';
import { Context, centreOf, count, few, flag, least, off } from './context.ts';
import { describeEffects } from './effects.ts';
import { type Layout, ON_CURVE, type SeenStroke, type Spot, span } from './layout.ts';
import { sineBetween } from './lookahead.ts';

const CURVE_TYPES = ['line', 'ray', 'segment', 'circle'];
const SPOT_KINDS = ['marked', 'crossing', 'free'];

function describeScene(context: Context, candidates: readonly Candidate[]): number[] {
  const { strokes, goalStrokes, goalPoints, spots, wishes, hasHistory, noise } = context.layout;
  return [
    ...DRAWING_TOOLS.map((tool) => flag(context.tools.includes(tool))),
    ...[strokes, goalStrokes].flatMap((some) =>
      CURVE_TYPES.map((type) => few(count(some, (stroke) => stroke.type === type))),
    ),
    ...SPOT_KINDS.map((kind) => few(count(spots, (spot) => spot.kind === kind))),
    few(goalPoints.length),
    flag(hasHistory),
    Math.log(noise / NOISE.least) / 2,
    ...[context.lines, context.circles].map((some) => flag(some.some(({ isNew }) => isNew))),
    context.closeness(least(candidates, (candidate) => context.finishMiss(candidate)) / 4),
    few(
      count(wishes, ({ kind, strokes: through }) => (kind === 'goal-point' || kind === 'centre') && through.length > 0),
    ),
    few(count(wishes, ({ kind }) => kind === 'stepping-stone')),
    few(count(spots, (spot) => least(goalStrokes, (goal) => off(goal, spot)) < ON_CURVE)),
    ...context.anglesTo(context.goalLines[0], context.lines),
  ];
}

function describeSpot(
  { layout, lines, circles, goalLines, focus, marked, scale, closeness }: Context,
  spot: Spot,
): number[] {
  const { x, y, strokes } = spot;
  const isEndOf = ({ type, ends }: SeenStroke): boolean =>
    type !== 'line' && ends.some((end) => distance(end, [x, y]) < 1.5);
  const toGoal = least(layout.goalStrokes, (goal) => off(goal, spot));
  const toFocus = least(focus, (place) => span(place, spot));
  const [first, second] = strokes.map((stroke) =>
    stroke.kind === ROUND ? new Shape().line(x, y, x - stroke.u, y - stroke.v) : stroke,
  );
  const others = marked.filter((other) => other !== spot);
  const centred = circles.filter((circle) => span(centreOf(circle), spot) < 0.6);
  return [
    ...SPOT_KINDS.map((kind) => flag(spot.kind === kind)),
    flag(spot.isNew),
    few(count(strokes, ({ type }) => type === 'line')),
    few(count(strokes, ({ type }) => type === 'ray' || type === 'segment')),
    few(count(strokes, ({ kind }) => kind === ROUND)),
    flag(strokes.some(({ isNew }) => isNew)),
    few(count(lines, isEndOf)),
    few(centred.length),
    flag(centred.some(({ isNew }) => isNew)),
    closeness(toGoal),
    few(count(layout.goalStrokes, (goal) => off(goal, spot) < ON_CURVE)),
    flag(layout.goalStrokes.some((goal) => goal.passes(x, y))),
    flag(goalLines.some(isEndOf)),
    closeness(toFocus / 2),
    Math.min(2, Math.min(toGoal, toFocus) / scale),
    // Shallow crossings are placed less precisely.
    second ? sineBetween(first, second) : 0,
    flag(others.some((a) => others.some((b) => span({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, spot) < ON_CURVE))),
    flag(layout.spots.some((other) => other !== spot && span(other, spot) < 3)),
  ];
}

function describeArguments(
  { layout, goalLines, scale, closeness }: Context,
  { spots, line, derivations }: Candidate,
): number[] {
  const [a, b = a, c = b] = spots;
  const [goal] = layout.goalStrokes;
  const share = (p: Spot, q: Spot, type: string): number =>
    flag(p !== q && p.strokes.some((stroke) => stroke.type === type && q.strokes.includes(stroke)));
  const [ab, bc] = [span(a, b), span(b, c)];
  const [sideA, sideB] = [a, b].map(({ x, y }) => goal?.offset(x, y) ?? 0);
  const sides = a === b ? [] : goalLines.filter(({ type }) => type === 'segment');
  return [
    few(derivations - 1),
    ...CURVE_TYPES.flatMap((type) => [share(a, b, type), share(b, c, type)]),
    Math.min(2, ab / scale),
    Math.min(2, bc / scale),
    Math.min(1, ab / 30),
    bc > 0 ? ((a.x - b.x) * (c.x - b.x) + (a.y - b.y) * (c.y - b.y)) / (ab * bc) : 0,
    closeness(goal && a !== b ? Math.abs(Math.abs(sideA) - Math.abs(sideB)) : Infinity),
    Math.tanh(sideA) * Math.tanh(sideB),
    closeness(least(sides, ({ ends }) => Math.abs(distance(ends[0], ends[1]) - ab) / 8)),
    flag(line?.isNew ?? false),
    flag(line?.isWhole === false),
    flag(line !== undefined && a.strokes.includes(line)),
  ];
}

/** Gives the network's input for any of the candidates of one picture. */
export function describerFor(
  layout: Layout,
  tools: readonly Tool[],
  candidates: readonly Candidate[],
): (candidate: Candidate) => number[] {
  const context = new Context(layout, tools, candidates);
  const scene = describeScene(context, candidates);
  const spots = new Map(layout.spots.map((spot) => [spot, describeSpot(context, spot)]));
  const absent = spots.get(layout.spots[0])?.map(() => 0) ?? [];
  return (candidate: Candidate): number[] =>
    scene.concat(
      ['point', ...DRAWING_TOOLS].map((tool) => flag(tool === candidate.tool)),
      ...[0, 1, 2].map((i) => spots.get(candidate.spots[i]) ?? absent),
      describeArguments(context, candidate),
      describeEffects(context, candidate),
    );
}
