import { landmarks, traceReference } from '../../../../shared/construction/instances.ts';
import { crossings } from '../../../../shared/construction/kernel/intersection.ts';
import { type GeoObject, isPoint, isStraight, pointAt } from '../../../../shared/construction/kernel/objects.ts';
import { BOARD } from '../../../../shared/construction/kernel/tolerance.ts';
import { FRAME, type Puzzle } from '../../../../shared/construction/puzzle.ts';
import { boxAround, centreOf } from '../../../../shared/plane/point.ts';

/** A small figure is not blown up to fill the board, since circles have to fit round it. */
const LEAST_ROOM = 120;

/** Where whole lines cross within the frame: the corners of the figure that they make. */
function cornersOf(objects: readonly GeoObject[]): GeoObject[] {
  const lines = objects.filter(isStraight).filter(({ type }) => type === 'line');
  return lines
    .flatMap((line, i) => lines.slice(0, i).flatMap((other) => crossings(other, line, BOARD)))
    .filter((place) => place.every((x) => x >= 0 && x <= FRAME))
    .map((place) => pointAt(place));
}

/** The givens and every goal, with room for the handles and for the points that a construction needs. */
export function subjectOf({ figure, handles }: Puzzle): GeoObject[] {
  const start = figure(handles);
  const points = [...Object.values(handles).map(pointAt), ...(traceReference(start)?.objects.filter(isPoint) ?? [])];
  const objects = [
    ...start.given,
    ...start.goals.flat(),
    ...points,
    ...[start.given, start.goals[0]].flatMap(cornersOf),
  ];
  return [...objects, { type: 'circle', center: centreOf(boxAround(landmarks(objects))), radius: LEAST_ROOM }];
}
