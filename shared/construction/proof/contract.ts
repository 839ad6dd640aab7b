import type { Step } from '../kernel/step.ts';
import type { Tool } from '../kernel/tools.ts';
import type { TheoremName } from './theorems/names.ts';

export const PROOF_STATUSES = ['proved', 'unproved', 'unfinished', 'wrong'] as const;

export interface ExplainRequest {
  /** The id of a level, a daily or a shared puzzle. */
  readonly puzzle: string;
  readonly steps: readonly Step<Tool>[];
}

export interface ProofLine {
  readonly claim: string;
  readonly because: string;
  readonly theorem: TheoremName;
  /** The numbers of earlier lines, from 0. */
  readonly uses: readonly number[];
}

export interface Explanation {
  /** `unproved` is right by the game's numerical check, but no proof was found. */
  readonly status: (typeof PROOF_STATUSES)[number];
  readonly lines: readonly ProofLine[];
  /** Says why there is no proof. */
  readonly remark?: string;
}

/** What follows a line's claim in a sentence. Readers count lines from 1. */
export function reasonOf({ theorem, because, uses }: ProofLine): string {
  const cited = uses.length > 0 ? ` (from ${uses.map((line) => line + 1).join(', ')})` : '';
  return theorem === 'definition' ? '.' : `, because ${because}${cited}.`;
}
