// Places that a geometer would think of, kept if one more move from there would reach something that the goal wants.
import { rotate } from '../../../plane/point.ts';
import { Shape, STRAIGHT } from '../../shape.ts';
import { TOOL_NAMES } from '../../tools.ts';
import { type Layout, type Place, span } from './layout.ts';
import { nextHitMiss } from './lookahead.ts';

const MOST = { marked: 5, lines: 4, targets: 4, stones: 5 };
const NO_CURVE = new Shape().circle(0, 0, 0);

/** Across a line: the foot of the perpendicular for `times` 1, the mirror image for 2. */
export function across(line: Shape, { x, y }: Place, times: number): Place {
  const offset = times * line.offset(x, y);
  return { x: x - offset * line.u, y: y - offset * line.v };
}

/** Midpoints, feet and mirror images, then the far corners of equilateral triangles and squares. */
function naturalPlaces(marked: readonly Place[], lines: readonly Shape[]): Place[] {
  const pairs = marked.flatMap((a) => marked.flatMap((b) => (a === b ? [] : [[a, b]])));
  const turned = (angle: number, length: number): Place[] =>
    pairs.map(([a, b]) => {
      const [dx, dy] = rotate([length * (b.x - a.x), length * (b.y - a.y)], angle);
      return { x: a.x + dx, y: a.y + dy };
    });
  const acrossLines = [1, 2].flatMap((times) =>
    lines.flatMap((line) => marked.map((place) => across(line, place, times))),
  );
  return [
    ...turned(0, 0.5),
    ...acrossLines,
    ...turned(0, 2),
    ...turned(Math.PI / 3, 1),
    ...turned(Math.PI / 2, 1),
    ...turned(-Math.PI / 2, 1),
  ];
}

export function steppingStones(layout: Omit<Layout, 'wishes'>, targets: readonly Place[]): Place[] {
  const { spots, strokes, goalStrokes, noise } = layout;
  const marked = spots
    .filter(({ kind }) => kind === 'marked')
    .sort((a, b) => Number(a.isNew) - Number(b.isNew))
    .slice(0, MOST.marked);
  const lines = strokes
    .filter(({ kind }) => kind === STRAIGHT)
    .sort((a, b) => Number(a.isWhole) - Number(b.isWhole))
    .slice(0, MOST.lines);
  const missOf = (place: Place): number =>
    Math.min(
      ...goalStrokes.map((goal) => Math.abs(goal.offset(place.x, place.y))),
      ...targets
        .slice(0, MOST.targets)
        .map((target) =>
          span(place, target) > 2 ? nextHitMiss(target, NO_CURVE, [place], marked, [], TOOL_NAMES) : Infinity,
        ),
    );
  const stones: Place[] = [];
  for (const place of naturalPlaces(marked, lines)) {
    const isFresh = [spots, stones].every((others) => others.every((other) => span(other, place) > 1));
    if (stones.length < MOST.stones && isFresh && missOf(place) < 3 * noise) stones.push(place);
  }
  return stones;
}
