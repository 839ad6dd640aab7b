import { expect, test } from 'vitest';
import { seededRandom } from '../../../shared/numeric/random.ts';
import { positionAtDepth } from '../../../shared/pyraminx/scramble.ts';
import { setUpFor } from '../../../shared/pyraminx/set-up.ts';
import { stateAfter, table } from '../../support/pyraminx.ts';

test.each([...Array(12).keys()])('a state of depth %i is set up by a longer way than its solution', (depth) => {
  const random = seededRandom(depth);
  for (let i = 0; i < (depth === 11 ? 3 : 30); i++) {
    const state = { position: positionAtDepth(table, random, depth), tips: [0, 1, 2, i % 3] };
    const turns = setUpFor(table, state);
    expect(stateAfter(turns)).toEqual(state);
    expect(turns.match(/[ULRB]/g).length).toBeGreaterThan(Math.max(10, depth));
    expect(turns).not.toMatch(/([ULRB])'? \1/);
  }
});
