import { ROUND, STRAIGHT, Stroke } from '../../shape.ts';
import { isInView } from '../view.ts';
import { crossingsInView, hasPlace, type Layout, ON_CURVE, type Place, type Wish } from './layout.ts';
import { across, steppingStones } from './stepping-stones.ts';

const MAX_WISHES = 48;

export function wishesOf(layout: Omit<Layout, 'wishes'>): Wish[] {
  const { strokes, goalStrokes, goalPoints, spots } = layout;
  const wishes: Wish[] = [];
  const add = ({ x, y }: Place, kind: Wish['kind']): void => {
    if (!isInView(layout, x, y) || hasPlace(spots, x, y) || hasPlace(wishes, x, y)) return;
    wishes.push({ x, y, kind, strokes: strokes.filter((stroke) => stroke.passes(x, y)) });
  };
  const goalLines = goalStrokes.filter(({ kind }) => kind === STRAIGHT);
  for (const [x, y] of goalPoints) add({ x, y }, 'goal-point');
  for (const { kind, u, v } of goalStrokes) if (kind === ROUND) add({ x: u, y: v }, 'centre');
  for (const [i, line] of goalLines.entries()) {
    for (const other of goalLines.slice(0, i))
      for (const [x, y] of crossingsInView(layout, line, other)) add({ x, y }, 'end');
  }
  const keys = [...wishes];
  for (const goal of goalStrokes) {
    const kind = spots.some(({ x, y }) => Math.abs(goal.offset(x, y)) < ON_CURVE) ? 'next-on-goal' : 'first-on-goal';
    const whole = new Stroke().set(goal.kind, goal.u, goal.v, goal.w);
    for (const stroke of strokes) for (const [x, y] of crossingsInView(layout, whole, stroke)) add({ x, y }, kind);
  }
  for (const stone of steppingStones(layout, keys.length > 0 ? keys : [...wishes])) add(stone, 'stepping-stone');
  const marked = spots.filter(({ kind }) => kind === 'marked').slice(0, 5);
  if (goalLines.length <= 2)
    for (const line of goalLines) for (const spot of marked) add(across(line, spot, 2), 'mirror');
  const givenLines = strokes.filter(({ kind, type }) => kind === STRAIGHT && (type !== 'line' || strokes.length < 4));
  if (keys.length <= 2) for (const key of keys) for (const line of givenLines) add(across(line, key, 1), 'foot');
  return wishes.slice(0, MAX_WISHES);
}
