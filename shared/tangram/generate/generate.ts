import { InputError } from '../../input/errors.ts';
import { FAMILIES, familyNamed } from '../figurative/families.ts';
import { assortment } from './assortment.ts';
import { bestPuzzles, isFiltered, type Puzzle, type RankOptions } from './best.ts';

export type { Puzzle };

export interface GenerateOptions extends Omit<RankOptions, 'candidates'> {
  readonly candidates?: number;
}

const CANDIDATES = 1_000;
/** A family is small, so the best of many would be the same figures for every seed. */
const NAMED_SPARES = 30;

/** Generates figures, and gives the best `count` that pass the filters and differ from each other, best first. */
export function generatePuzzles(options: GenerateOptions): Puzzle[] {
  const { family, count, generator = family && 'figurative' } = options;
  if (family !== undefined && !familyNamed(family))
    throw new InputError(`family must be one of ${FAMILIES.join(', ')}.`);
  if (family && generator !== 'figurative' && generator !== 'assorted')
    throw new InputError(
      `The ${generator} generator makes no families. Leave out family, or use generator=figurative.`,
    );
  const { candidates = generator === 'figurative' && !isFiltered(options) ? count + NAMED_SPARES : CANDIDATES } =
    options;
  return (generator === 'assorted' ? assortment : bestPuzzles)({ ...options, generator, candidates });
}
