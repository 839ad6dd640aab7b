// Places that a geometer would think of, kept if one more move from there would reach something that the goal wants.
import { add, distance, type Point, rotate, scale, subtract } from '../../../plane/point.ts';
import { type PackedCurve, STRAIGHT } from '../../kernel/packed.ts';
import { TOOL_NAMES } from '../../kernel/tools.ts';
import { NO_CURVE, nextHitMiss } from './lookahead.ts';
import { off, type Survey } from './survey.ts';

const MOST = { marked: 5, lines: 4, targets: 4, stones: 5 };

/** Across a line: the foot of the perpendicular for `times` 1, the mirror image for 2. */
export const across = (line: PackedCurve, place: Point, times: number): Point =>
  subtract(place, scale([line.u, line.v], times * line.offset(...place)));

/** Midpoints, feet and mirror images, then the far corners of equilateral triangles and squares. */
function naturalPlaces(marked: readonly Point[], lines: readonly PackedCurve[]): Point[] {
  const pairs = marked.flatMap((a) => marked.flatMap((b) => (a === b ? [] : [[a, b]])));
  const turned = (angle: number, length: number): Point[] =>
    pairs.map(([a, b]) => add(a, rotate(scale(subtract(b, a), length), angle)));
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

export function steppingStones(survey: Omit<Survey, 'wishes'>, targets: readonly Point[]): Point[] {
  const { spots, curves, goalCurves, noise } = survey;
  const marked = spots
    .filter(({ kind }) => kind === 'marked')
    .sort((a, b) => Number(a.isNew) - Number(b.isNew))
    .slice(0, MOST.marked)
    .map(({ at }) => at);
  const lines = curves
    .filter(({ kind }) => kind === STRAIGHT)
    .sort((a, b) => Number(a.isWhole) - Number(b.isWhole))
    .slice(0, MOST.lines);
  const missOf = (place: Point): number =>
    Math.min(
      ...goalCurves.map((goal) => off(goal, place)),
      ...targets
        .slice(0, MOST.targets)
        .map((target) =>
          distance(place, target) > 2 ? nextHitMiss(target, NO_CURVE, [place], marked, [], TOOL_NAMES) : Infinity,
        ),
    );
  const stones: Point[] = [];
  for (const place of naturalPlaces(marked, lines)) {
    const isFresh = spots.every(({ at }) => distance(at, place) > 1) && stones.every((at) => distance(at, place) > 1);
    if (stones.length < MOST.stones && isFresh && missOf(place) < 3 * noise) stones.push(place);
  }
  return stones;
}
