import { InputError } from '../../errors.ts';
import type { Point } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';

function pointFrom(value: unknown, place: string): Point {
  if (Array.isArray(value) && value.length === 2 && value.every(Number.isFinite)) return [value[0], value[1]];
  throw new InputError(`${place} should be a pair of finite numbers, [x, y].`);
}

/** Reads one ring, a list of rings, or an object whose `outline` is either. */
export function outlineFromJson(json: unknown): Ring[] {
  const value = json instanceof Object && 'outline' in json ? json.outline : json;
  if (!Array.isArray(value)) throw new InputError('Expected a list of rings, such as [[[0,0],[4,0],[4,4]]].');
  const rings: unknown[] = typeof value[0]?.[0] === 'number' ? [value] : value;
  return rings.map((ring, r) => {
    if (!Array.isArray(ring)) throw new InputError(`outline[${r}] should be a list of points.`);
    return ring.map((point, i) => pointFrom(point, `outline[${r}][${i}]`));
  });
}
