// Features of what a move draws: how it lies to the goal and the state, and what it would make possible.
import { distance, type Point } from '../../../plane/point.ts';
import { type PackedCurve, ROUND, STRAIGHT } from '../../kernel/packed.ts';
import { apart, type Candidate } from './candidates.ts';
import { type Context, count, type Features, few, least } from './context.ts';
import { drawingMisses, nextHitMiss, parallelMiss, squareMiss, WAYS } from './lookahead.ts';
import {
  centreOf,
  crossingsInView,
  hasPlace,
  isSamePlace,
  ON_CURVE,
  off,
  type Spot,
  WISH_KINDS,
  type Wish,
} from './survey.ts';

const RATIOS = [0.5, Math.SQRT1_2, Math.sqrt(3) / 2, Math.SQRT2, Math.sqrt(3), 2];
const MOST = { fresh: 14, partners: 7, lines: 5, wishes: 4 };

function tangentMiss(a: PackedCurve, b: PackedCurve): number {
  if (a.kind === STRAIGHT) return b.kind === STRAIGHT ? Infinity : tangentMiss(b, a);
  if (b.kind === STRAIGHT) return Math.abs(off(b, centreOf(a)) - a.w);
  const between = distance(centreOf(a), centreOf(b));
  return Math.min(Math.abs(between - a.w - b.w), Math.abs(between - Math.abs(a.w - b.w)));
}

export function towardGoal(context: Context, drawn: PackedCurve): Features {
  const { survey, closeness, focus, goalLines, goalCircles, scale } = context;
  const hits = survey.wishes.filter((wish) => off(drawn, wish.at) < 0.8);
  const hitsOfKind = (kind: Wish['kind']): Features => {
    const own = hits.filter((wish) => wish.kind === kind);
    const scores = own.map((wish) => closeness(off(drawn, wish.at)));
    const marking = scores.filter((_, i) => own[i].curves.some((curve) => apart(drawn, curve) > 1));
    return {
      passesOne: Math.max(0, ...scores),
      marksOne: Math.max(0, ...marking),
      passes: few(scores.reduce((sum, score) => sum + score, 0)),
    };
  };
  const isRound = drawn.kind === ROUND;
  const centreToGoal = !isRound
    ? Infinity
    : focus[0]
      ? distance(centreOf(drawn), focus[0])
      : goalLines[0]
        ? off(goalLines[0], centreOf(drawn))
        : Infinity;
  return {
    wishesByKind: WISH_KINDS.map(hitsOfKind),
    touchesGoal: closeness(least(survey.goalCurves, (goal) => tangentMiss(drawn, goal))),
    hasGoalRadius: closeness(isRound ? least(goalCircles, ({ w }) => Math.abs(w - drawn.w)) : Infinity),
    distanceToFocus: Math.min(2, least(focus, (place) => off(drawn, place)) / scale),
    radiiToGoal: centreToGoal < Infinity ? Math.min(3, centreToGoal / drawn.w) : 0,
    radiiToGoalByRatio: RATIOS.map((ratio) => closeness(Math.abs(centreToGoal - ratio * drawn.w))),
    anglesToGoal: context.anglesTo(drawn, goalLines),
  };
}

export function towardState(context: Context, drawn: PackedCurve, used: readonly Spot[]): Features {
  const { survey, closeness, lines, circles } = context;
  const passed = survey.spots.filter((spot) => !used.includes(spot) && off(drawn, spot.at) < 10 * survey.noise);
  const newLines = drawn.kind === STRAIGHT ? lines.filter(({ isNew }) => isNew) : [];
  return {
    passesMarked: few(count(passed, ({ kind }) => kind === 'marked')),
    passesCrossings: few(count(passed, ({ kind }) => kind === 'crossing')),
    touchesCurve: closeness(least(survey.curves, (curve) => tangentMiss(drawn, curve))),
    repeatsCurve: closeness(least(survey.curves, (curve) => apart(drawn, curve)) / 3),
    repeatsRadius: closeness(drawn.kind === ROUND ? least(circles, ({ w }) => Math.abs(w - drawn.w)) : Infinity),
    passesCentre: closeness(least(circles, (circle) => off(drawn, centreOf(circle)))),
    alignsWithNewLine: closeness(
      least(newLines, (line) => Math.min(parallelMiss(line, drawn), squareMiss(line, drawn))),
    ),
    anglesToLines: context.anglesTo(drawn, lines),
  };
}

export function ahead(context: Context, drawn: PackedCurve, candidate: Candidate): Features {
  const { survey, tools, closeness, known, lines } = context;
  const fresh = candidate.spots.filter(({ kind }) => kind === 'free').map(({ at }) => at);
  for (const place of survey.curves.flatMap((curve) => crossingsInView(survey, drawn, curve))) {
    const isKnown = hasPlace(known, place) || fresh.some((other) => isSamePlace(other, place));
    if (!isKnown && fresh.length < MOST.fresh) fresh.push(place);
  }
  const places = [...context.knownPlaces, ...fresh];
  const gains = survey.goalCurves.map((goal, g) =>
    drawingMisses(goal, places, drawn.kind === STRAIGHT ? [...lines, drawn] : lines, tools).map((miss, way) =>
      Math.max(0, closeness(miss) - context.drawable[g][way]),
    ),
  );
  const [partners, bases] = [context.knownPlaces.slice(0, MOST.partners), lines.slice(0, MOST.lines)];
  const nextHit = (kinds: readonly Wish['kind'][], marks: boolean): number => {
    const wishes = survey.wishes.filter(
      (wish) => kinds.includes(wish.kind) && (!marks || (wish.curves.length > 0 && off(drawn, wish.at) > ON_CURVE)),
    );
    const others = (wish: Point): Point[] => fresh.filter((place) => distance(place, wish) > 2).slice(0, 8);
    const missOf = ({ at }: Wish): number => nextHitMiss(at, drawn, others(at), partners, bases, tools);
    return closeness(2 * least(wishes.slice(0, MOST.wishes), missOf));
  };
  const meeting = least(context.cutsOf(candidate), (cut) =>
    least(context.cuts, (other) => (other.by === candidate ? Infinity : distance(other.at, cut))),
  );
  return {
    newPlaces: few(fresh.length),
    newPlacesOnGoal: few(
      count(fresh, (place) => least(survey.goalCurves, (goal) => off(goal, place)) < 10 * survey.noise),
    ),
    makesGoalDrawableByWay: Array.from({ length: WAYS }, (_, way) => Math.max(0, ...gains.map((gain) => gain[way]))),
    goalCurvesMadeDrawable: few(gains.reduce((sum, gain) => sum + Math.max(...gain), 0)),
    nextPassesKeyPoint: nextHit(['goal-point', 'centre'], false),
    nextMarksKeyPoint: nextHit(['goal-point', 'centre', 'end'], true),
    nextMarksPointOnGoal: nextHit(['first-on-goal', 'next-on-goal'], true),
    nextMarksSteppingStone: nextHit(['stepping-stone', 'foot'], true),
    meetsAnotherMoveOnGoal: closeness(2 * meeting),
  };
}
