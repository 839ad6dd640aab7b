import type { JSX } from 'preact';
import { crossings } from '../../../../shared/construction/kernel/intersection.ts';
import {
  isPoint,
  isStraight,
  type LineObject,
  placeOf,
  pointAt,
} from '../../../../shared/construction/kernel/objects.ts';
import { present, type Scene } from '../../../../shared/construction/kernel/program.ts';
import { BOARD } from '../../../../shared/construction/kernel/tolerance.ts';
import { quarterTurn, unit } from '../../../../shared/construction/kernel/vector.ts';
import { type Item, toPixels, type View } from '../../../../shared/construction/picture/layout.ts';
import type { Arm, Mark, Pin } from '../../../../shared/construction/proof/marks.ts';
import { add, between, cross, distance, dot, type Point, scale, subtract } from '../../../../shared/plane/point.ts';

/** In pixels. */
const SIZE = { tick: 6, arc: 20, square: 12, apart: 4 };

/** While a point is held, those that the proof added are out of date, and marks on them wait. */
export interface Marked {
  readonly marks: readonly Mark[];
  readonly scene: Scene;
  readonly isHolding: boolean;
}

function placeFor(pin: Pin, { scene, isHolding }: Marked): Point | undefined {
  if (typeof pin !== 'number') return isHolding ? undefined : pin.at;
  const object = scene[pin];
  return object && isPoint(object) ? placeOf(object) : undefined;
}

function lineFor(arm: Arm, marked: Marked): LineObject | undefined {
  const object = typeof arm === 'number' ? marked.scene[arm] : undefined;
  const [a, b] = typeof arm === 'number' ? [] : arm.map((pin) => placeFor(pin, marked));
  return object && isStraight(object) ? object : a && b && { type: 'segment', a, b };
}

/** The lines that are spoken of, and the points that the proof added. */
export const markedItems = (marked: Marked): Item[] =>
  marked.marks.flatMap((mark): Item[] => {
    if (mark.kind === 'line') return present([lineFor(mark.arm, marked)]).map((object) => ({ object, role: 'chosen' }));
    if (mark.kind !== 'point' || typeof mark.pin === 'number' || marked.isHolding) return [];
    return [{ object: pointAt(mark.pin.at), role: 'proposed', label: mark.pin.name }];
  });

const times = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function ticksOn([a, b]: readonly Point[], strokes: number): string[] {
  const along = unit(subtract(b, a));
  const across = scale(quarterTurn(along), SIZE.tick);
  return times(strokes).map((i) => {
    const middle = add(between(a, b, 0.5), scale(along, SIZE.apart * (i - (strokes - 1) / 2)));
    return `M${subtract(middle, across)}L${add(middle, across)}`;
  });
}

function arcsBetween(
  lines: readonly LineObject[],
  view: View,
  { strokes, isRight, arms }: Mark & { kind: 'angle' },
): string[] {
  const [crossing] = crossings(lines[0], lines[1], BOARD);
  if (!crossing) return [];
  const vertex = toPixels(view, crossing);
  // An arm runs from the vertex toward its further end.
  const [u, toward] = lines.map(({ a, b }) =>
    unit(subtract(toPixels(view, distance(a, crossing) > distance(b, crossing) ? a : b), vertex)),
  );
  const v = arms.some((arm) => typeof arm === 'number') && dot(u, toward) < 0 ? scale(toward, -1) : toward;
  const at = (way: Point, reach: number): Point => add(vertex, scale(way, reach));
  if (isRight) return [`M${at(u, SIZE.square)}L${at(add(u, v), SIZE.square)}L${at(v, SIZE.square)}`];
  return times(strokes)
    .map((i) => SIZE.arc + i * SIZE.apart)
    .map((radius) => `M${at(u, radius)}A${radius} ${radius} 0 0 ${Number(cross(u, v) > 0)} ${at(v, radius)}`);
}

/** Ticks on equal lengths, arcs in equal angles, and squares in right ones. */
export function ProofMarks({ view, ...marked }: Marked & { readonly view: View }): JSX.Element {
  const paths = marked.marks.flatMap((mark) => {
    if (mark.kind === 'point') return [];
    const lines = present((mark.kind === 'line' ? [mark.arm] : mark.arms).map((arm) => lineFor(arm, marked)));
    if (mark.kind === 'angle') return lines.length === 2 ? arcsBetween(lines, view, mark) : [];
    return lines.flatMap(({ a, b }) => ticksOn([toPixels(view, a), toPixels(view, b)], mark.strokes));
  });
  return <path class="proof-marks" d={paths.join('')} />;
}
