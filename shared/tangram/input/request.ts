import { LIMITS } from '../../input/limits.ts';
import { decodeText, parseJson } from '../../input/text.ts';
import { validate } from '../../input/validate.ts';
import { isPicture } from '../../picture/decode.ts';
import { SolveRequestSchema } from '../schema.ts';
import type { TangramAnswer, TangramOptions } from '../solver/contract.ts';
import { solveTangram } from '../solver/solve.ts';
import { isSilhouetteJson } from './json.ts';
import { type FileAnswer, solveFile } from './solve-file.ts';

/** What the solve endpoint answers for a body: a JSON request, whose own options come first, or any file. */
export function solveBody(
  bytes: Uint8Array,
  options: TangramOptions,
  isJson = false,
): TangramAnswer & Partial<FileAnswer> {
  const looksLikeRequest =
    bytes.length <= LIMITS.jsonBytes && !isPicture(bytes) && /^\s*\{\s*["}]/.test(decodeText(bytes));
  const json = isJson || looksLikeRequest ? parseJson(decodeText(bytes)) : undefined;
  if (json === undefined || isSilhouetteJson(json)) return solveFile(bytes, options);
  return solveTangram({ ...options, ...validate(SolveRequestSchema, json) });
}
