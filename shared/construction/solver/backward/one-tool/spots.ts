// Where a recipe may put a point that could be anywhere. One that is there already often saves a move, and needs no nudge.
import { shuffled } from '../../../../numeric/random.ts';
import { add, between, distance, norm, type Point, rotate } from '../../../../plane/point.ts';
import { PackedCrossings, type PackedCurve, ROUND, STRAIGHT } from '../../../kernel/packed.ts';
import { PLANNING } from '../../../kernel/tolerance.ts';
import { deadEnd, isAt, type Mark, passes, type Sheet, type Stroke, type Way } from './sheet.ts';

/** A place that can be marked for nothing. */
export interface Spot {
  readonly place: Point;
  readonly mark: Way<Mark>;
}

/** In radii of the figure. */
export const FAR = 8;
const ROOM = 0.04;
const FREE_SPOTS = 4;

const meeting = new PackedCrossings(PLANNING);

export const spotOf = (mark: Mark): Spot => ({ place: mark.place, mark: () => mark });

/** Each place where a stroke cuts the curve, which need not be drawn. */
function cutsOf(sheet: Sheet, curve: PackedCurve): { place: Point; by: Stroke }[] {
  sheet.look(30 * sheet.strokes.length);
  const cuts: { place: Point; by: Stroke }[] = [];
  for (const by of sheet.strokes) {
    const count = by.curve.equals(curve, PLANNING.match) ? 0 : meeting.find(curve, by.curve);
    for (let i = 0; i < count; i++) {
      const place: Point = [meeting.x[i], meeting.y[i]];
      if (norm(place) < FAR) cuts.push({ place, by });
    }
  }
  return cuts;
}

/** The marks on a curve, and the crossings of the sheet that fall on it. */
export function spotsOn(sheet: Sheet, curve: PackedCurve): Spot[] {
  const spots = sheet.marks.filter(({ place }) => passes(curve, place)).map(spotOf);
  const own = sheet.strokeLike(curve);
  const cuts = cutsOf(sheet, curve).sort((a, b) => a.place[0] - b.place[0]);
  for (const [i, { place, by }] of cuts.entries()) {
    const other = own ?? (i > 0 && isAt(cuts[i - 1].place, place) ? cuts[i - 1].by : undefined);
    if (other && !spots.some((spot) => isAt(spot.place, place)))
      spots.push({ place, mark: () => sheet.crossNear(other, by, place) });
  }
  return spots;
}

function freeSpotOn(sheet: Sheet, stroke: Stroke): Spot {
  const { object, curve } = stroke;
  const share = sheet.random();
  const place =
    object.type === 'segment' || object.type === 'ray'
      ? between(object.a, object.b, 0.1 + 0.8 * share)
      : curve.at(curve.kind === ROUND ? 2 * Math.PI * share : 3 * share - 1.5);
  return { place, mark: () => sheet.freePoint(place, stroke) };
}

/** First those that the most friends have a line to, or a circle through, with free spots strewn among the rest. */
function ranked(sheet: Sheet, spots: readonly Spot[], free: readonly Spot[], friends: readonly Mark[]): Spot[] {
  const isLinked = ({ curve }: Stroke, { place }: Mark): boolean =>
    curve.kind === STRAIGHT ? passes(curve, place) : isAt([curve.u, curve.v], place);
  const links = sheet.strokes.filter((stroke) => friends.some((friend) => isLinked(stroke, friend)));
  sheet.look((spots.length + friends.length) * (links.length + 10));
  const worthOf = ({ place }: Spot): number =>
    links.filter(({ curve }) => passes(curve, place)).length - 0.2 * Math.max(0, norm(place) - 2) + sheet.random();
  const [marked, loose] = [spots, free].map((some) =>
    some
      .filter(({ place }) => friends.every((friend) => distance(friend.place, place) > ROOM))
      .map((spot) => ({ spot, worth: worthOf(spot) }))
      .sort((a, b) => b.worth - a.worth)
      .map(({ spot }) => spot),
  );
  return [...marked.slice(0, 2), ...loose.flatMap((spot, i) => [spot, ...marked.slice(2 + i, 3 + i)])];
}

/** Points of a stroke, from which curves are about to be drawn to `friends`. */
export function somewhereOn(sheet: Sheet, stroke: Stroke, friends: readonly Mark[] = [], off?: PackedCurve): Spot[] {
  const free = Array.from({ length: FREE_SPOTS }, () => freeSpotOn(sheet, stroke));
  const [spots, loose] = [spotsOn(sheet, stroke.curve), free].map((some) =>
    some.filter(({ place }) => !off || Math.abs(off.offset(...place)) > ROOM),
  );
  return ranked(sheet, spots, loose, friends);
}

/** Points clear of some curves, from which curves are about to be drawn to `friends`. */
export function somewhereOff(sheet: Sheet, curves: readonly PackedCurve[], friends: readonly Mark[] = []): Spot[] {
  const free = Array.from({ length: FREE_SPOTS + 2 }, (): Spot => {
    const middle = friends.length > 0 ? between(friends[0].place, [0, 0], 0.5) : ([0, 0] as const);
    const place = add(middle, rotate([0.3 + sheet.random(), 0], 2 * Math.PI * sheet.random()));
    return { place, mark: () => sheet.freePoint(place) };
  });
  const [spots, loose] = [sheet.marks.map(spotOf), free].map((some) =>
    some.filter(({ place }) => curves.every((curve) => Math.abs(curve.offset(...place)) > ROOM)),
  );
  return ranked(sheet, spots, loose, friends);
}

/** Two of the spots, not too near each other. Pairs from the head of the list come first. */
export const pairsAmong = (spots: readonly Spot[]): [Spot, Spot][] =>
  spots.flatMap((b, i) =>
    spots.slice(0, i).flatMap((a): [Spot, Spot][] => (distance(a.place, b.place) > ROOM / 100 ? [[a, b]] : [])),
  );

export const mixed = <Item>(sheet: Sheet, items: readonly Item[]): Item[] => shuffled(sheet.random, items);

/** The mark, provided that it is at the place. */
export const checked = (mark: Mark, place: Point): Mark => (isAt(mark.place, place) ? mark : deadEnd());
