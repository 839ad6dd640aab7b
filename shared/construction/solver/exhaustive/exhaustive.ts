// Rules costs out, one after another, by trying every construction.
//
// An arbitrary point can be put in infinitely many places, and which crossings exist depends on the place. So the search
// gives each one complex coordinates. There every crossing exists, and an identity that holds over any region of real
// places holds too; one placing stands for all. What is real follows no arbitrary point, and is held to the real rules.
// The search thus allows more than a player can do: if it finds nothing, there is nothing. What it does find is
// proposed to the judge, with real places.
import { type Cost, costOf } from '../../kernel/step.ts';
import { fittingsOf, type Outline } from '../../outline.ts';
import type { Budget } from '../budget.ts';
import type { Inquiry } from '../inquiry.ts';
import { pricesFor } from '../prices.ts';
import { isTooFine } from './conditioning.ts';
import { Enumeration } from './enumeration.ts';

const PLACINGS = 40;
const MOST_RULINGS = 6;
const NODES_PER_FITTING = 100;

/** Returns the least cost that is not ruled out, given that none below `lowerBound` is possible. May better the solution. */
export function exhaust(
  inquiry: Inquiry,
  measure: keyof Cost,
  lowerBound: number,
  budget: Budget,
  onCost: () => void,
): number {
  const { given, goals, tools } = inquiry.problem;
  const [tolerance] = inquiry.tolerances;
  if (goals.some((goal) => isTooFine([...given, ...goal]))) return lowerBound;
  let isInDoubt = false;
  const isAccepted = (outline: Outline, goal: number): boolean => {
    let rulings = 0;
    budget.nodes += NODES_PER_FITTING;
    for (const steps of fittingsOf(outline, { given, goal: goals[goal], tolerance, placings: PLACINGS })) {
      const ruling = inquiry.rule({ steps, goal, track: 0 });
      if (ruling?.fit === 'exact') return inquiry.keep(ruling);
      if (++rulings === MOST_RULINGS) break;
    }
    // Without arbitrary points the judge has seen all there is to see. With them, some place that was not tried may work.
    isInDoubt ||= outline.some(({ tool }) => tool === 'point');
    return false;
  };
  const enumerations = goals.map(
    (parts, goal) =>
      new Enumeration(given, parts, pricesFor(tools, measure), budget, (outline) => isAccepted(outline, goal)),
  );
  const best = (): number => (inquiry.solution ? costOf(inquiry.solution.steps)[measure] : Infinity);
  let bound = lowerBound;
  for (let cost = lowerBound; cost < best(); cost++) {
    if (!enumerations.every((enumeration) => enumeration.tryAllUpTo(cost))) break;
    if (!isInDoubt) bound = cost + 1;
    onCost();
  }
  return bound;
}
