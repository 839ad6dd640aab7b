// The hypothesis tree search of chapter 5 of Macke's thesis.

import { meets } from '../kernel/measure.ts';
import type { Tolerance } from '../kernel/tolerance.ts';
import { type Outcome, outcomeOf } from './environment.ts';
import type { Moment } from './render.ts';
import type { Suggestion } from './suggest.ts';

export interface Hypothesis extends Suggestion, Outcome {}

export interface TreeSearchOptions {
  /** Draws a moment and asks the detector. */
  readonly suggest: (moment: Moment) => Promise<readonly Suggestion[]>;
  readonly tolerance: Tolerance;
  /** How many pictures may be shown. */
  readonly maxNodes: number;
  /** How many hypotheses of each picture are followed; 1 plays the top suggestion alone. */
  readonly width: number;
  readonly onNode?: (nodes: number) => void;
}

const MAX_DEPTH = 16;
/** Each step costs this much besides its rank, so that a line of play that gets nowhere gives way to others. */
const STEP_COST = 0.35;

/** The suggestions that change something, those with equal results merged. Moves that only trace the goal are never suggested. */
export function hypothesesFrom(moment: Moment, suggestions: readonly Suggestion[], tolerance: Tolerance): Hypothesis[] {
  const hypotheses: Hypothesis[] = [];
  for (const suggestion of suggestions) {
    const outcome = outcomeOf(moment, suggestion, tolerance);
    if (!outcome) continue;
    const twin = hypotheses.findIndex(({ result }) => meets(result, outcome.result, tolerance));
    if (twin < 0) hypotheses.push({ ...suggestion, ...outcome });
    else hypotheses[twin] = { ...hypotheses[twin], score: hypotheses[twin].score + suggestion.score };
  }
  return hypotheses;
}

/** Best first over the ranked moves. Gives the moves that reach the goal, if it finds any. */
export async function searchHypotheses(
  start: Moment,
  options: TreeSearchOptions,
): Promise<{ path?: readonly Hypothesis[]; nodes: number }> {
  const { suggest, tolerance, maxNodes, width, onNode } = options;
  const open = [{ moment: start, path: [] as Hypothesis[], cost: 0 }];
  let nodes = 0;
  for (let node = open.pop(); node && nodes < maxNodes; node = open.pop()) {
    const all = hypothesesFrom(node.moment, await suggest(node.moment), tolerance).slice(0, width);
    nodes++;
    onNode?.(nodes);
    // Reward cutting: a move that finishes a part of the goal is the only one followed, and its line gets a fresh start.
    const rewarding = all.find(({ reward }) => reward > 0);
    for (const [rank, hypothesis] of (rewarding ? [rewarding] : all).entries()) {
      const path = [...node.path, hypothesis];
      if (hypothesis.moment.goal.length === 0) return { path, nodes };
      const cost = rewarding ? node.cost - 2 : node.cost + STEP_COST + Math.log1p(rank);
      if (path.length < MAX_DEPTH) open.push({ moment: hypothesis.moment, path, cost });
    }
    open.sort((a, b) => b.cost - a.cost);
  }
  return { nodes };
}
