import { InputError } from '../../input/errors.ts';
import { LIMITS } from '../../input/limits.ts';
import { decodeText, parseJson } from '../../input/text.ts';
import { decodePicture, isPicture } from '../../picture/decode.ts';
import type { Raster } from '../../picture/raster.ts';
import type { Ring } from '../../plane/polygon.ts';
import type { TangramAnswer, TangramOptions, TangramRequest } from '../solver/contract.ts';
import { solveTangram, solveTraced } from '../solver/solve.ts';
import { silhouettesInList } from './coordinates.ts';
import { outlineFromJson } from './json.ts';
import { silhouettesIn } from './picture/trace.ts';
import { silhouettesInSvg } from './svg/read.ts';

export interface FileAnswer extends TangramAnswer {
  /** The silhouette that was read, in the file's own coordinates. */
  readonly outline: readonly Ring[];
}

/** A file may be read in several ways. The first that solves counts; failing that, the first. */
function solveReadings(
  readings: Iterable<readonly Ring[]>,
  options: TangramOptions,
  solve: (request: TangramRequest) => TangramAnswer,
): FileAnswer {
  let first: FileAnswer | InputError | undefined;
  for (const outline of readings) {
    try {
      const answer = { ...solve({ ...options, outline }), outline };
      if (answer.status === 'solved') return answer;
      first ??= answer;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      first ??= error;
    }
  }
  if (first && !(first instanceof InputError)) return first;
  throw first ?? new InputError('No silhouette was found in the file: nothing in it encloses an area.');
}

export function solvePicture(picture: Raster, options: TangramOptions = {}): FileAnswer {
  if (options.pieces)
    throw new InputError('A picture can be solved with the seven tans only. Other pieces need an exact outline.');
  return solveReadings(silhouettesIn(picture), options, solveTraced);
}

function readingsOf(text: string): Iterable<readonly Ring[]> {
  // Pasted from a chat or a page, it may come in a code fence or under a comment.
  const trimmed = text
    .trim()
    .replace(/^(```\w*|\/\/.*|#.*)\r?\n|\n```$/g, '')
    .trim();
  if (trimmed.startsWith('<')) return silhouettesInSvg(trimmed);
  // "[0,0], [4,0], [4,4]" is no JSON, but it is a list.
  const isJson = trimmed === '' || /^(\{\s*["}]|\[\s*[[{\]])/.test(trimmed);
  return isJson ? [outlineFromJson(parseJson(trimmed))] : silhouettesInList(text.replaceAll('```', '// '));
}

/** Solves an SVG, any kind of JSON that holds a silhouette, or a list of coordinates. */
export function solveText(text: string, options: TangramOptions = {}): FileAnswer {
  if (text.length > LIMITS.textBytes)
    throw new InputError(`The text is longer than the limit of ${LIMITS.textBytes} bytes.`, 'too-large');
  return solveReadings(readingsOf(text), options, solveTangram);
}

/** Solves a PNG, a JPEG or any text that `solveText` takes, telling them apart by their content. */
export function solveFile(bytes: Uint8Array, options: TangramOptions = {}): FileAnswer {
  if (bytes.length > LIMITS.fileBytes)
    throw new InputError(`The file is larger than the limit of ${LIMITS.fileBytes} bytes.`, 'too-large');
  if (isPicture(bytes)) return solvePicture(decodePicture(bytes, 1024).raster, options);
  const text = decodeText(bytes);
  if (/^(%PDF|GIF8|PK\p{Cc}|RIFF)/u.test(text) || /\p{Cc}/u.test(text.slice(0, 400).replace(/\s/g, ''))) {
    throw new InputError(
      'This kind of file is not read. PNG, JPEG, SVG, JSON and lists of coordinates are.',
      'unsupported',
    );
  }
  return solveText(text, options);
}
