// The paper's first variant of Monte Carlo tree search: grow a tree before each turn, then take its best branch.
import { type Position, turnPosition } from '../position.ts';
import { cornerOf, type Turn } from '../turns.ts';
import type { Predictor } from './predictor.ts';
import { type Branch, finishingTurn, indexOfHighest, mostPromising } from './search.ts';

const ROUNDS_PER_STEP = 6;
/** Virtual loss sends the descents of one round to different leaves, so that they share one call of the predictor. */
const DESCENTS_PER_ROUND = 6;
const VIRTUAL_LOSS = 0.5;

interface Node extends Branch {
  readonly position: Position;
  /** From the start of the whole search. */
  readonly turns: readonly Turn[];
  policy: readonly number[];
  children: Node[];
}

function nodeAt(position: Position, turns: readonly Turn[], prior: number): Node {
  return { position, turns, prior, best: 0, visits: 0, virtualLoss: 0, policy: [], children: [] };
}

/** Leaves out the corner just turned: a second turn there is one turn or none. */
function childrenOf({ position, turns, policy }: Node): Node[] {
  const lastCorner = turns.length > 0 ? cornerOf(turns[turns.length - 1]) : undefined;
  return policy.flatMap((prior, turn) =>
    cornerOf(turn) === lastCorner ? [] : [nodeAt(turnPosition(position, turn), [...turns, turn], prior)],
  );
}

async function evaluate(predict: Predictor, nodes: readonly Node[]): Promise<void> {
  const predictions = await predict(nodes.map(({ position }) => position));
  for (const [i, { value, policy }] of predictions.entries()) {
    nodes[i].best = value;
    nodes[i].policy = policy;
  }
}

function descend(root: Node): Node[] {
  const path = [root];
  for (let node = root; node.children.length > 0; ) {
    node = node.children[mostPromising(node.children)];
    node.visits++;
    node.virtualLoss += VIRTUAL_LOSS;
    path.push(node);
  }
  return path;
}

/** One round of descents, expansion and backing up. Gives the new nodes. */
async function grow(predict: Predictor, root: Node): Promise<Node[]> {
  const paths = Array.from({ length: DESCENTS_PER_ROUND }, () => descend(root));
  const leaves = [...new Set(paths.map((path) => path[path.length - 1]))];
  for (const leaf of leaves) leaf.children = childrenOf(leaf);
  const fresh = leaves.flatMap(({ children }) => children);
  await evaluate(predict, fresh);
  for (const node of paths.flatMap((path) => path.toReversed())) {
    node.best = Math.max(...node.children.map(({ best }) => best)) - 1;
    node.virtualLoss = 0;
  }
  return fresh;
}

function shortestFinish(nodes: readonly Node[], maxSteps: number): Turn[] | undefined {
  const finishes = nodes.flatMap(({ position, turns }) => {
    const last = finishingTurn(position);
    return last >= 0 && turns.length < maxSteps ? [[...turns, last]] : [];
  });
  return finishes.sort((a, b) => a.length - b.length)[0];
}

export async function treeSearch(predict: Predictor, start: Position, maxSteps: number): Promise<Turn[] | undefined> {
  let root = nodeAt(start, [], 1);
  let finish = shortestFinish([root], maxSteps);
  await evaluate(predict, [root]);
  while (!finish && root.turns.length < maxSteps) {
    for (let round = 0; !finish && round < ROUNDS_PER_STEP; round++)
      finish = shortestFinish(await grow(predict, root), maxSteps);
    root = root.children[indexOfHighest(root.children.map(({ best }) => best))];
  }
  return finish;
}
