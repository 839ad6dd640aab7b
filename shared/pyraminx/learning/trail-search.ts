// The paper's second variant of Monte Carlo tree search: every descent is a real turn, and the tree is the trail.
import { neighboursOf, type Position, turnPosition } from '../position.ts';
import { merged, type Turn } from '../turns.ts';
import type { Predictor } from './predictor.ts';
import { type Branch, finishingTurn, mostPromising } from './search.ts';

/** Each visit to a position charges this to every turn that leads there, so that loops lose their appeal. */
const VIRTUAL_LOSS = 2;

async function branchesAt(predict: Predictor, position: Position): Promise<Branch[]> {
  const [{ policy }, ...ahead] = await predict([position, ...neighboursOf(position)]);
  return ahead.map(({ value }, turn) => ({ prior: policy[turn], best: value, visits: 0, virtualLoss: 0 }));
}

export async function trailSearch(predict: Predictor, start: Position, maxSteps: number): Promise<Turn[] | undefined> {
  const known = new Map<Position, Branch[]>();
  const arrivals = new Map<Position, number>();
  const trail: { readonly from: Position; readonly turn: Turn; readonly branch: Branch }[] = [];
  let position = start;
  for (let step = 0; step < maxSteps; step++) {
    // Coming back cuts the loop out of the answer, though its steps stay spent.
    const loopStart = trail.findIndex(({ from }) => from === position);
    if (loopStart >= 0) trail.length = loopStart;
    const last = finishingTurn(position);
    if (last >= 0) return merged([...trail.map(({ turn }) => turn), last]);

    const branches = known.get(position) ?? (await branchesAt(predict, position));
    known.set(position, branches);
    arrivals.set(position, (arrivals.get(position) ?? 0) + 1);
    for (const [i, next] of neighboursOf(position).entries())
      branches[i].virtualLoss = VIRTUAL_LOSS * (arrivals.get(next) ?? 0);
    const turn = mostPromising(branches);
    const chosen = branches[turn];
    for (const [i, { branch }] of trail.entries())
      branch.best = Math.max(branch.best, chosen.best - (trail.length - i));
    chosen.visits++;
    trail.push({ from: position, turn, branch: chosen });
    position = turnPosition(position, turn);
  }
  return undefined;
}
