import { seededRandom, shuffled } from '../../numeric/random.ts';
import { FAMILIES } from '../figurative/families.ts';
import { GRADES, type Grade, gradeOf } from '../measure/grades.ts';
import { bestPuzzles, isFiltered, type Puzzle, type RankOptions } from './best.ts';

/** One figure in so many is abstract. */
const ABSTRACT_EVERY = 6;
/** Named figures to choose among, for each one wanted; and the candidates for each of those. */
const [POOL, CANDIDATES_EACH] = [4, 4];
const FILTERED_CANDIDATES_EACH = 30;

/** Adds figures of the grade that is rarest so far, from families that are rarest so far. */
function spanning(chosen: readonly Puzzle[], pool: readonly Puzzle[], count: number): Puzzle[] {
  const picked = [...chosen];
  const gradeFor = ({ measures }: Puzzle): Grade => gradeOf(measures.difficulty);
  const repeats = (puzzle: Puzzle): number =>
    picked.filter((other) => gradeFor(other) === gradeFor(puzzle)).length +
    GRADES.length * picked.filter(({ family }) => family && family === puzzle.family).length;
  const left = [...pool];
  while (picked.length < count && left.length > 0) {
    const least = Math.min(...left.map(repeats));
    picked.push(
      ...left.splice(
        left.findIndex((puzzle) => repeats(puzzle) === least),
        1,
      ),
    );
  }
  return picked;
}

/** Named figures from easy to hard, with a good abstract one among them unless a family is asked for. */
export function assortment(options: RankOptions): Puzzle[] {
  const { count, family } = options;
  const pool = bestPuzzles({
    ...options,
    generator: 'figurative',
    count: isFiltered(options) ? count : POOL * count,
    candidates: (isFiltered(options) ? FILTERED_CANDIDATES_EACH : CANDIDATES_EACH * POOL) * count,
    onProgress: undefined,
  });
  const wanted = family ? 0 : Math.max(Math.floor(count / ABSTRACT_EVERY), count - pool.length);
  // Few named figures are hard, since their limbs give pieces away.
  const grade = isFiltered(options) ? {} : { minDifficulty: GRADES[2].minDifficulty };
  const abstract = wanted > 0 ? bestPuzzles({ ...options, ...grade, generator: undefined, count: wanted }) : [];
  // By score, the compact families would come first every time.
  const order = shuffled(seededRandom(options.seed + 1), FAMILIES);
  const inTurn = order.flatMap((name) => pool.filter((puzzle) => puzzle.family === name));
  return spanning(abstract, inTurn, count).sort((a, b) => b.score - a.score);
}
