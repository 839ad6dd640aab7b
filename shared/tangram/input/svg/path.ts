// Turns path data into points. The parser holds all that it is given, and takes quadratic time over one long run of
// numbers, so long data reaches it in pieces.
import svgpath from 'svgpath';
import { InputError } from '../../../input/errors.ts';
import { LIMITS } from '../../../input/limits.ts';
import { distance, distanceToSegment, type Point } from '../../../plane/point.ts';

export interface Subpath {
  readonly points: readonly Point[];
  readonly isClosed: boolean;
}

const PIECE_CHARACTERS = 4_000;
/** A multiple of what every command but the arc takes. */
const RUN_NUMBERS = 120;
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;

/** The values of each arc of a run. Its two flags need nothing between them. */
function* arcsIn(run: string): Generator<string> {
  const [number, flag] = [NUMBER.source, '[01]'].map((source) => new RegExp(`[\\s,]*(?:${source})`, 'iy'));
  for (let start = 0, end = 0; start < run.length; start = end) {
    for (const part of [number, number, number, flag, flag, number, number]) {
      part.lastIndex = end;
      if (!part.test(run)) return;
      end = part.lastIndex;
    }
    yield run.slice(start, end).replaceAll(',', ' ');
  }
}

/** The commands one by one, with the letter repeated along a long run. */
function* commandsIn(data: string): Generator<string> {
  for (const [command] of data.matchAll(/[a-df-z][^a-df-z]*/gi)) {
    const [letter] = command;
    if (command.length <= PIECE_CHARACTERS) yield command;
    else if (/a/i.test(letter)) for (const arc of arcsIn(command.slice(1))) yield letter + arc;
    else {
      const numbers = command.match(NUMBER) ?? [];
      const repeated = letter.replace('m', 'l').replace('M', 'L');
      for (let i = 0; i < numbers.length; i += RUN_NUMBERS)
        yield (i > 0 ? repeated : letter) + numbers.slice(i, i + RUN_NUMBERS).join(' ');
    }
  }
}

/** No piece starts with a smooth curve, which needs the curve before it. */
function* piecesOf(data: string): Generator<string> {
  let piece = '';
  for (const command of data.length > PIECE_CHARACTERS ? commandsIn(data) : [data]) {
    if (piece.length > PIECE_CHARACTERS && !/^[st]/i.test(command)) {
      yield piece;
      piece = '';
    }
    piece += command;
  }
  yield piece;
}

function alongCurve(controls: readonly Point[], steps: number): Point[] {
  const [first, last] = [controls[0], controls[controls.length - 1]];
  // Drawing programs often write straight edges as curves.
  if (controls.every((control) => distanceToSegment(control, first, last) <= 1e-4 * distance(first, last)))
    return [last];
  const at = (t: number): Point => {
    const s = 1 - t;
    const weights = controls.length === 3 ? [s * s, 2 * s * t, t * t] : [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3];
    const along = (axis: number): number => weights.reduce((sum, weight, i) => sum + weight * controls[i][axis], 0);
    return [along(0), along(1)];
  };
  return Array.from({ length: steps }, (_, i) => at((i + 1) / steps));
}

/** Path data as straight lines, `curveSteps` of them to a curve. */
export function subpathsOf(data: string, curveSteps: number, element: string): Subpath[] {
  const subpaths: { points: Point[]; isClosed: boolean }[] = [];
  let count = 0;
  for (const piece of piecesOf(data)) {
    // Two commands take the parser to where the last piece ended.
    const last = subpaths.at(-1);
    const lead = last ? `M${last.points[0]}L${last.points.at(last.isClosed ? 0 : -1)}` : '';
    const path = svgpath(lead + piece);
    if (path.err) throw new InputError(`A <${element}> in the SVG is damaged: ${path.err.replace('SvgPath: ', '')}.`);
    path
      .abs()
      .unshort()
      .unarc()
      .iterate(([command, ...numbers], index, x, y) => {
        if (lead && index < 2) return;
        if (command === 'M' || subpaths.at(-1)?.isClosed !== false)
          subpaths.push({ points: command === 'M' ? [] : [[x, y]], isClosed: false });
        const subpath = subpaths[subpaths.length - 1];
        subpath.isClosed = command.toUpperCase() === 'Z';
        const values: number[] =
          command === 'H' ? [numbers[0] ?? x, y] : command === 'V' ? [x, numbers[0] ?? y] : numbers;
        const points: Point[] = [];
        for (let i = 0; i < values.length; i += 2) points.push([values[i], values[i + 1]]);
        const reached = points.length > 1 ? alongCurve([[x, y], ...points], curveSteps) : points;
        subpath.points.push(...reached);
        count += reached.length;
      });
    if (count > LIMITS.svgPoints)
      throw new InputError(`The SVG draws more than the limit of ${LIMITS.svgPoints} points.`, 'too-large');
  }
  return subpaths.filter(({ points }) => points.length > 1);
}
