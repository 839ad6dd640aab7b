// Figures that look like things. Each family has a few plans: a body, and the parts that may go on its sockets. A figure
// is one part for each socket, such that all seven tans are used and none overlaps another.
import { pick, type Random } from '../../numeric/random.ts';
import type { Exact } from '../exact/number.ts';
import { mirroredTan, type Tan, turnedTan } from '../exact/tan.ts';
import { isWithin } from './clean.ts';
import type { Family } from './families.ts';
import { assemble, type Plan } from './plan.ts';
import { CAT, DOG, HORSE, RABBIT } from './plans/beasts.ts';
import { BIRD, FISH } from './plans/birds-and-fish.ts';
import { DANCER, RUNNER, SITTER } from './plans/people.ts';
import { BOAT, HOUSE, TREE } from './plans/things.ts';

export const PLANS: Readonly<Record<Family, readonly Plan[]>> = {
  runner: RUNNER,
  sitter: SITTER,
  dancer: DANCER,
  bird: BIRD,
  cat: CAT,
  dog: DOG,
  horse: HORSE,
  rabbit: RABBIT,
  fish: FISH,
  boat: BOAT,
  house: HOUSE,
  tree: TREE,
};

/** An upright figure that faces either way, or nothing if this attempt failed. */
export function figureOf(family: Family, random: Random, range: Exact): readonly Tan[] | undefined {
  const tans = assemble(pick(random, PLANS[family]), random);
  if (!tans || !isWithin(tans, range)) return undefined;
  return random() < 0.5 ? tans : tans.map((tan) => turnedTan(mirroredTan(tan), 4));
}
