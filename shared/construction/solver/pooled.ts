import type { Cost } from '../kernel/step.ts';
import type { ConstructionAnswer } from './contract.ts';

/** One answer from several searches of one problem: the cheapest steps, the highest bound, and all their work. */
export function pooled(answers: readonly ConstructionAnswer[], measure: keyof Cost): ConstructionAnswer {
  const priceOf = ({ cost }: ConstructionAnswer): number => cost?.[measure] ?? Infinity;
  const best = answers.reduce((least, other) => (priceOf(other) < priceOf(least) ? other : least));
  const stats = { ...best.stats, nodes: answers.reduce((sum, answer) => sum + answer.stats.nodes, 0) };
  const bounds = answers.flatMap(({ lowerBound }) => lowerBound ?? []);
  if (bounds.length === 0) return { ...best, stats };
  const lowerBound = Math.min(Math.max(...bounds), priceOf(best));
  return { ...best, ...(best.cost && { minimal: lowerBound === priceOf(best) }), lowerBound, stats };
}
