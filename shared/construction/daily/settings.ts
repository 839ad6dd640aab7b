import type { Point } from '../../plane/point.ts';
import { footOn } from '../kernel/measure.ts';
import { distance, lengthBetween, type Vector } from '../kernel/vector.ts';
import {
  angle,
  circle,
  hasCorners,
  inAngle,
  inPolygon,
  inRange,
  line,
  offset,
  parallel,
  ray,
  segment,
  shifted,
  towards,
} from '../levels/shapes.ts';
import type { Slot, Stage } from './grammar.ts';

type Places = Readonly<Record<string, Vector>>;

export interface Setting {
  readonly title: string;
  /** Its points, in the order in which they are named. */
  readonly labels: string;
  readonly sides: readonly string[];
  /** The points on its circle, whose centre is O. */
  readonly rim?: string;
  /** Two handles fix the scale, so an id need not place them. */
  readonly fixed: Readonly<Record<string, Point>>;
  /** The handles that an id places. */
  readonly placed: string;
  stage(handles: Places): Stage & { readonly sound: boolean };
}

const BASE = { A: [101, 381], B: [411, 376] } as const;
const RADIUS = { O: [243, 263], A: [121, 326] } as const;
const TRIANGLE = ['AB', 'BC', 'AC'];
const QUADRILATERAL = ['AB', 'BC', 'CD', 'AD'];

function polygonStage(noun: string, at: Places, sound = true): ReturnType<Setting['stage']> {
  const ring = at.D ? [at.A, at.B, at.C, at.D] : [at.A, at.B, at.C];
  const names = at.D ? QUADRILATERAL : TRIANGLE;
  return {
    at,
    sides: Object.fromEntries(names.map((name) => [name, segment(at[name[0]], at[name[1]])])),
    sideWord: 'side',
    inside: { words: `inside the ${noun}`, has: (place: Vector): boolean => inPolygon(place, ring) },
    sound: sound && hasCorners(ring, 15, 160),
  };
}

const ontoRim = (O: Vector, A: Vector, handle: Vector): Vector => towards(O, handle, lengthBetween(O, A));

export const SETTINGS: Readonly<Record<string, Setting>> = {
  t: {
    title: 'Triangle',
    labels: 'ABC',
    sides: TRIANGLE,
    fixed: BASE,
    placed: 'C',
    stage: (at) => polygonStage('triangle', at),
  },
  u: {
    title: 'Triangle',
    labels: 'ABCP',
    sides: TRIANGLE,
    fixed: BASE,
    placed: 'CP',
    stage: (at) => polygonStage('triangle', at, inPolygon(at.P, [at.A, at.B, at.C])),
  },
  q: {
    title: 'Quadrilateral',
    labels: 'ABCD',
    sides: QUADRILATERAL,
    fixed: BASE,
    placed: 'CD',
    stage: (at) => polygonStage('quadrilateral', at),
  },
  p: {
    title: 'Parallelogram',
    labels: 'ABCD',
    sides: QUADRILATERAL,
    fixed: { A: BASE.A, B: [361, 376] },
    placed: 'C',
    stage: ({ A, B, C }) => polygonStage('parallelogram', { A, B, C, D: shifted(C, B, A) }),
  },
  z: {
    title: 'Trapezium',
    labels: 'ABCD',
    sides: QUADRILATERAL,
    fixed: BASE,
    placed: 'CD',
    stage: ({ A, B, C, D }) => polygonStage('trapezium', { A, B, C, D: footOn(parallel(line(A, B), C), D) }),
  },
  i: {
    title: 'Triangle',
    labels: 'OABC',
    sides: TRIANGLE,
    rim: 'ABC',
    fixed: RADIUS,
    placed: 'BC',
    stage: ({ O, A, B, C }) => ({
      ...polygonStage('triangle', { O, A, B: ontoRim(O, A, B), C: ontoRim(O, A, C) }),
      circle: circle(O, A),
    }),
  },
  c: {
    title: 'Circle',
    labels: 'OABP',
    sides: [],
    rim: 'AB',
    fixed: RADIUS,
    placed: 'BP',
    stage: ({ O, A, B, P }) => ({
      at: { O, A, B: ontoRim(O, A, B), P },
      sides: {},
      circle: circle(O, A),
      sideWord: 'side',
      inside: { words: 'inside the circle', has: (place: Vector): boolean => distance(O, place) < distance(O, A) },
      sound: distance(O, A) > 30,
    }),
  },
  a: {
    title: 'Angle',
    labels: 'OABP',
    sides: ['OA', 'OB'],
    fixed: { O: BASE.A, A: [381, 376] },
    placed: 'BP',
    stage: ({ O, A, B, P }) => ({
      at: { O, A, B, P },
      sides: { OA: ray(O, A), OB: ray(O, B) },
      sideWord: 'ray',
      inside: { words: 'inside the angle', has: (place: Vector): boolean => inAngle(place, A, O, B, 0) },
      sound: inRange(angle(A, O, B), 20, 150) && inAngle(P, A, O, B, 3),
    }),
  },
  l: {
    title: 'Line',
    labels: 'ABPQ',
    sides: ['AB'],
    fixed: { A: [131, 381], B: [381, 376] },
    placed: 'PQ',
    stage({ A, B, P, Q }) {
      const AB = line(A, B);
      const has = (place: Vector): boolean => offset(AB, place) * offset(AB, P) > 0;
      return {
        at: { A, B, P, Q },
        sides: { AB },
        sideWord: 'line',
        inside: { words: 'on P’s side of AB', has },
        sound: has(Q) && Math.min(...[P, Q].map((place) => Math.abs(offset(AB, place)))) > 15,
      };
    },
  },
};

function subsets(labels: string, size: number): string[] {
  if (size === 0) return [''];
  return [...labels].flatMap((first, i) => subsets(labels.slice(i + 1), size - 1).map((rest) => first + rest));
}

/** Every way to fill a slot. There is one spelling of each, so that a problem has one id. */
export function fillersOf(slot: Slot, { labels, sides, rim = '' }: Setting, hasDerived: boolean): readonly string[] {
  const points = hasDerived ? `${labels}M` : labels;
  const isSide = (u: string, v: string): boolean => sides.includes(u + v) || sides.includes(v + u);
  const cornersBetween = ([u, w]: string): string[] =>
    [...labels].filter((vertex) => isSide(u, vertex) && isSide(vertex, w)).map((vertex) => u + vertex + w);
  if (slot === 'side') return sides;
  if (slot === 'corner') return subsets(labels, 2).flatMap(cornersBetween);
  if (slot === 'rim') return [...rim];
  if (slot === 'centre') return rim ? ['O'] : [];
  return subsets(points, { point: 1, pair: 2, triple: 3 }[slot]);
}
