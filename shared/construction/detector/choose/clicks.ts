import type { Point } from '../../../plane/point.ts';
import { distance } from '../../../plane/point.ts';
import { STRAIGHT } from '../../kernel/packed.ts';
import { placesAlong } from '../view.ts';
import type { Candidate } from './candidates.ts';
import type { SeenCurve, Survey } from './survey.ts';

/** The place on a line that is furthest from other lines and from points, so that a click there can mean no other. */
function clearestPlaceOn(survey: Survey, line: SeenCurve): Point {
  const others = survey.curves.filter((curve) => curve !== line && curve.kind === STRAIGHT);
  const room = ([x, y]: Point): number =>
    Math.min(
      x,
      y,
      survey.width - x,
      survey.height - y,
      ...others.map((other) => Math.abs(other.offset(x, y))),
      ...survey.spots.map((spot) => distance(spot.at, [x, y])),
    );
  return placesAlong(survey, line, 3).reduce((best, place) => (room(place) > room(best) ? place : best), line.ends[0]);
}

/** One for each argument of the tool. */
export function clicksOf(survey: Survey, { line, spots }: Candidate): Point[] {
  return [...(line ? [clearestPlaceOn(survey, line)] : []), ...spots.map(({ at }) => at)];
}
