// A drawing as a GeoGebra file whose objects depend on each other as they do here.
import { strToU8, zipSync } from 'fflate';
import type { Point } from '../../plane/point.ts';
import { element } from '../../xml/write.ts';
import { type GeoObject, placeOf } from '../kernel/objects.ts';
import { run, type Scene } from '../kernel/program.ts';
import type { Step } from '../kernel/step.ts';
import { FRAME } from '../puzzle.ts';
import type { Drawing } from '../sandbox/drawing.ts';
import { namesFor } from '../words.ts';

const PIXELS_PER_UNIT = 50;
const COLOURS = { given: { r: 41, g: 36, b: 29 }, goal: { r: 168, g: 65, b: 11 }, drawn: { r: 11, g: 98, b: 160 } };

/** GeoGebra's y points up. */
const inUnits = ([x, y]: Point): Point => [(x - FRAME / 2) / PIXELS_PER_UNIT, (FRAME / 2 - y) / PIXELS_PER_UNIT];
const numbered = (values: readonly string[]): Record<string, string> =>
  Object.fromEntries(values.map((value, i) => [`a${i}`, value]));

function commandOf({ tool, args }: Step, made: GeoObject, scene: Scene, labels: readonly string[]): string[] {
  const [a, b, c] = args.map((arg) => labels[arg]);
  const hasTwin = args.some((arg) => scene[arg]?.type === 'circle');
  // GeoGebra numbers crossings in its own way, so the one that is meant is named by its place.
  const near =
    made.type === 'point' && hasTwin
      ? [
          `(${inUnits(placeOf(made))
            .map((x) => x.toFixed(8))
            .join(', ')})`,
        ]
      : [];
  return {
    point: a ? ['Point', a] : [],
    intersection: ['Intersect', a, b, ...near],
    line: ['Line', a, b],
    segment: ['Segment', a, b],
    ray: ['Ray', a, b],
    circle: ['Circle', a, b],
    'perpendicular-bisector': ['LineBisector', a, b],
    'angle-bisector': ['AngularBisector', a, b, c],
    perpendicular: ['OrthogonalLine', b, a],
    parallel: ['Line', b, a],
    compass: ['Circle', c, `Segment[${a}, ${b}]`],
  }[tool];
}

export function writeGeoGebra({ program, given, goal }: Drawing): Uint8Array {
  const scene = run([], program);
  const labels = namesFor([], program).map((name) => name.replace(/\d+/, '_{$&}'));
  const parts = program.flatMap((step, index) => {
    const made = scene[index];
    if (!made) return [];
    const label = labels[index];
    const [name, ...inputs] = commandOf(step, made, scene, labels);
    const [x, y] = made.type === 'point' ? inUnits(placeOf(made)) : [];
    const colour = COLOURS[given.includes(index) ? 'given' : goal.includes(index) ? 'goal' : 'drawn'];
    return [
      name ? element('command', { name }, element('input', numbered(inputs)), element('output', { a0: label })) : '',
      element(
        'element',
        { type: made.type === 'circle' ? 'conic' : made.type, label },
        element('show', { object: true, label: made.type === 'point' }),
        element('objColor', { ...colour, alpha: 0 }),
        made.type === 'point' ? element('coords', { x, y, z: 1 }) : '',
      ),
    ];
  });
  const view = element(
    'euclidianView',
    {},
    element('coordSystem', { xZero: FRAME / 2, yZero: FRAME / 2, scale: PIXELS_PER_UNIT, yscale: PIXELS_PER_UNIT }),
    element('evSettings', { axes: false, grid: false }),
  );
  const root = element('geogebra', { format: '5.0' }, view, element('construction', {}, parts.join('\n')));
  return zipSync({ 'geogebra.xml': strToU8(`<?xml version="1.0" encoding="utf-8"?>\n${root}\n`) });
}
