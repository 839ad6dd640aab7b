import type { Claim } from './claim.ts';
import type { TheoremName } from './theorems/names.ts';

/** One use of a theorem: if its premises follow from what is known, so do its claims. */
export interface Fact {
  readonly theorem: TheoremName;
  readonly premises: readonly Claim[];
  readonly claims: readonly Claim[];
  /** In place of the theorem's own sentence and its premises. */
  readonly because?: string;
  /** Said before the claims, such as that two triangles are congruent. */
  readonly headline?: string;
}

/** Too plain to be a line of a proof. What it rests on is cited in its place. */
export const isSilent = ({ theorem }: Fact): boolean => theorem === 'plain';
