import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadModel } from '../../models/node.ts';
import { seededRandom } from '../../shared/numeric/random.ts';
import { paperScramble, scoreOf } from '../../shared/pyraminx/learning/evaluation.ts';
import { networkPredictor } from '../../shared/pyraminx/learning/predictor.ts';
import { turnPosition } from '../../shared/pyraminx/position.ts';
import { positionAtDepth } from '../../shared/pyraminx/scramble.ts';
import { SEARCHES } from '../../shared/pyraminx/solve.ts';
import { randomWalk } from '../../shared/pyraminx/walk.ts';
import { table } from '../support/pyraminx.ts';

async function percentSolved(model, solver, depth, count, draw) {
  const random = seededRandom(5);
  const cases = Array.from({ length: count }, () => draw(random));
  const predict = networkPredictor(await loadModel(`pyraminx-${model}`));
  return (await scoreOf(SEARCHES[solver], predict, cases, depth)).percentSolved;
}

test.each([
  ['any eight turns', (random) => paperScramble(random, 8)],
  ['eight turns that do not cancel', (random) => randomWalk(random, 8).reduce(turnPosition, 0)],
])('the self-taught network greedily undoes %s nine times in ten', async (_, draw) => {
  expect(await percentSolved('self-taught', 'network-greedy', 8, 500, draw)).toBeGreaterThanOrEqual(90);
});

test.each(['self-taught', 'supervised', 'continued'])(
  'the %s network is small, and solves deep positions',
  async (model) => {
    expect(statSync(`models/pyraminx-${model}.onnx`).size).toBeLessThan(2e6);
    const deep = (random) => positionAtDepth(table, random, 9);
    expect(await percentSolved(model, 'network-mcts', 9, 100, deep)).toBeGreaterThanOrEqual(99);
    expect(await percentSolved(model, 'network-mcts-2', 9, 100, deep)).toBeGreaterThanOrEqual(95);
  },
);
