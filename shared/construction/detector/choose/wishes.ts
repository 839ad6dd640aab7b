import type { Point } from '../../../plane/point.ts';
import { ROUND, STRAIGHT, TrimmedCurve } from '../../kernel/packed.ts';
import { isInView } from '../view.ts';
import { across, steppingStones } from './stepping-stones.ts';
import { centreOf, crossingsInView, hasPlace, ON_CURVE, off, type Survey, type Wish } from './survey.ts';

const MAX_WISHES = 48;

export function wishesOf(survey: Omit<Survey, 'wishes'>): Wish[] {
  const { curves, goalCurves, goalPoints, spots } = survey;
  const wishes: Wish[] = [];
  const add = (at: Point, kind: Wish['kind']): void => {
    if (!isInView(survey, ...at) || hasPlace(spots, at) || hasPlace(wishes, at)) return;
    wishes.push({ at, kind, curves: curves.filter((curve) => curve.passes(at)) });
  };
  const goalLines = goalCurves.filter(({ kind }) => kind === STRAIGHT);
  for (const place of goalPoints) add(place, 'goal-point');
  for (const goal of goalCurves) if (goal.kind === ROUND) add(centreOf(goal), 'centre');
  for (const [i, line] of goalLines.entries()) {
    for (const other of goalLines.slice(0, i))
      for (const place of crossingsInView(survey, line, other)) add(place, 'end');
  }
  const keys = wishes.map(({ at }) => at);
  for (const goal of goalCurves) {
    const kind = spots.some(({ at }) => off(goal, at) < ON_CURVE) ? 'next-on-goal' : 'first-on-goal';
    const whole = new TrimmedCurve().copy(goal);
    for (const curve of curves) for (const place of crossingsInView(survey, whole, curve)) add(place, kind);
  }
  for (const stone of steppingStones(survey, keys.length > 0 ? keys : wishes.map(({ at }) => at)))
    add(stone, 'stepping-stone');
  const marked = spots.filter(({ kind }) => kind === 'marked').slice(0, 5);
  if (goalLines.length <= 2)
    for (const line of goalLines) for (const { at } of marked) add(across(line, at, 2), 'mirror');
  const givenLines = curves.filter(({ kind, type }) => kind === STRAIGHT && (type !== 'line' || curves.length < 4));
  if (keys.length <= 2) for (const key of keys) for (const line of givenLines) add(across(line, key, 1), 'foot');
  return wishes.slice(0, MAX_WISHES);
}
