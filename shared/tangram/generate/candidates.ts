import { type Random, seededRandom } from '../../numeric/random.ts';
import { boundAt } from '../exact/number.ts';
import { traceOutline } from '../exact/outline.ts';
import type { Tan } from '../exact/tan.ts';
import { type Measures, measureTracing } from '../measure/measures.ts';
import { courseOf, fingerprintOf } from '../measure/shape.ts';
import { growFigure } from './grow.ts';
import { symmetricFigure } from './symmetric.ts';

export const GENERATORS = ['mixed', 'edge-matching', 'naive', 'symmetric'] as const;

export interface CandidateOptions {
  readonly seed: number;
  /** How many distinct figures to make. */
  readonly candidates: number;
  readonly generator?: (typeof GENERATORS)[number];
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

function makerFor({
  generator = 'mixed',
  range = 50 / 6,
  edgeWeight = 50,
}: CandidateOptions): (random: Random) => Tan[] | undefined {
  const growth = { range: boundAt(range), edgeWeight: generator === 'naive' ? undefined : edgeWeight };
  const share = { mixed: SYMMETRIC_SHARE, symmetric: 1, 'edge-matching': 0, naive: 0 }[generator];
  return (random: Random): Tan[] | undefined =>
    random() < share ? symmetricFigure(random, growth.range) : growFigure(random, growth);
}

/** Measured figures, no two of them congruent. There are fewer than asked for only where the options allow few. */
export function* candidatesFor(options: CandidateOptions): Generator<Candidate> {
  const random = seededRandom(options.seed);
  const make = makerFor(options);
  const seen = new Set<number>();
  const attempts = MIN_ATTEMPTS + ATTEMPTS_PER_CANDIDATE * options.candidates;
  for (let attempt = 0; attempt < attempts && seen.size < options.candidates; attempt++) {
    const tans = make(random);
    if (!tans) continue;
    const tracing = traceOutline(tans);
    const courses = tracing.rings.map(courseOf);
    const fingerprint = fingerprintOf(courses);
    if (seen.has(fingerprint)) continue;
    seen.add(fingerprint);
    yield { tans, measures: measureTracing(tracing, courses) };
  }
}
