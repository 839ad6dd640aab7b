// Whether a composed problem is fit to be a daily as it is drawn. These rules choose problems; no stored id needs them.
import { seededRandom } from '../../numeric/random.ts';
import { add, boxAround, centreOf, distance, type Point, scale, subtract } from '../../plane/point.ts';
import { degenerationOf } from '../degeneration.ts';
import { landmarks, traceReference } from '../instances.ts';
import { shakeBy, shakenHandles } from '../judge/shake.ts';
import { directionOf, gap, meets } from '../kernel/measure.ts';
import {
  type CircleObject,
  type Curve,
  type GeoObject,
  isCurve,
  isPoint,
  isStraight,
  placeOf,
  transformed,
} from '../kernel/objects.ts';
import { BOARD } from '../kernel/tolerance.ts';
import { cross, quarterTurn, unit } from '../kernel/vector.ts';
import { angle, hasCorners } from '../levels/shapes.ts';
import { FRAME, type Handles, type Puzzle } from '../puzzle.ts';
import type { Trace } from '../recipe.ts';
import type { Setting } from './settings.ts';

const LEAST = {
  span: 90,
  offSide: 28,
  offCurve: 9,
  offGiven: 36,
  sine: 0.3,
  shareOfScene: 0.6,
  degreesOff: 4,
  ratioOff: 0.05,
};
const SHAKES = { count: 6, length: 7 };

const isNearly = (miss: number, least: number): boolean => miss > BOARD.coincide && miss < least;

/** Whether a setting has room, and looks no more special than it is: no angle nearly right, no lengths nearly equal. */
export function isPlainLayout(setting: Setting, handles: Handles): boolean {
  const { at, sides, circle, sound } = setting.stage(handles);
  const places = Object.values(at) as Point[];
  const curves = [...Object.values(sides), ...(circle ? [circle] : [])];
  const looksSpecial = (p: Point, vertex: Point, q: Point): boolean =>
    isNearly(Math.abs(angle(p, vertex, q) - 90), LEAST.degreesOff) ||
    angle(p, vertex, q) > 180 - 3 * LEAST.degreesOff ||
    isNearly(Math.abs(Math.log(distance(p, vertex) / distance(q, vertex))), LEAST.ratioOff);
  const isClear = (vertex: Point): boolean => {
    const others = places.filter((place) => place !== vertex);
    return (
      curves.every((curve) => !isNearly(gap(curve, vertex), LEAST.offSide)) &&
      others.every(
        (p, i) => distance(p, vertex) > LEAST.span && !others.slice(0, i).some((q) => looksSpecial(p, vertex, q)),
      )
    );
  };
  const corners = setting.sides.length > 2 ? [...'ABCD'].flatMap((label) => (at[label] ? [at[label]] : [])) : [];
  // The board's y runs down, and a figure stands on its base.
  const isUpright = circle !== undefined || places.every(([, y]) => y < 390);
  return sound && isUpright && places.every(isClear) && (corners.length === 0 || hasCorners(corners, 35, 135));
}

const wayAt = (curve: Curve, place: Point): Point =>
  isStraight(curve) ? directionOf(curve) : quarterTurn(unit(subtract(place, curve.center)));

function cutsSquarely({ steps, objects }: Trace): boolean {
  return steps.every(({ tool, args, at }) => {
    if (tool !== 'intersection' || !at) return true;
    const [first, second] = args.map((arg) => wayAt(objects[arg] as Curve, at));
    return Math.abs(cross(first, second)) > LEAST.sine;
  });
}

/** How far a circle is from touching a curve. */
function clearanceOf({ center, radius }: CircleObject, curve: Curve): number {
  if (isStraight(curve)) return Math.abs(gap({ ...curve, type: 'line' }, center) - radius);
  const apart = distance(center, curve.center);
  return Math.min(Math.abs(apart - radius - curve.radius), Math.abs(apart - Math.abs(radius - curve.radius)));
}

/** The goal is shown, so it must not seem to touch a given or huddle against one. */
function misleads(goal: GeoObject, given: GeoObject): boolean {
  if (isPoint(given)) return isPoint(goal) && gap(given, placeOf(goal)) < LEAST.offGiven;
  return goal.type === 'circle' && isNearly(clearanceOf(goal, given), LEAST.offCurve);
}

function hasRoom(given: readonly GeoObject[], goals: readonly GeoObject[], { objects }: Trace): boolean {
  const boxOf = (shown: readonly GeoObject[]): ReturnType<typeof boxAround> => boxAround(landmarks(shown));
  const [own, whole] = [boxOf(given), boxOf([...given, ...goals, ...objects.filter(isPoint)])];
  const [ownSize, size] = [own, whole].map(({ width, height }) => Math.max(width, height));
  const framed = (place: Point): Point =>
    add([FRAME / 2, FRAME / 2], scale(subtract(place, centreOf(whole)), (0.85 * FRAME) / size));
  const scene = [...objects, ...goals.slice(1)].map((object) => transformed(object, framed));
  const grazes = (place: Point): boolean =>
    scene.filter(isCurve).some((curve) => isNearly(gap(curve, place), LEAST.offCurve));
  return (
    ownSize > LEAST.shareOfScene * size && !degenerationOf(scene) && !scene.filter(isPoint).map(placeOf).some(grazes)
  );
}

/** Whether the figure is easy to read, and the same steps solve it wherever its handles are nudged. */
export function isClear({ figure, handles }: Puzzle): boolean {
  const opening = figure(handles);
  const { given, goals } = opening;
  const traced = traceReference(opening);
  if (!traced || !cutsSquarely(traced) || !hasRoom(given, goals.flat(), traced)) return false;
  if (goals.flat().some((goal) => given.some((object) => misleads(goal, object)))) return false;
  const drawsOverASide = traced.objects
    .slice(given.length)
    .some((object) => given.filter(isStraight).some((side) => meets(object, side, BOARD)));
  const outline = (trace?: Trace): string => JSON.stringify(trace?.steps.map(({ tool, args }) => [tool, args]));
  const shake = shakeBy(SHAKES.length, seededRandom(1));
  const holdsNearby = (): boolean => {
    const nearby = figure(shakenHandles(handles, shake));
    return nearby.sound && outline(traceReference(nearby)) === outline(traced);
  };
  return !drawsOverASide && Array.from({ length: SHAKES.count }).every(holdsNearby);
}
