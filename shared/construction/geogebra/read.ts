import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../input/errors.ts';
import type { Point } from '../../plane/point.ts';
import { fitInSquare } from '../../plane/svg.ts';
import { FRAME } from '../puzzle.ts';
import type { Drawing } from '../sandbox/drawing.ts';
import { childOf, constructionIn } from './archive.ts';
import { Importer } from './commands.ts';

export interface Imported {
  readonly drawing: Drawing;
  /** What else the file holds, such as "Ellipse c", and whatever is made from it. */
  readonly skipped: readonly string[];
}

const argumentsOf = (command: XmlElement, side: 'input' | 'output'): string[] =>
  Object.entries(childOf(command, side)?.attributes ?? {})
    .sort(([a], [b]) => Number(a.slice(1)) - Number(b.slice(1)))
    .map(([, value]) => value);

/** The points of the file by label, fitted into the frame. */
function placesIn(entries: readonly XmlElement[]): Map<string, Point> {
  const places = entries.flatMap((entry): [string, Point][] => {
    const { x, y, z = '1' } = childOf(entry, 'coords')?.attributes ?? {};
    const place: Point = [Number(x) / Number(z), -Number(y) / Number(z)];
    return entry.attributes.type === 'point' && place.every(Number.isFinite) ? [[entry.attributes.label, place]] : [];
  });
  const intoFrame = fitInSquare(
    places.map(([, place]) => place),
    FRAME,
    FRAME / 6,
  );
  return new Map(places.map(([label, place]) => [label, intoFrame(place)]));
}

/** The ruler-and-compass part of a .ggb file. Throws `InputError` for a file that has none, or is no .ggb. */
export function readGeoGebra(file: Uint8Array): Imported {
  const entries = constructionIn(file);
  const importer = new Importer(placesIn(entries));
  /** What each label is, in GeoGebra's word. */
  const kinds = new Map<string, string>();
  for (const entry of entries) {
    const { name = 'command', label, type } = entry.attributes;
    if (entry.name === 'command') {
      const inputs = argumentsOf(entry, 'input');
      const outputs = argumentsOf(entry, 'output').filter(Boolean);
      // A polygon's outputs are its area and then its sides.
      const isPolygon = name === 'Polygon' && inputs.every((input) => importer.has(input));
      for (const [i, output] of (isPolygon ? outputs.slice(1) : outputs).entries()) {
        if (isPolygon) importer.make(output, 'Segment', [inputs[i] ?? '', inputs[(i + 1) % inputs.length] ?? '']);
        else importer.make(output, name, inputs);
      }
      for (const output of outputs) kinds.set(output, name);
    } else if (label !== undefined && !kinds.has(label)) {
      if (entry.name === 'element' && type === 'point') importer.make(label, '', []);
      kinds.set(label, entry.name === 'element' ? (type ?? 'object') : entry.name);
    }
  }
  const skipped = [...kinds].filter(([label]) => !importer.has(label)).map(([label, kind]) => `${kind} ${label}`);
  if (importer.program.length === 0) {
    const rest = skipped.length > 0 ? ` It holds: ${skipped.slice(0, 10).join(', ')}.` : '';
    throw new InputError(`This file holds no ruler-and-compass construction.${rest}`);
  }
  return { drawing: { program: importer.program, given: [], goal: [] }, skipped };
}
