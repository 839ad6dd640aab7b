// Features of what a move draws: how it lies to the goal and the state, and what it would make possible.
import { ROUND, type Shape, STRAIGHT } from '../../shape.ts';
import { apart, type Candidate } from './candidates.ts';
import { type Context, centreOf, count, few, least, off } from './context.ts';
import { crossingsInView, hasPlace, ON_CURVE, type Place, span, WISH_KINDS, type Wish } from './layout.ts';
import { drawingMisses, nextHitMiss, parallelMiss, squareMiss, WAYS } from './lookahead.ts';

const RATIOS = [0.5, Math.SQRT1_2, Math.sqrt(3) / 2, Math.SQRT2, Math.sqrt(3), 2];
const MOST = { fresh: 14, partners: 7, lines: 5, wishes: 4 };

function tangentMiss(a: Shape, b: Shape): number {
  if (a.kind === STRAIGHT) return b.kind === STRAIGHT ? Infinity : tangentMiss(b, a);
  if (b.kind === STRAIGHT) return Math.abs(off(b, centreOf(a)) - a.w);
  const between = span(centreOf(a), centreOf(b));
  return Math.min(Math.abs(between - a.w - b.w), Math.abs(between - Math.abs(a.w - b.w)));
}

function towardGoal(context: Context, shape: Shape): number[] {
  const { layout, closeness, focus, goalLines, goalCircles, scale } = context;
  const hits = layout.wishes.filter((wish) => off(shape, wish) < 0.8);
  const row = WISH_KINDS.flatMap((kind) => {
    const own = hits.filter((wish) => wish.kind === kind);
    const scores = own.map((wish) => closeness(off(shape, wish)));
    const marking = scores.filter((_, i) => own[i].strokes.some((stroke) => apart(shape, stroke) > 1));
    return [Math.max(0, ...scores), Math.max(0, ...marking), few(scores.reduce((sum, score) => sum + score, 0))];
  });
  const isRound = shape.kind === ROUND;
  const reach = !isRound
    ? Infinity
    : focus[0]
      ? span(centreOf(shape), focus[0])
      : goalLines[0]
        ? off(goalLines[0], centreOf(shape))
        : Infinity;
  return [
    ...row,
    closeness(least(layout.goalStrokes, (goal) => tangentMiss(shape, goal))),
    closeness(isRound ? least(goalCircles, ({ w }) => Math.abs(w - shape.w)) : Infinity),
    Math.min(2, least(focus, (place) => off(shape, place)) / scale),
    reach < Infinity ? Math.min(3, reach / shape.w) : 0,
    ...RATIOS.map((ratio) => closeness(Math.abs(reach - ratio * shape.w))),
    ...context.anglesTo(shape, goalLines),
  ];
}

function towardState(context: Context, shape: Shape, used: readonly Place[]): number[] {
  const { layout, closeness, lines, circles } = context;
  const passed = layout.spots.filter((spot) => !used.includes(spot) && off(shape, spot) < 10 * layout.noise);
  const newLines = shape.kind === STRAIGHT ? lines.filter(({ isNew }) => isNew) : [];
  return [
    few(count(passed, ({ kind }) => kind === 'marked')),
    few(count(passed, ({ kind }) => kind === 'crossing')),
    closeness(least(layout.strokes, (stroke) => tangentMiss(shape, stroke))),
    closeness(least(layout.strokes, (stroke) => apart(shape, stroke)) / 3),
    closeness(shape.kind === ROUND ? least(circles, ({ w }) => Math.abs(w - shape.w)) : Infinity),
    closeness(least(circles, (circle) => off(shape, centreOf(circle)))),
    closeness(least(newLines, (line) => Math.min(parallelMiss(line, shape), squareMiss(line, shape)))),
    ...context.anglesTo(shape, lines),
  ];
}

function ahead(context: Context, shape: Shape, candidate: Candidate): number[] {
  const { layout, tools, closeness, known, lines } = context;
  const fresh: Place[] = candidate.spots.filter(({ kind }) => kind === 'free');
  for (const [x, y] of layout.strokes.flatMap((stroke) => crossingsInView(layout, shape, stroke))) {
    if (!hasPlace(known, x, y) && !hasPlace(fresh, x, y) && fresh.length < MOST.fresh) fresh.push({ x, y });
  }
  const gains = layout.goalStrokes.map((goal, g) =>
    drawingMisses(goal, [...known, ...fresh], shape.kind === STRAIGHT ? [...lines, shape] : lines, tools).map(
      (miss, way) => Math.max(0, closeness(miss) - context.drawable[g][way]),
    ),
  );
  const [partners, bases] = [known.slice(0, MOST.partners), lines.slice(0, MOST.lines)];
  const nextHit = (kinds: readonly Wish['kind'][], marks: boolean): number => {
    const wishes = layout.wishes.filter(
      (wish) => kinds.includes(wish.kind) && (!marks || (wish.strokes.length > 0 && off(shape, wish) > ON_CURVE)),
    );
    const missOf = (wish: Wish): number =>
      nextHitMiss(wish, shape, fresh.filter((place) => span(place, wish) > 2).slice(0, 8), partners, bases, tools);
    return closeness(2 * least(wishes.slice(0, MOST.wishes), missOf));
  };
  const meeting = least(context.cutsOf(candidate), (cut) =>
    least(context.cuts, (other) => (other.by === candidate ? Infinity : span(other, cut))),
  );
  return [
    few(fresh.length),
    few(count(fresh, (place) => least(layout.goalStrokes, (goal) => off(goal, place)) < 10 * layout.noise)),
    ...Array.from({ length: WAYS }, (_, way) => Math.max(0, ...gains.map((gain) => gain[way]))),
    few(gains.reduce((sum, gain) => sum + Math.max(...gain), 0)),
    nextHit(['goal-point', 'centre'], false),
    nextHit(['goal-point', 'centre', 'end'], true),
    nextHit(['first-on-goal', 'next-on-goal'], true),
    nextHit(['stepping-stone', 'foot'], true),
    closeness(2 * meeting),
  ];
}

const FEATURES = 3 * WISH_KINDS.length + RATIOS.length + WAYS + 33;

export function describeEffects(context: Context, candidate: Candidate): number[] {
  const { shape } = candidate;
  const miss = context.finishMiss(candidate);
  const drawn = shape
    ? [
        ...towardGoal(context, shape),
        ...towardState(context, shape, candidate.spots),
        ...ahead(context, shape, candidate),
      ]
    : new Array(FEATURES).fill(0);
  return [context.closeness(miss / 4), context.closeness(miss), ...drawn];
}
