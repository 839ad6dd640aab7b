import type { Claim, Spot } from './claim.ts';
import type { Exhibit } from './exhibit.ts';
import type { Fact } from './fact.ts';
import { Knowledge } from './knowledge.ts';
import { circleFacts } from './theorems/circles.ts';
import { fixedShapes, partFacts, pythagorasFacts, transfers } from './theorems/lengths.ts';
import { likenessFacts, shapesIn } from './theorems/likeness.ts';
import { sightingsIn } from './theorems/sightings.ts';
import { plainFacts, symmetryFacts } from './theorems/symmetry.ts';
import { triangleFacts } from './theorems/triangles.ts';

const MOST_ROUNDS = 24;
/** Bounds the work of tracing a proof back. Past it, a fact is kept only if it is still news after the others of its round. */
const MOST_PER_ROUND = 250;

function once<Result>(make: () => Result): () => Result {
  let made: Result | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/**
 * Applies theorems in rounds until the goal is known, or none says anything new. The theorems that a pupil meets later
 * come in only where the earlier ones have run dry, unless `firstTiers` lets them in at once.
 */
export function derive(
  exhibit: Exhibit,
  spots: readonly Spot[],
  hypotheses: readonly Fact[],
  goal: readonly Claim[],
  firstTiers: number,
): Knowledge | undefined {
  const knowledge = new Knowledge(exhibit);
  for (const fact of [...hypotheses, ...exhibit.facts()]) knowledge.learn(fact, 0);
  const seen = sightingsIn(spots);
  const shapes = shapesIn(seen);
  const circles = [...circleFacts(seen, exhibit)];
  const [parts, squares] = [once(() => partFacts(seen)), once(() => [...pythagorasFacts(seen)])];
  const first = [
    ...symmetryFacts(seen, exhibit),
    ...triangleFacts(seen),
    ...circles.filter(({ theorem }) => theorem === 'thales'),
  ];
  const tiers: (() => Iterable<Fact>)[] = [
    () => [...first, ...likenessFacts(shapes, knowledge, true)],
    () => [...circles.filter(({ theorem }) => theorem !== 'thales'), ...likenessFacts(shapes, knowledge, false)],
    () => [...parts(), ...transfers(seen, knowledge, 1)],
    () => [...squares(), ...transfers(seen, knowledge, 2)],
    () => fixedShapes(seen, knowledge),
  ];
  const isNews = ({ claims }: Fact): boolean => !claims.every((claim) => knowledge.knows(claim));
  const isDue = (fact: Fact): boolean => fact.premises.every((claim) => knowledge.knows(claim)) && isNews(fact);
  const plain = [...plainFacts(seen)];
  /** What goes without saying takes no round of its own. */
  const settle = (round: number): void => {
    for (const step of [0.1, 0.2, 0.3]) for (const fact of plain.filter(isDue)) knowledge.learn(fact, round + step);
  };
  settle(0);
  let inUse = firstTiers;
  for (let round = 1; !goal.every((claim) => knowledge.knows(claim)); ) {
    const facts = tiers.slice(0, inUse).flatMap((tier) => [...tier()].filter(isDue));
    if (round > MOST_ROUNDS || (facts.length === 0 && inUse++ === tiers.length)) return undefined;
    for (const [i, fact] of facts.entries()) if (i < MOST_PER_ROUND || isNews(fact)) knowledge.learn(fact, round);
    if (facts.length > 0) settle(round++);
  }
  return knowledge;
}
