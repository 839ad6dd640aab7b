import { LIMITS } from '../../input/limits.ts';
import { type Random, seededRandom } from '../../numeric/random.ts';
import { boundAt } from '../exact/number.ts';
import { traceOutline } from '../exact/outline.ts';
import type { Tan } from '../exact/tan.ts';
import { isClean, LARGEST } from '../figurative/clean.ts';
import type { Family } from '../figurative/families.ts';
import { figureOf } from '../figurative/figure.ts';
import { type Measures, measureTracing } from '../measure/measures.ts';
import { coursesOf, fingerprintOf } from '../measure/shape.ts';
import { growFigure } from './grow.ts';
import { symmetricFigure } from './symmetric.ts';

export const GENERATORS = ['mixed', 'edge-matching', 'naive', 'symmetric', 'figurative', 'assorted'] as const;

export interface CandidateOptions {
  readonly seed: number;
  /** How many distinct figures to make. */
  readonly candidates: number;
  readonly generator?: (typeof GENERATORS)[number];
  /** Which thing the figurative generator makes. */
  readonly family?: Family;
  /** The greatest width and height, where the tangram square has side 4. Köpp's 50 is 8.33. */
  readonly range?: number;
  readonly edgeWeight?: number;
}

export interface Candidate {
  readonly tans: readonly Tan[];
  readonly measures: Measures;
}

/** The mixed generator's share of symmetric figures. They rank high and are few, so more would bring back the same ones. */
const SYMMETRIC_SHARE = 0.003;
/** A tight range makes most attempts fail, and few figures exist; this bounds the work. */
const ATTEMPTS_PER_CANDIDATE = 4;
const MIN_ATTEMPTS = 2_000;
/** A family has only so many figures. After this many attempts with nothing new, few are left, and no request needs them. */
const PATIENCE = 40;

function makerFor({
  generator = 'mixed',
  family,
  range = family ? LARGEST : 50 / 6,
  edgeWeight = 50,
}: CandidateOptions): (random: Random) => readonly Tan[] | undefined {
  const growth = { range: boundAt(range), edgeWeight: generator === 'naive' ? undefined : edgeWeight };
  if (family) return (random: Random): readonly Tan[] | undefined => figureOf(family, random, growth.range);
  const share = generator === 'mixed' ? SYMMETRIC_SHARE : Number(generator === 'symmetric');
  return (random: Random): Tan[] | undefined =>
    random() < share ? symmetricFigure(random, growth.range) : growFigure(random, growth);
}

/** Measured figures, no two of them congruent. There are fewer than asked for only where the options allow few. */
export function* candidatesFor(options: CandidateOptions): Generator<Candidate> {
  const random = seededRandom(options.seed);
  const make = makerFor(options);
  const seen = new Set<number>();
  const attempts = MIN_ATTEMPTS + ATTEMPTS_PER_CANDIDATE * options.candidates;
  let lastNew = 0;
  for (let attempt = 0; attempt < attempts && seen.size < options.candidates; attempt++) {
    if (options.family && seen.size >= LIMITS.puzzlesPerRequest && attempt > lastNew + PATIENCE) return;
    const tans = make(random);
    if (!tans) continue;
    const tracing = traceOutline(tans);
    const courses = coursesOf(tracing.rings);
    const fingerprint = fingerprintOf(courses);
    if (seen.has(fingerprint) || (options.family && !isClean(courses))) continue;
    lastNew = attempt;
    seen.add(fingerprint);
    yield { tans, measures: measureTracing(tracing, courses) };
  }
}
