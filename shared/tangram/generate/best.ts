import { seededRandom, shuffled } from '../../numeric/random.ts';
import type { Ring } from '../../plane/polygon.ts';
import { silhouetteOf } from '../exact/outline.ts';
import { FAMILIES, type Family } from '../figurative/families.ts';
import { makeFigureId, parseFigureId } from '../id.ts';
import { type Difficulty, difficultyOf } from '../measure/difficulty.ts';
import { type Measures, measureFigure } from '../measure/measures.ts';
import { addWeights, RANKINGS, type Ranking, scorer, type Weights } from '../rank/features.ts';
import { type Footprint, footprintOf, likeness } from '../rank/likeness.ts';
import { type Candidate, type CandidateOptions, candidatesFor } from './candidates.ts';
import { standing } from './upright.ts';

export interface Filters {
  readonly symmetric?: boolean;
  readonly holes?: boolean;
  readonly minConvexity?: number;
  readonly maxConvexity?: number;
  readonly minDifficulty?: number;
  readonly maxDifficulty?: number;
}

export interface RankOptions extends CandidateOptions, Filters {
  readonly count: number;
  /** `none` keeps the order in which the figures were made. */
  readonly ranking?: Ranking | 'none';
  /** Added to the ranking's own. */
  readonly weights?: Weights;
  /** Stands in for the weights of the `blend` ranking. */
  readonly blend?: Weights;
  readonly onProgress?: (share: number) => void;
}

export interface Puzzle {
  readonly id: string;
  /** What a figurative figure shows. */
  readonly family?: Family;
  readonly outline: readonly Ring[];
  readonly measures: Measures & Difficulty;
  readonly score: number;
}

interface Scored extends Candidate {
  readonly score: number;
  readonly family?: Family;
}

/** Only the best by the other measures are worth the solver's time. */
const SHORTLIST = 300;
const MAX_LIKENESS = 0.86;
/** Below this, the outline gives nearly every piece away. */
const TRIVIAL = 0.3;

export const isFiltered = (filters: Filters): boolean =>
  [
    filters.symmetric,
    filters.holes,
    filters.minConvexity,
    filters.maxConvexity,
    filters.minDifficulty,
    filters.maxDifficulty,
  ].some((filter) => filter !== undefined);

function passes({ symmetry, holes, convexity }: Measures, filters: Filters): boolean {
  return (
    filters.symmetric !== (symmetry === 0) &&
    filters.holes !== (holes === 0) &&
    convexity >= (filters.minConvexity ?? 0) &&
    convexity <= (filters.maxConvexity ?? 1)
  );
}

function shortlistOf(options: RankOptions, weights: Weights): Scored[] {
  const score = scorer(weights);
  const generator = options.generator ?? (options.symmetric ? 'symmetric' : 'mixed');
  const best = (list: Scored[]): Scored[] => list.sort((a, b) => b.score - a.score).slice(0, SHORTLIST);
  let kept: Scored[] = [];
  let lowest = -Infinity;
  let made = 0;
  for (const { tans, measures } of candidatesFor({ ...options, generator })) {
    if (++made % 250 === 0) options.onProgress?.(made / options.candidates);
    const points = score(measures);
    if (points <= lowest || !passes(measures, options)) continue;
    if (kept.push({ tans, measures, score: points, family: options.family }) < 2 * SHORTLIST) continue;
    kept = best(kept);
    lowest = kept[SHORTLIST - 1].score;
  }
  return best(kept);
}

/** Families are drawn, not ranked, or the compact ones would always win. A filter may leave some empty, so it has all. */
function familiesFor(options: RankOptions): Family[] {
  if (options.family) return [options.family];
  const drawn = shuffled(seededRandom(options.seed), FAMILIES);
  return drawn.slice(0, Math.min(options.candidates, isFiltered(options) ? drawn.length : options.count));
}

function namedShortlistOf(options: RankOptions, weights: Weights): Scored[] {
  return familiesFor(options).flatMap((family, i, { length }) => {
    const candidates = Math.floor((options.candidates + i) / length);
    const onProgress = (share: number): void => options.onProgress?.((i + share) / length);
    return shortlistOf({ ...options, family, candidates, onProgress, seed: options.seed + i }, weights);
  });
}

/** A shortlisted figure. What is costly to know of it is worked out only on demand. */
class Finalist {
  readonly scored: Scored;
  #footprint: Footprint | undefined;
  #difficulty: Difficulty | undefined;

  constructor(scored: Scored) {
    this.scored = scored;
  }

  get footprint(): Footprint {
    this.#footprint ??= footprintOf(this.scored.tans);
    return this.#footprint;
  }

  get difficulty(): Difficulty {
    this.#difficulty ??= difficultyOf(silhouetteOf(this.scored.tans));
    return this.#difficulty;
  }
}

export function puzzleOf(
  { tans, family }: Pick<Scored, 'tans' | 'family'>,
  difficulty: Difficulty,
  score: number,
): Puzzle {
  const id = makeFigureId(family ? tans : standing(tans));
  const figure = parseFigureId(id);
  return {
    id,
    ...(family && { family }),
    outline: silhouetteOf(figure),
    measures: { ...measureFigure(figure), ...difficulty },
    score,
  };
}

/** The best figures of one generator. */
export function bestPuzzles(options: RankOptions): Puzzle[] {
  const { count, ranking = 'blend', minDifficulty = 0, maxDifficulty = 1 } = options;
  const own = ranking === 'none' ? {} : ranking === 'blend' ? (options.blend ?? RANKINGS.blend) : RANKINGS[ranking];
  const weights = addWeights(own, options.weights ?? {});
  const scoreOf = (finalist: Finalist): number =>
    finalist.scored.score + (weights.difficulty ? 5 * weights.difficulty * finalist.difficulty.difficulty : 0);
  const isNamed = options.generator === 'figurative';
  const finalists = (isNamed ? namedShortlistOf : shortlistOf)(options, weights)
    .map((scored) => new Finalist(scored))
    .sort((a, b) => scoreOf(b) - scoreOf(a));

  const chosen: Finalist[] = [];
  const take = (suits: (finalist: Finalist) => boolean): void => {
    for (const finalist of finalists) {
      if (chosen.length === count) return;
      if (chosen.includes(finalist) || !suits(finalist)) continue;
      const { difficulty } = finalist.difficulty;
      if (difficulty >= minDifficulty && difficulty <= maxDifficulty) chosen.push(finalist);
    }
  };
  const isNew = (finalist: Finalist, others = chosen): boolean =>
    others.every((other) => likeness(finalist.footprint, other.footprint) <= MAX_LIKENESS);
  const wantsEasy = maxDifficulty < 1 || (weights.difficulty ?? 0) < 0;
  if (isNamed) {
    const fairShare = Math.ceil(count / familiesFor(options).length);
    const kin = ({ scored }: Finalist): Finalist[] => chosen.filter((other) => other.scored.family === scored.family);
    take((finalist) => kin(finalist).length < fairShare && (ranking === 'none' || isNew(finalist, kin(finalist))));
    take((finalist) => kin(finalist).length < fairShare);
  } else if (ranking === 'blend' && !wantsEasy)
    take((finalist) => isNew(finalist) && finalist.difficulty.difficulty >= TRIVIAL);
  if (ranking !== 'none' && !isNamed) take(isNew);
  take(() => true);
  return finalists
    .filter((finalist) => chosen.includes(finalist))
    .map((finalist) => puzzleOf(finalist.scored, finalist.difficulty, scoreOf(finalist)));
}
