// The kinds of JSON that hold a silhouette: rings, a solve request, Köpp's tans and GeoJSON.
import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { add, type Point, rotate } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';

type Json = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
/** Some programs write numbers as text. */
const numberFrom = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : Number.NaN;
const LEG = 6 * Math.SQRT2;

/** The vertices after the anchor of each of Köpp's tan types. */
const KOEPP_OFFSETS: readonly Ring[] = [
  [
    [2 * LEG, 0],
    [0, 2 * LEG],
  ],
  [
    [12, 0],
    [0, 12],
  ],
  [
    [LEG, 0],
    [0, LEG],
  ],
  [
    [LEG, 0],
    [LEG, LEG],
    [0, LEG],
  ],
  [
    [12, 0],
    [18, 6],
    [6, 6],
  ],
  [
    [12, 0],
    [18, -6],
    [6, -6],
  ],
];

function koeppTan(tan: unknown, i: number): Ring {
  const { tanType, anchor, orientation }: Json = isObject(tan) ? tan : {};
  const [x, y] = ['x', 'y'].map((axis) => {
    const value = isObject(anchor) ? anchor[axis] : undefined;
    return isObject(value) ? numberFrom(value.coeffInt) + Math.SQRT2 * numberFrom(value.coeffSqrt) : Number.NaN;
  });
  const offsets = KOEPP_OFFSETS[numberFrom(tanType)];
  if (!offsets || !Number.isInteger(numberFrom(orientation)) || !Number.isFinite(x + y)) {
    throw new InputError(
      `tans[${i}] needs a tanType from 0 to 5, a whole orientation, and an anchor with coeffInt and coeffSqrt for x and y.`,
    );
  }
  return [[x, y], ...offsets.map((offset) => add([x, y], rotate(offset, (Number(orientation) * Math.PI) / 4)))];
}

function pointFrom(value: unknown, place: string): Point {
  // GeoJSON positions may have a third number, the height.
  const [x, y] = (Array.isArray(value) && value.length <= 3 ? value : isObject(value) ? [value.x, value.y] : []).map(
    numberFrom,
  );
  if (Number.isFinite(x) && Number.isFinite(y)) return [x, y];
  throw new InputError(`${place} should be a pair of finite numbers, [x, y].`);
}

function ringsFrom(value: unknown, place: string): Ring[] {
  if (!Array.isArray(value)) throw new InputError(`${place} should be a list of rings, such as [[[0,0],[4,0],[4,4]]].`);
  const rings: unknown[] = ['number', 'string'].includes(typeof value[0]?.[0]) || isObject(value[0]) ? [value] : value;
  return rings.map((ring, r) => {
    if (!Array.isArray(ring)) throw new InputError(`${place}[${r}] should be a list of points.`);
    return ring.map((point, i) => pointFrom(point, `${place}[${r}][${i}]`));
  });
}

function geoJsonRings(value: unknown, depth: number): Ring[] {
  if (depth > LIMITS.xmlDepth)
    throw new InputError(`The GeoJSON nests more than ${LIMITS.xmlDepth} deep.`, 'too-large');
  if (!isObject(value)) return [];
  const { type, coordinates } = value;
  if (type === 'Polygon') return ringsFrom(coordinates, 'coordinates');
  if (type === 'MultiPolygon')
    return [coordinates].flat().flatMap((polygon, i) => ringsFrom(polygon, `coordinates[${i}]`));
  return [value.features ?? value.geometries ?? value.geometry].flat().flatMap((part) => geoJsonRings(part, depth + 1));
}

/** Whether the JSON is one of the other kinds, and not meant as a solve request. */
export function isSilhouetteJson(json: unknown): boolean {
  return (
    Array.isArray(json) ||
    (isObject(json) && !('outline' in json) && ['tans', 'rings', 'type'].some((key) => key in json))
  );
}

export function outlineFromJson(json: unknown): Ring[] {
  if (isObject(json) && !('outline' in json) && 'type' in json) {
    const rings = geoJsonRings(json, 0);
    if (rings.length === 0)
      throw new InputError('No silhouette was found in the GeoJSON: it holds no Polygon or MultiPolygon.');
    return rings;
  }
  const value = isObject(json) ? (json.outline ?? json.tans ?? json.rings) : json;
  return Array.isArray(value) && isObject(value[0]) && 'tanType' in value[0]
    ? value.map(koeppTan)
    : ringsFrom(value, 'outline');
}
