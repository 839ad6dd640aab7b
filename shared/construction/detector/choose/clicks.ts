import type { Point } from '../../../plane/point.ts';
import { STRAIGHT } from '../../shape.ts';
import { placesAlong } from '../view.ts';
import type { Candidate } from './candidates.ts';
import type { Layout, SeenStroke } from './layout.ts';

/** The place on a line that is furthest from other lines and from points, so that a click there can mean no other. */
function clearestPlaceOn(layout: Layout, line: SeenStroke): Point {
  const others = layout.strokes.filter((stroke) => stroke !== line && stroke.kind === STRAIGHT);
  const room = ([x, y]: Point): number =>
    Math.min(
      x,
      y,
      layout.width - x,
      layout.height - y,
      ...others.map((other) => Math.abs(other.offset(x, y))),
      ...layout.spots.map((spot) => Math.hypot(spot.x - x, spot.y - y)),
    );
  return placesAlong(layout, line, 3).reduce((best, place) => (room(place) > room(best) ? place : best), line.ends[0]);
}

/** One for each argument of the tool. */
export function clicksOf(layout: Layout, { line, spots }: Candidate): Point[] {
  return [...(line ? [clearestPlaceOn(layout, line)] : []), ...spots.map(({ x, y }): Point => [x, y])];
}
