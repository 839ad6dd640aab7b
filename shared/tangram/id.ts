// A figure id, version 1. docs/formats.md describes the format.
import { InputError } from '../input/errors.ts';
import { exact, rootPart, wholePart } from './exact/number.ts';
import { type ExactPoint, minus, samePoint } from './exact/point.ts';
import { clearance, POSES, TAN_SET, type Tan, tanAt, verticesOf } from './exact/tan.ts';
import { parseTags } from './tags.ts';

const VERSION = '1';
const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE = DIGITS.length;
const ZERO = BASE ** 2 / 2;
const FARTHEST = exact(40);

function jointOf(tan: Tan, earlier: readonly ExactPoint[]): string | undefined {
  for (const [own, vertex] of verticesOf(tan).entries()) {
    const index = earlier.findIndex((other) => samePoint(other, vertex));
    if (index >= 0) return DIGITS[index] + DIGITS[own];
  }
  return undefined;
}

function offsetOf({ x, y }: ExactPoint): string {
  const coefficients = [wholePart(x), rootPart(x), wholePart(y), rootPart(y)].map((value) => value + ZERO);
  return `_${coefficients.map((value) => DIGITS[Math.floor(value / BASE)] + DIGITS[value % BASE]).join('')}`;
}

export function makeFigureId([first, ...others]: readonly Tan[]): string {
  const earlier = [...verticesOf(first)];
  let id = VERSION + DIGITS[POSES.indexOf(first.pose)];
  while (others.length > 0) {
    const [tan] = others.splice(
      Math.max(
        0,
        others.findIndex((other) => jointOf(other, earlier)),
      ),
      1,
    );
    id += DIGITS[POSES.indexOf(tan.pose)] + (jointOf(tan, earlier) ?? offsetOf(minus(tan, first)));
    earlier.push(...verticesOf(tan));
  }
  return id;
}

const damaged = (why: string): InputError => new InputError(`This is not a tangram id: ${why}.`);

function readTans(text: string): Tan[] {
  let position = VERSION.length;
  const digit = (bound: number): number => {
    if (position >= text.length) throw damaged('it ends too soon');
    const value = DIGITS.indexOf(text[position++]);
    if (value < 0 || value >= bound) throw damaged(`character ${position} is wrong`);
    return value;
  };
  const coefficient = (): number => digit(BASE) * BASE + digit(BASE) - ZERO;
  const tans = [tanAt(POSES[digit(POSES.length)], { x: 0, y: 0 })];
  while (tans.length < TAN_SET.length) {
    const pose = POSES[digit(POSES.length)];
    if (text[position] === '_') {
      position++;
      tans.push(tanAt(pose, { x: exact(coefficient(), coefficient()), y: exact(coefficient(), coefficient()) }));
    } else {
      const earlier = tans.flatMap(verticesOf);
      tans.push(tanAt(pose, minus(earlier[digit(earlier.length)], pose.vertices[digit(pose.vertices.length)])));
    }
  }
  if (position < text.length) throw damaged('it goes on after the seventh piece');
  return tans;
}

/** The seven tans that an id describes. */
export function parseFigureId(id: string): Tan[] {
  const text = parseTags(id).figure;
  if (!text.startsWith(VERSION)) throw damaged(`it should start with ${VERSION}`);
  const tans = readTans(text);
  if (`${tans.map(({ pose }) => pose.kind).sort()}` !== `${TAN_SET.toSorted()}`)
    throw damaged('its pieces are not the seven tans');
  if (tans.some(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > FARTHEST))
    throw damaged('its pieces lie too far apart');
  if (tans.some((tan, i) => tans.slice(0, i).some((other) => clearance(tan, other) < 0)))
    throw damaged('its pieces overlap');
  return tans;
}
