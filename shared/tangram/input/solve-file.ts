import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { decodeText, parseJson } from '../../input/text.ts';
import { decodePicture, isPicture } from '../../picture/decode.ts';
import type { Raster } from '../../picture/raster.ts';
import { scale } from '../../plane/point.ts';
import type { Ring } from '../../plane/polygon.ts';
import type { TangramOptions } from '../solver/contract.ts';
import { checkTolerance, solveTangram } from '../solver/solve.ts';
import { silhouettesInList } from './coordinates.ts';
import { type FigureAnswer, movedFigure } from './find/figure.ts';
import { Finder } from './find/finder.ts';
import { outlineFromJson } from './json.ts';
import { READING_SIZE, readPicture } from './picture/read.ts';
import { figuresInSvg } from './svg/read.ts';

/** The answer for the first figure that is solved, or else for the first. */
export interface FileAnswer extends FigureAnswer {
  /** Present where the file holds several. */
  readonly figures?: readonly FigureAnswer[];
}

function answerFor(figures: readonly FigureAnswer[], whyNone: string): FileAnswer {
  const first = figures.find(({ status }) => status === 'solved') ?? figures[0];
  if (!first) throw new InputError(`No silhouette was found in the ${whyNone}.`);
  return figures.length > 1 ? { ...first, figures } : first;
}

/** A list of numbers may be read in several ways. The first that solves counts; failing that, the first. */
function solveReadings(readings: Iterable<readonly Ring[]>, options: TangramOptions): FileAnswer {
  let first: FileAnswer | InputError | undefined;
  for (const outline of readings) {
    try {
      const answer = { ...solveTangram({ ...options, outline }), outline };
      if (answer.status === 'solved') return answer;
      first ??= answer;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      first ??= error;
    }
  }
  if (first instanceof InputError) throw first;
  return answerFor(first ? [first] : [], 'file: nothing in it encloses an area');
}

/** `factor` is how many of the file's pixels make one of the picture's. */
export function solvePicture(picture: Raster, options: TangramOptions = {}, factor = 1): FileAnswer {
  checkTolerance(options);
  const finder = new Finder(options);
  readPicture(picture, finder);
  return answerFor(
    finder.figures.map((figure) => movedFigure(figure, (point) => scale(point, factor))),
    'picture: it is blank, or the figure is too small, too faint or too ragged',
  );
}

/** Solves an SVG, any kind of JSON that holds a silhouette, or a list of coordinates. */
export function solveText(text: string, options: TangramOptions = {}): FileAnswer {
  if (text.length > LIMITS.textBytes)
    throw new InputError(`The text is longer than the limit of ${LIMITS.textBytes} bytes.`, 'too-large');
  // Pasted from a chat or a page, it may come in a code fence or under a comment.
  const trimmed = text
    .trim()
    .replace(/^(```\w*|\/\/.*|#.*)\r?\n|\n```$/g, '')
    .trim();
  checkTolerance(options);
  if (trimmed.startsWith('<'))
    return answerFor(figuresInSvg(trimmed, options), 'SVG: nothing in it but frames and lines');
  // "[0,0], [4,0], [4,4]" is no JSON, but it is a list.
  const isJson = trimmed === '' || /^(\{\s*["}]|\[\s*[[{\]])/.test(trimmed);
  return solveReadings(
    isJson ? [outlineFromJson(parseJson(trimmed))] : silhouettesInList(text.replaceAll('```', '// ')),
    options,
  );
}

/** Solves a picture or any text that `solveText` takes, telling them apart by their content. */
export function solveFile(bytes: Uint8Array, options: TangramOptions = {}): FileAnswer {
  if (bytes.length > LIMITS.fileBytes)
    throw new InputError(`The file is larger than the limit of ${LIMITS.fileBytes} bytes.`, 'too-large');
  if (isPicture(bytes)) {
    const { raster, factor } = decodePicture(bytes, READING_SIZE);
    return solvePicture(raster, options, factor);
  }
  const text = decodeText(bytes);
  if (/^(PK\p{Cc}|RIFF)/u.test(text) || /\p{Cc}/u.test(text.slice(0, 400).replace(/\s/g, ''))) {
    throw new InputError(
      'This kind of file is not read. PNG, JPEG, WebP, GIF, BMP, SVG, JSON and lists of coordinates are.',
      'unsupported',
    );
  }
  return solveText(text, options);
}
