import { type GeoObject, pointAt, withNumbers } from '../../../../shared/construction/kernel/objects.ts';
import { toDouble } from '../../../../shared/construction/kernel/real.ts';
import { circle, segment } from '../../../../shared/construction/levels/shapes.ts';
import type { Item } from '../../../../shared/construction/picture/layout.ts';
import type { Arm, Mark } from '../../../../shared/construction/proof/marks.ts';
import type { Entry } from './entries.ts';

export interface Illustration {
  readonly items: readonly Item[];
  /** The points, which the marks name by number. */
  readonly scene: readonly GeoObject[];
  readonly marks: readonly Mark[];
}

const wordsOf = (text = ''): string[] => text.split(' ').filter(Boolean);

export function illustrationOf(entry: Entry, t: number): Illustration {
  const points = entry.points(t);
  const names = Object.keys(points);
  const scene = names.map((name) => withNumbers(pointAt(points[name]), toDouble));
  const curves = [
    ...wordsOf(entry.segments).map(([a, b]) => segment(points[a], points[b])),
    ...wordsOf(entry.circles).map(([centre, p]) => circle(points[centre], points[p])),
  ];
  const armOf = (from: string, to: string): Arm => [names.indexOf(from), names.indexOf(to)];
  const counts = { line: 0, angle: 0 };
  const marks = wordsOf(entry.marks).flatMap((group) => {
    const members = group.split('=');
    const [kind, isRight] = [members[0].length === 2 ? 'line' : 'angle', members.length === 1] as const;
    const strokes = isRight ? 1 : ++counts[kind];
    return members.map(
      ([a, b, c]): Mark =>
        kind === 'line'
          ? { kind, arm: armOf(a, b), strokes }
          : { kind, arms: [armOf(b, a), armOf(b, c)], strokes, isRight },
    );
  });
  const items = [
    ...curves.map((curve): Item => ({ object: withNumbers(curve, toDouble), role: 'given' })),
    ...scene.map((object, i): Item => ({ object, role: 'given', label: names[i] })),
  ];
  return { items, scene, marks };
}
